BeforeAll {
    $lines = '{"id":1,"ms":10,"on":true}', '{"id":2,"ms":30.50,"on":false}', '{"id":3,"ms":20}'
    $array = "[$($lines -join ",`n")]"

    function New-GzipFile([string] $Text) {
        $path = Join-Path $TestDrive "$(New-Guid).json.gz"
        $packer = [IO.Compression.GZipStream]::new([IO.File]::Create($path), [IO.Compression.CompressionLevel]::Fastest)
        try { $packer.Write([Text.Encoding]::UTF8.GetBytes($Text)) } finally { $packer.Dispose() }
        $path
    }
}

Describe '-Where' {
    It 'keeps the records that Where-Object keeps, from every kind of input (seed <_>)' -ForEach (1..6) {
        $random = [Random]::new($_)
        $words = 'error', 'Error', 'info', 'warn'
        $records = foreach ($id in 1..40) {
            $record = [ordered] @{ id = $id; ms = $random.Next(100); http = @{ status = 100 * $random.Next(2, 6) } }
            if ($random.Next(4)) { $record.level = $words[$random.Next(4)] }
            if ($random.Next(3)) { $record.on = [bool] $random.Next(2) }
            [pscustomobject] $record
        }
        $texts = $records.ForEach({ $_ | ConvertTo-Json -Compress })
        $inputs = @(
            @{ InputObject = [string[]] $texts }
            @{ InputObject = ConvertTo-Json $records }
            @{ InputObject = $records }
            @{ Path = New-TestFile ($texts -join "`r`n") "$(New-Guid).jsonl" }
            @{ Path = New-GzipFile (ConvertTo-Json $records) }
        )

        # Each test is valid as a filter and as PowerShell.
        function New-Test {
            switch ($random.Next(6)) {
                0 { "`$_.ms -gt $($random.Next(100))" }
                1 { "`$_.level -$(('eq', 'ne', 'ceq')[$random.Next(3)]) '$($words[$random.Next(4)])'" }
                2 { "`$_.http.status -in (200, $(100 * $random.Next(2, 6)))" }
                3 { '$_.on' }
                4 { "-not ($(New-Test))" }
                5 { "(($(New-Test)) -$(('and', 'or')[$random.Next(2)]) ($(New-Test)))" }
            }
        }

        foreach ($filter in (1..6).ForEach({ New-Test })) {
            $block = [scriptblock]::Create($filter)
            $expected = @($records | Where-Object $block).ForEach('id') -join ','
            $answers = foreach ($where in $filter, $block) {
                ($records | Get-JsonValue id -Where $where) -join ','
                foreach ($source in $inputs) {
                    (Get-JsonValue id -Where $where @source) -join ','
                    (Get-JsonValue '$[*].id' -Where $where -Collect @source -WarningAction Ignore) -join ','
                }
            }
            $answers | Should -BeExactly (@($expected) * 22) -Because $filter
        }
    }

    It 'tests a lone path for truth, and takes variables' {
        $array | Get-JsonValue id -Where on | Should -Be 1
        $array | Get-JsonValue id -Where 'MS > $n' -Variable @{ n = 15 } -KeyMatch IgnoreCase | Should -Be 2, 3
    }

    It 'reads its text as one filter, and never as part of a path' {
        { $array | Get-JsonValue id -Where 'true][?@.id' } | Should -Throw -ErrorId 'InvalidJsonPath,*'
    }

    It 'refuses <Shown>' -ForEach @(
        @{ Shown = 'a test that is already worked out'; Where = $true; Says = '*single quotes or braces*' }
        @{ Shown = 'several filters'; Where = 'a', 'b'; Says = '*-and or -or*' }
        @{ Shown = 'nothing'; Where = $null; Says = '*empty*' }
    ) {
        { $array | Get-JsonValue id -Where $Where } | Should -Throw $Says
    }

    It 'runs a block once a record, in the scope of its caller' {
        $seen = 0
        $array | Get-JsonValue id -Where { $seen++; $_.ms -gt 15 } | Should -Be 2, 3
        $seen | Should -Be 3
    }

    It 'orders a timestamp in a block as an instant, against a <Kind>' -ForEach @(
        @{ Kind = 'local date'; Cutoff = [datetime] '2025-03-14T08:00:00Z' }
        @{ Kind = 'date in UTC'; Cutoff = ([datetime] '2025-03-14T08:00:00Z').ToUniversalTime() }
        @{ Kind = 'date with an offset'; Cutoff = [datetimeoffset] '2025-03-14T03:00:00-05:00' }
        @{ Kind = 'string'; Cutoff = '2025-03-14T08:00:00Z' }
    ) {
        $log = '{"id":1,"at":{"t":"2025-03-14T09:59:00+02:00"}}', '{"id":2,"at":{"t":"2025-03-14T08:01:00Z"}}',
            '{"id":3,"at":{"t":"2025-03-01"}}', '{"id":4,"at":{"t":"2025-04-01"}}'
        $objects = $log | Get-JsonValue '$'
        foreach ($source in $log, $objects, ($log | Get-JsonValue '$' -AsHashtable)) {
            $source | Get-JsonValue id -Where { $_.at.t -gt $Cutoff } | Should -Be 2, 4
        }
        $objects[0].at.t | Should -BeExactly '2025-03-14T09:59:00+02:00'
        $log | Get-JsonValue id -Where { $_.at.t.EndsWith('Z') } | Should -Be 2
    }

    It 'lets a block have that timestamp on either side' {
        $from, $to = [datetime] '2025-03-14T08:00:00Z', [datetime] '2025-03-14T09:00:00Z'
        '["2025-03-14T09:00:00+02:00", "2025-03-14T10:30:00+02:00"]' |
            Get-JsonValue '$' -Where { $from -lt $_ -and $_ -lt $to } | Should -Be '2025-03-14T10:30:00+02:00'
    }

    It 'goes on after an error in a block, and ends at a throw' {
        $ErrorActionPreference = 'Continue'
        $output = & { $array | Get-JsonValue id -Where { if ($_.id -eq 2) { Write-Error 'odd' } else { $true } } } 2>&1
        $output.ForEach({ "$_" }) | Should -Be 1, odd, 3
        { $array | Get-JsonValue id -Where { throw 'enough' } } | Should -Throw enough
    }

    It 'stops at -First, in an array as on lines' {
        $seen = 0
        $array | Get-JsonValue id -Where { $seen++; $true } -First 1 | Should -Be 1
        & { $lines; throw 'read too far' } | Get-JsonValue id -Where 'ms > 15' -First 1 | Should -Be 2
        $seen | Should -Be 1
    }

    It 'is one miss if no record passes, however many files there are' {
        $files = (New-TestFile $array), (New-TestFile ''), (New-TestFile ($lines -join "`n"))
        Get-JsonValue id $files -Where 'ms > 99' -Default none | Should -BeExactly @('none')
        Test-JsonPath id $files -Where 'ms > 99' | Should -BeExactly @($false)
        Test-JsonPath on $files -Where 'ms > 15' | Should -Be $true, $false, $true, $false
        { Get-JsonValue id $files -Where 'ms > 99' -Required -ErrorAction Stop } | Should -Throw -ErrorId 'JsonPathNotFound,*'
    }

    It 'collects a lone record that is an array as an element' {
        Get-JsonValue '$' -InputObject @(@(1, 2), @(3)) -Where '@[0] == 1' -Collect -Raw | Should -Be '[[1,2]]'
    }

    It 'tells a match''s place in its document, where an edit finds it' {
        $file = New-TestFile $array
        $record, $member = Select-JsonPath '$', ms $file -Where 'id == 2'
        $record.JsonPath, $record.Pointer, $record.Key, $record.Line | Should -Be '$[1]', '/1', 1, 2
        $member.JsonPath, $member.Pointer, $member.Key | Should -Be '$[1][''ms'']', '/1/ms', 'ms'
        Set-JsonValue $member 0 $file
        Get-JsonValue '$[*].ms' $file | Should -Be 10, 0, 20
        ($lines | Select-JsonPath -Where 'id == 3').ForEach({ $_.JsonPath, $_.Line }) | Should -Be '$', 3
    }

    It 'streams an array that is larger than what is kept of an archive' -Tag Once {
        $filler = '{"id":0,"text":"' + 'x' * 1000 + "`"},`n"
        $file = New-GzipFile ('[{"id":1},' + $filler * 30000 + '{"id":2}]')
        (Select-JsonPath id $file -Where 'id > 0').ForEach({ $_.JsonPath, $_.Line }) |
            Should -Be '$[0][''id'']', 1, '$[30001][''id'']', 30001
    }
}

Describe 'A lone argument' {
    It 'is the file, where the path is optional' {
        $file = New-TestFile '[{"a":1}]' 'lone[1].json'
        (Get-JsonTable $file).a | Should -Be 1
        (Get-JsonTable (Get-Item -LiteralPath $file)).a | Should -Be 1
        (Get-JsonTable (Join-Path $TestDrive 'lone*.json')).a | Should -Be 1
        (Select-JsonPath $file -Leaf).JsonPath | Should -Be '$[0][''a'']'
    }

    It 'is the path if something is piped, or if it is a wildcard of no JSON extension' {
        Push-Location $TestDrive
        try {
            $null = New-TestFile '[{"a":1}]' rows
            ('{"rows":[{"a":2}]}' | Get-JsonTable rows).a | Should -Be 2
            { Get-JsonTable * } | Should -Throw -ErrorId 'MissingInput,*'
        }
        finally { Pop-Location }
    }

    It 'is not needed for -Delimiter' {
        ('{"a":1}' | Get-JsonTable -Delimiter __).a | Should -Be 1
        ('{"a":1}' | Select-JsonPath -Where a -Delimiter __).Raw | Should -Be '{"a":1}'
    }
}
