Describe '-DateKind' {
    BeforeAll {
        function Format-Value([object] $Value) {
            $Value -is [string] ? "text $Value" : "$($Value.GetType().Name) $($Value.ToString('o'))"
        }
    }

    It '<_> reads what ConvertFrom-Json reads' -ForEach Local, Utc, Offset -Skip:($PSVersionTable.PSVersion -lt '7.5') {
        $json = ConvertTo-Json @(
            '2025-03-14T08:00:00Z', '2025-03-14T08:00:00', '2025-03-14T08:00:00.125+02:00', '2025-03-14T08:00:00-0530'
            '/Date(1710496800000)/', '/Date(1710496800000+0200)/', '/Date(-5)/'
            '2025-03-14', '2025-03-14T08:00Z', '2025-03-14 08:00:00', '2025-13-14T08:00:00Z', '1.5', ''
        )
        $expected = ($json | ConvertFrom-Json -DateKind $_).ForEach({ Format-Value $_ })
        ($json | Get-JsonValue '$' -DateKind $_).ForEach({ Format-Value $_ }) | Should -BeExactly $expected
    }

    It 'reaches every value, for <_>' -ForEach @(
        '($json | Get-JsonValue a -DateKind Utc).t'
        '($json | Get-JsonValue a -DateKind Utc -AsHashtable).t'
        '($json | Get-JsonValue a -DateKind Utc -As hashtable).t'
        '$json | Get-JsonValue a.t -DateKind Utc -As datetime'
        '($json | Get-JsonValue a.* -DateKind Utc -KeepShape).t'
        '($json | ConvertFrom-Json | Get-JsonValue a -DateKind Utc).t'
        '($json | Get-JsonTable a -DateKind Utc).t'
        '($json | Get-JsonTable -Flatten -DateKind Utc).''a.t'''
        '($json | Get-JsonTable a -GroupBy t -DateKind Utc).t'
        '$json | Get-JsonValue a.t -DateKind Utc -Where { $_.a.t.Hour -eq 6 }'
    ) {
        $json = '{"a":{"t":"2025-03-14T08:00:00+02:00"}}'
        Format-Value (& ([scriptblock]::Create($_))) | Should -BeExactly 'DateTime 2025-03-14T06:00:00.0000000Z'
    }

    It 'cuts nanoseconds, and never rounds them into the next day' {
        Format-Value ('"2025-03-14T23:59:59.999999999Z"' | Get-JsonValue '$' -DateKind Utc) |
            Should -BeExactly 'DateTime 2025-03-14T23:59:59.9999999Z'
    }

    It 'leaves names and the input alone' {
        $object = [pscustomobject] @{ '2025-03-14T08:00:00Z' = '2025-03-14T08:00:00Z' }
        ($object | Get-JsonValue '$' -DateKind Utc).'2025-03-14T08:00:00Z' | Should -BeOfType datetime
        $object.'2025-03-14T08:00:00Z' | Should -BeOfType string
    }

    It 'does not go with -Raw' {
        { '1' | Get-JsonValue '$' -Raw -DateKind Utc } | Should -Throw -ErrorId 'InvalidArgument,*'
    }
}
