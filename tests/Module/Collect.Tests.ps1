BeforeAll {
    $lines = '{"id":1,"level":"info","ms":5,"tags":["a"]}', '{"id":2,"level":"error","ms":70,"tags":[]}', '[{"id":3}]',
        '{"id":4,"level":"error","ms":9,"tags":["b","c"]}'
    $array = "[$($lines -join ',')]"

    function Get-Outcome([scriptblock] $Run) {
        & $Run 2>&1 3>&1 | ForEach-Object {
            $_ -is [Management.Automation.ErrorRecord] -or $_ -is [Management.Automation.WarningRecord] ?
                "$_" : (ConvertTo-Json -InputObject $_ -Compress -Depth 9)
        }
    }
}

Describe '-Collect' {
    It 'gives what the array gives: <Command> <Path> <Options.Keys>' -ForEach @(
        foreach ($path in '$', '$[*].id', '$[?@.level == "error"].ms.max()', '$.length()', '$[3].tags', '$..id', '$[-1].id',
            '$[*].levl', '$[*].levl.count()', '$[*].level.distinct().count()', 'id', '$[*].{id, ms}') {
            @{ Command = 'Get-JsonValue'; Path = $path; Options = @{} }
        }
        foreach ($options in @{ NoEnumerate = $true }, @{ Type = 'Object' }, @{ First = 1 }, @{ AsArray = $true }) {
            @{ Command = 'Get-JsonValue'; Path = '$'; Options = $options }
        }
        @{ Command = 'Get-JsonValue'; Path = '$[*].x'; Options = @{ Default = 7 } }
        @{ Command = 'Get-JsonValue'; Path = '$[*].id'; Options = @{ Default = 7; Type = 'String' } }
        @{ Command = 'Get-JsonValue'; Path = '$[*].levl'; Options = @{ Required = $true } }
        @{ Command = 'Get-JsonValue'; Path = '$[*].level'; Options = @{ As = 'int' } }
        @{ Command = 'Get-JsonValue'; Path = '$[*].ms.max()'; Options = @{ As = 'string' } }
        @{ Command = 'Get-JsonValue'; Path = '$[*].x'; Options = @{ Fallback = '$[0].id' } }
        @{ Command = 'Get-JsonValue'; Path = "[?level=='error'].id"; Options = @{ Dialect = 'JmesPath' } }
        @{ Command = 'Get-JsonValue'; Path = '[].id'; Options = @{ Dialect = 'JmesPath'; NoEnumerate = $true } }
        @{ Command = 'Get-JsonValue'; Path = '[*].id | [1]'; Options = @{ Dialect = 'JmesPath' } }
        @{ Command = 'Get-JsonValue'; Path = '$[*].ms.sum()'; Options = @{ Dialect = 'Jayway' } }
        @{ Command = 'Test-JsonPath'; Path = '$[*].ms'; Options = @{ Count = 3 } }
        @{ Command = 'Test-JsonPath'; Path = '$[?@.ms > 100]'; Options = @{} }
        @{ Command = 'Get-JsonTable'; Path = '$'; Options = @{} }
        @{ Command = 'Get-JsonTable'; Path = '$[?@.ms]'; Options = @{ GroupBy = 'level' } }
        @{ Command = 'Get-JsonTable'; Path = '$[*].tag'; Options = @{} }
    ) {
        $expected = Get-Outcome { $array | & $Command $Path @Options }
        $file = New-TestFile ($lines -join "`n")
        Get-Outcome { $lines | & $Command $Path @Options -Collect } | Should -Be $expected
        Get-Outcome { & $Command $Path $file @Options -Collect } | Should -Be $expected
    }

    It 'answers each record before the next one arrives' {
        $log = [Collections.Generic.List[string]]::new()
        '{"id":1}', @{ id = 2 }, '{"id":3}' | ForEach-Object { $log.Add('in'); $_ } |
            Get-JsonValue '$[*].id' -Collect | ForEach-Object { $log.Add("=$_") }
        $log | Should -Be in, =1, in, =2, in, =3
    }

    It 'makes an array of the records that pass -Where' {
        $lines | Get-JsonValue '$[1].id' -Collect -Where 'level -eq "error"' | Should -Be 4
        $array | Get-JsonValue '$[*].ms.sum()' -Collect -Where { $_.level -eq 'error' } | Should -Be 79
    }

    It 'takes a lone array of objects as the array, and two as its elements' {
        , (1, 2, 3) | Get-JsonValue '$.count()' -Collect | Should -Be 3
        (1, 2, 3), (4, 5) | Get-JsonValue '$[*][0]' -Collect | Should -Be 1, 4
    }

    It 'leaves a broken line out' {
        '{"id":1}', '{"id":', '{"id":3}' | Get-JsonValue '$[1].id' -Collect -ErrorAction Ignore | Should -Be 3
    }

    It 'tells the place of a match in the array and in its file' {
        $file = New-TestFile ($lines -join "`n`n")
        $match = Select-JsonPath '$[?@.ms == 70].id' $file -Collect
        $match.JsonPath, $match.Line, $match.Path | Should -Be "`$[1]['id']", 3, $file
    }

    It 'writes its items to a file' {
        $lines | Get-JsonValue '$[?@.level == "error"].id' -Collect -OutFile "$TestDrive/ids.jsonl"
        Get-Content "$TestDrive/ids.jsonl" | Should -Be 2, 4
    }

    It 'needs no temporary file, and still explains a miss' -Tag Once {
        $file = New-TestFile (('{"level":"info","pad":"' + 'x' * 1000 + "`"}`n") * 30000) large.jsonl
        $names = 'TMPDIR', 'TMP'
        $before = $names | ForEach-Object { [Environment]::GetEnvironmentVariable($_) }
        try {
            $names | ForEach-Object { [Environment]::SetEnvironmentVariable($_, "$TestDrive/missing") }
            Get-JsonValue '$[*].level.count()' $file -Collect | Should -Be 30000
            { Get-JsonValue '$[*].levl' $file -Collect -Required -ErrorAction Stop } |
                Should -Throw -ExpectedMessage "*'level'*describes the first*"
            { Get-JsonValue '$[-1].level' $file -Collect -ErrorAction Stop } | Should -Throw -ExpectedMessage '*temporary file*'
        } finally {
            0, 1 | ForEach-Object { [Environment]::SetEnvironmentVariable($names[$_], $before[$_] ?? [NullString]::Value) }
        }
    }
}
