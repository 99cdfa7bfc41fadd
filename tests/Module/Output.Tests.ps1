Describe 'A value' {
    It '<Json> is a <Type>' -ForEach @(
        @{ Json = '1'; Type = [long] }
        @{ Json = '-9223372036854775808'; Type = [long] }
        @{ Json = '9223372036854775808'; Type = [bigint] }
        @{ Json = '1.0'; Type = [double] }
        @{ Json = '1e2'; Type = [double] }
        @{ Json = 'false'; Type = [bool] }
        @{ Json = '"2025-03-14T08:00:00Z"'; Type = [string] }
        @{ Json = '[]'; Type = [object[]] }
        @{ Json = '["a"]'; Type = [object[]] }
        @{ Json = '{}'; Type = [Management.Automation.PSCustomObject] }
    ) {
        ("{""v"":{""inner"":$Json}}" | Get-JsonValue v).inner.GetType() | Should -Be $Type
    }

    It 'of <_> is what ConvertFrom-Json gives, with and without -AsHashtable' -ForEach 'package.json', 'pods.json', 'appsettings.json' {
        $file = Get-RepositoryPath "docs/samples/$_"
        foreach ($asHashtable in $false, $true) {
            $expected = Get-Content -LiteralPath $file -Raw | ConvertFrom-Json -AsHashtable:$asHashtable
            $actual = Get-JsonValue '$' -LiteralPath $file -AsHashtable:$asHashtable
            $actual.pstypenames | Should -Be $expected.pstypenames
            ConvertTo-Json $actual -Depth 10 | Should -BeExactly (ConvertTo-Json $expected -Depth 10)
        }
    }

    It 'nests as deep as the limit' {
        $value = '{"a":' * 1024 + '7' + '}' * 1024 | Get-JsonValue '$'
        foreach ($level in 1..1024) { $value = $value.a }
        $value | Should -Be 7
    }
}

Describe 'An object' {
    It 'can be read, set, extended and selected from like any PSCustomObject' {
        $object = '{"b":1,"Count":5,"ToString":"x"," ":2}' | Get-JsonValue '$'
        $object.B = 3
        $object | Add-Member extra 4
        $object.psobject.Properties.Name | Should -Be 'b', 'Count', 'ToString', ' ', 'extra'
        ($object | Select-Object b, Count, ToString, extra).psobject.Properties.Value | Should -Be 3, 5, 'x', 4
    }

    It 'with the names <Names> is a case-sensitive ordered hashtable, and its children are not' -ForEach @(
        @{ Names = 'z', 'a', 'A' }
        @{ Names = 'é', 'É' }
        @{ Names = 'z', '' }
        foreach ($reserved in 'psobject', 'PSBase', 'PSADAPTED', 'psextended', 'PSTypeNames') { @{ Names = 'z', $reserved } }
        @{ Names = (1..60).ForEach({ "n$_" }) + 'N1' }
    ) {
        $object = '{' + ($Names.ForEach({ """$_"":{""name"":""$_""}" }) -join ',') + '}' | Get-JsonValue '$'
        $object.GetType().Name | Should -Be OrderedHashtable
        $object.get_Keys() | Should -BeExactly $Names
        $Names.ForEach({ $object[$_].name }) | Should -BeExactly $Names
        $object[$Names[0]].GetType().Name | Should -Be PSCustomObject
    }

    It 'has the last value of a duplicate name' {
        '{"a":1,"b":2,"a":3}' | Get-JsonValue '$' | ConvertTo-Json -Compress | Should -BeExactly '{"b":2,"a":3}'
    }

    It 'that was live comes back as itself, or as a copy under -AsHashtable' {
        $when = [datetime] '2025-03-14'
        $live = [pscustomobject] @{ inner = [pscustomobject] @{ when = $when } }
        [object]::ReferenceEquals(($live | Get-JsonValue inner), $live.inner) | Should -BeTrue
        $copy = $live | Get-JsonValue '$' -AsHashtable
        $copy['inner'] | Should -BeOfType hashtable
        $copy['inner']['when'] | Should -BeOfType datetime
    }
}
