Describe 'Values from PowerShell' {
    It 'writes <Name>' -ForEach @(
        @{ Name = 'a string that looks like JSON as a string'; Value = '[1]'; Json = '"[1]"' }
        @{ Name = 'only the escapes that JSON requires'; Value = "<é> & 'a' `"b`" \`n"; Json = '"<é> & ''a'' \"b\" \\\n"' }
        @{ Name = 'null'; Value = $null; Json = 'null' }
        @{ Name = 'an empty string'; Value = ''; Json = '""' }
        @{ Name = 'an empty array'; Value = @(); Json = '[]' }
        @{ Name = 'an array of one'; Value = @(1); Json = '[1]' }
        @{ Name = 'an ordered dictionary'; Value = [ordered] @{ b = 1; a = @{ c = , @() } }; Json = '{"b":1,"a":{"c":[[]]}}' }
        @{ Name = 'a hashtable in the order of its names'; Value = @{ d = 1; b = 1; c = 1; a = 1 }; Json = '{"a":1,"b":1,"c":1,"d":1}' }
        @{ Name = 'a custom object'; Value = [pscustomobject] @{ on = $true }; Json = '{"on":true}' }
        @{ Name = 'a path as its text'; Value = Join-JsonPath a 0; Json = '"$.a[0]"' }
        @{ Name = 'an enum by name'; Value = [DayOfWeek]::Friday; Json = '"Friday"' }
        @{ Name = 'a date as ISO 8601'; Value = [datetime]::new(2024, 1, 2, 3, 4, 5, [DateTimeKind]::Utc); Json = '"2024-01-02T03:04:05Z"' }
        @{ Name = 'a decimal in full'; Value = 0.1234567890123456789012345670d; Json = '0.1234567890123456789012345670' }
        @{ Name = 'a big integer in full'; Value = [bigint]::Pow(10, 30); Json = '1' + '0' * 30 }
    ) {
        '{"a":false}' | Set-JsonValue a $Value | Should -BeExactly "{`"a`":$Json}"
    }

    It 'writes a class by its properties' {
        class Endpoint { [string] $Name = 'h'; [int] $Port = 80 }
        '[0]' | Set-JsonValue '[0]' ([Endpoint]::new()) | Should -BeExactly '[{"Name":"h","Port":80}]'
    }

    It 'writes lines from Get-Content as plain strings' {
        '[0]' | Set-JsonValue '[0]' (Get-Content (New-TestFile "a`nb")) | Should -BeExactly '[["a","b"]]'
    }

    It 'writes a value of any depth' {
        $deep = 1
        1..300 | ForEach-Object { $deep = @{ a = $deep } }
        '0' | Set-JsonValue '$' $deep | Should -BeExactly ('{"a":' * 300 + '1' + '}' * 300)
    }

    It 'writes a number as it was typed, where that is JSON' {
        '[0,0,0,0]' | Set-JsonValue '[0]' 1.10 | Set-JsonValue '[1]' 1e3 | Set-JsonValue '[2]' 0x10 | Set-JsonValue '[3]' 007 -WarningAction Ignore | Add-JsonValue '$' 2.50 |
            Should -BeExactly '[1.10,1e3,16,7,2.50]'
    }

    It 'refuses <Name>' -ForEach @(
        @{ Name = 'NaN'; Make = { @{ a = 1, [double]::NaN } }; Says = "*at `$``['a'``]``[1``]*Double NaN*" }
        @{ Name = 'a cycle'; Make = { $self = @{}; $self.self = $self; $self }; Says = '-Value cannot become JSON*' }
        @{ Name = 'a secure string'; Make = { [securestring]::new() }; Says = '*ConvertFrom-SecureString*' }
        @{ Name = 'a file'; Make = { Get-Item $PSHOME }; Says = '*FullName*' }
        @{ Name = 'a script block'; Make = { { 1 } }; Says = '*-Transform*' }
    ) {
        { '[0]' | Set-JsonValue '[0]' (& $Make) } | Should -Throw -ErrorId 'ConversionFailed,*' -ExpectedMessage $Says
    }

    It 'says what to do instead of <Edit>' -ForEach @(
        @{ Edit = { Rename-JsonProperty a @{ a = 'b' } @args }; Says = '*one name, or a script block*' }
        @{ Edit = { Set-JsonValue a -RawValue @{ b = 1 } @args }; Says = '*give the object to -Value*' }
        @{ Edit = { Add-JsonValue a -RawValue part.txt @args }; Says = '*Get-Content*' }
        @{ Edit = { Invoke-JsonPatch @{ Op = 'remove'; Path = '/a' } @args }; Says = '*only "Op"*lower case*' }
    ) {
        { & $Edit -InputObject '{"a":[]}' } | Should -Throw -ExpectedMessage $Says
    }

    It 'refuses <_> as raw JSON' -ForEach '1, "admin": true', '', '{', '1 2' {
        { '{"a":1}' | Set-JsonValue a -RawValue $_ } | Should -Throw -ErrorId 'InvalidJson,*'
    }
}

Describe 'Warnings of an edit' {
    It 'gives <Count> for <Edit>' -ForEach @(
        @{ Edit = { Set-JsonValue on true @args }; Count = 1; Says = '\$true' }
        @{ Edit = { Set-JsonValue n -1 @args }; Count = 1; Says = '\(-1\)' }
        @{ Edit = { Set-JsonValue s 1.10 @args }; Count = 1; Says = '1.10 .*Quote' }
        @{ Edit = { Set-JsonValue 'x[*].y' 1 @args }; Count = 1; Says = 'match' }
        @{ Edit = { Add-JsonValue '..x' 1 @args }; Count = 1; Says = 'match' }
        @{ Edit = { Rename-JsonProperty ON x @args }; Count = 1; Says = '-KeyMatch' }
        @{ Edit = { Set-JsonValue s -RawValue 1 @args }; Count = 0 }
        @{ Edit = { Set-JsonValue s '2' @args }; Count = 0 }
        @{ Edit = { Set-JsonValue n many @args }; Count = 0 }
        @{ Edit = { Set-JsonValue x 1 -IfExists @args }; Count = 0 }
        @{ Edit = { Set-JsonValue n 1 -IfMissing @args }; Count = 0 }
        @{ Edit = { Set-JsonValue '$[?@ == 2]' 3 @args }; Count = 0 }
        @{ Edit = { Remove-JsonNode x @args }; Count = 0 }
        @{ Edit = { Merge-Json @{ On = $true } @args }; Count = 1; Says = "'On' beside 'on'" }
        @{ Edit = { Merge-Json '{"On":true,"on":null}' @args }; Count = 0 }
        @{ Edit = { Merge-Json @{ a = 1 } -InputObject '' }; Count = 1; Says = 'not applied.*empty' }
        @{ Edit = { Invoke-JsonPatch @() -Path (New-TestFile '') }; Count = 1; Says = 'not applied.*json.* empty' }
    ) {
        $warnings = @(& $Edit -InputObject '{"on":false,"n":1,"s":"1"}', '{"on":false,"n":2,"s":"1"}' 3>&1 | Where-Object { $_ -isnot [string] })
        $warnings.Count | Should -Be $Count
        $warnings | ForEach-Object { "$_" | Should -Match $Says }
    }

    It 'makes a miss an error under -Required, and creates nothing' {
        '{"name":1}' | Set-JsonValue nme 2 -Required -ErrorVariable failures -ErrorAction SilentlyContinue | Should -BeNullOrEmpty
        $failures.FullyQualifiedErrorId | Should -BeLike 'JsonPathNotFound,*'
        { '' | Remove-JsonNode a -Required -ErrorAction Stop } | Should -Throw -ErrorId 'JsonPathNotFound,*'
    }
}

Describe 'Set-JsonValue -Transform' {
    It 'runs once for each outer match, in the order of the text' {
        $seen = [Collections.Generic.List[object]]::new()
        '{"a":{"n":1},"n":[{"n":5}]}' | Set-JsonValue '..n' -Transform { $seen.Add($_); $seen.Count } | Should -BeExactly '{"a":{"n":1},"n":2}'
    }

    It 'turns <Before> into <After> with <Block>' -ForEach @(
        @{ Before = '1.10'; Block = { $_ }; After = '1.10' }
        @{ Before = '1'; Block = { $null }; After = 'null' }
        @{ Before = '[2,1]'; Block = { $_ | Sort-Object }; After = '[1,2]' }
        @{ Before = '[1]'; Block = { $_ }; After = '[1]' }
        @{ Before = '[[1]]'; Block = { return $_ }; After = '[[1]]' }
        @{ Before = '[1,1]'; Block = { $_ | Sort-Object | Select-Object -Unique }; After = '[1]' }
        @{ Before = '[1,2]'; Block = { @($_ | Where-Object { $_ -gt 1 }) }; After = '[2]' }
        @{ Before = '[1,2]'; Block = { $_ -ne 1 }; After = '[2]' }
        @{ Before = '[1,2]'; Block = { $_.Where{ $_ -gt 1 } }; After = '[2]' }
        @{ Before = '[]'; Block = { $_ + 'a' }; After = '["a"]' }
        @{ Before = '[1]'; Block = { , @($_) }; After = '[1]' }
        @{ Before = '[7]'; Block = { $_[0] }; After = '7' }
        @{ Before = '[7]'; Block = { $_.Count }; After = '1' }
        @{ Before = '[7]'; Block = { $_ -contains 7 }; After = 'true' }
        @{ Before = '[7,8]'; Block = { $_ -join ',' }; After = '"7,8"' }
        @{ Before = '[7,8]'; Block = { $_ | Select-Object -Last 1 }; After = '8' }
        @{ Before = '1'; Block = { , @() }; After = '[]' }
        @{ Before = '{"x":1}'; Block = { $_.x++; $_ }; After = '{"x":2}' }
        @{ Before = '{"n":1.10, /* why */ "x":1, "y":1.1}'; Block = { $_.x++; $_ }; After = '{"n":1.10, /* why */ "x":2, "y":1.1}' }
        @{ Before = '{"b":1,"a":2}'; Block = { $_ | Select-Object a, b }; After = '{"a":2,"b":1}' }
        @{ Before = '{"b":1,"a":2 /* why */}'; Block = { $_ | Select-Object a, c }; After = '{"a":2 /* why */,"c":null}' }
        @{ Before = '[1 /* why */]'; Block = { $_ + 2 }; After = '[1 /* why */,2]' }
        @{ Before = '[2.50,0.12345678901234567890]'; Block = { $_ | Sort-Object }; After = '[0.12345678901234567890,2.50]' }
        @{ Before = '1.0'; Block = { [int] $_ }; After = '1' }
        @{ Before = '"a"'; Block = { param([string] $Old) $Old.ToUpper() }; After = '"A"' }
    ) {
        "[$Before]" | Set-JsonValue '[0]' -Transform $Block | Should -BeExactly "[$After]"
    }

    It 'fails the whole edit for <Block>' -ForEach @(
        @{ Block = { if ($_ -eq 1) { 9 } }; Says = 'gave no output*' }
        @{ Block = { throw 'no' }; Says = 'failed: no' }
        @{ Block = { Write-Error 'no'; 9 }; Says = 'failed: no' }
        @{ Block = { Write-Error 'no' -ErrorAction Continue; 9 }; Says = 'failed: no' }
        @{ Block = { 1 / ($_ - 2); 9 }; Says = 'failed: Attempted to divide*' }
        @{ Block = { Get-Item /no/such/file; 9 }; Says = 'failed: Cannot find path*' }
    ) {
        $file = New-TestFile '[1,2]'
        { Set-JsonValue '[*]' -Transform $Block -Path $file -ErrorAction Stop } | Should -Throw -ErrorId 'EditFailed,*' -ExpectedMessage "*-Transform $Says"
        Get-Content -Raw $file | Should -BeExactly '[1,2]'
    }
}

Describe 'Edited text' {
    It 'is one string a document, with the comments and space around it' {
        '// head', '{"a":1} // one', '', '{', ' "a":2', '}{"a":3}', '' | Set-JsonValue a 0 |
            Should -BeExactly "// head`n{`"a`":0} // one", "`n{`n `"a`":0`n}", "{`"a`":0}`n"
    }

    It 'comes only when the input has ended' {
        $events = [Collections.Generic.List[string]]::new()
        1, 2 | ForEach-Object { $events.Add('in'); '[1]' } | Add-JsonValue '$' 2 | ForEach-Object { $events.Add($_) }
        $events | Should -Be 'in', 'in', '[1,2]', '[1,2]'
    }

    It 'does not overwrite its file after <Name>' -ForEach @(
        @{ Name = 'a broken line'; Text = "{`"a`":{}}`n{`"a`n{`"a`":{}}`n" }
        @{ Name = 'a failed edit'; Text = "{`"a`":{}}`n{`"a`":1}`n" }
    ) {
        $file = New-TestFile $Text
        Get-Content $file | Set-JsonValue a.b 1 -ErrorVariable failures -ErrorAction SilentlyContinue | Set-Content $file
        $failures.Count | Should -Be 1
        Get-Content -Raw $file | Should -BeExactly $Text
    }

    It 'comes from a match or an indexed document, whose file stays' {
        $file = New-TestFile "// head`n{ `"a`": { `"b`": 1 } }`n"
        Select-JsonPath a $file | Set-JsonValue b 2 | Should -BeExactly '{ "b": 2 }'
        Import-JsonDocument -Path $file | Set-JsonValue a.b 2 | Should -BeExactly "// head`n{ `"a`": { `"b`": 2 } }`n"
        Get-JsonValue a.b $file | Should -Be 1
    }

    It 'comes from bytes and streams' {
        [Text.Encoding]::Unicode.GetBytes('[1]') | Add-JsonValue '$' 2 | Should -BeExactly '[1,2]'
        [IO.MemoryStream]::new([byte[]] [char[]] '[1]') | Add-JsonValue '$' 2 | Should -BeExactly '[1,2]'
    }

    It 'is one array with -Collect' {
        '{"a":1}', '{"a":2}', '{"a":3}' | Remove-JsonNode '[1]' -Collect | Should -BeExactly "[{`"a`":1},`n{`"a`":3}]"
    }

    It 'is not withheld by a -WhatIf that was given to the caller' {
        $WhatIfPreference = $true
        '[1]' | Add-JsonValue '$' 2 | Should -BeExactly '[1,2]'
    }
}

Describe 'Edited objects' {
    It 'keep the types of what the edit left alone' {
        $when = [datetime] '2024-01-02'
        $copy = [pscustomobject] @{
            PSTypeName = 'Job'; when = $when; day = [DayOfWeek]::Friday; ratio = [double]::NaN; version = [version] '1.2'
            table = @{ n = 1; old = $when }; order = [ordered] @{ z = 1; a = 2.50d }; ports = [int[]] (1, 2); list = [Collections.Generic.List[object]] (0, $when)
        } | Set-JsonValue table.n 2 | Rename-JsonProperty table.old new | Add-JsonValue ports 3 | Remove-JsonNode 'list[0]'

        $copy.PSTypeNames[0] | Should -Be Job
        $copy.when, $copy.table.NEW, $copy.list[0] | Should -BeOfType datetime
        $copy.day, $copy.ratio, $copy.version, $copy.table, $copy.order, $copy.order.a, $copy.ports, $copy.list | ForEach-Object { $_.GetType().Name } |
            Should -Be DayOfWeek, Double, Version, Hashtable, OrderedDictionary, Decimal, 'Int32[]', 'List`1'
        $copy.table.n, $copy.ports.Count | Should -Be 2, 3
    }

    It 'copy what is on the path, and share what is beside it' {
        $original = @{ a = @{ b = 1 }; other = @{ list = 1, 2 } }
        $copy = $original | Set-JsonValue a -Transform { $_.b = 2; $_ }
        $copy.a.b, $original.a.b | Should -Be 2, 1
        [object]::ReferenceEquals($copy.other, $original.other) | Should -BeTrue
    }

    It 'give -Transform their own values' {
        (@{ when = [datetime] '2024-01-02' } | Set-JsonValue when -Transform { $_.Year }).when | Should -Be 2024
    }

    It 'keep keys that are not strings' {
        $ports = [Collections.Generic.Dictionary[int, string]]::new()
        $ports[80] = 'http'
        ($ports | Set-JsonValue "['80']" web)[80] | Should -Be web
    }

    It 'stay a list of one' {
        (Set-JsonValue '[0]' 2 -InputObject @(1)).GetType().Name | Should -Be 'Object[]'
    }

    It 'bring one warning if the path wants the array that they were' {
        $null = @{ n = 1 }, @{ n = 2 }, @{ n = 3 } | Remove-JsonNode '[0]' -WarningVariable warnings -WarningAction SilentlyContinue
        $warnings.Count | Should -Be 1
        "$warnings" | Should -Match '-Collect'
    }

    It 'are one array with -Collect' {
        (@{ n = 1 }, @{ n = 2 }, @{ n = 3 } | Remove-JsonNode '[?@.n == 2]' -Collect).n | Should -Be 1, 3
    }
}

Describe 'Patches' {
    It 'come as text, lines, objects or a file' {
        $file = New-TestFile "{`n`"b`": 2`n}"
        '{"a":1}' | Merge-Json '{"b":2}' | Should -BeExactly '{"a":1,"b":2}'
        '{"a":1}' | Merge-Json (Get-Content $file) | Should -BeExactly '{"a":1,"b":2}'
        '{"a":1}' | Merge-Json @{ a = $null; b = 2 } | Should -BeExactly '{"b":2}'
        '{"a":1}' | Merge-Json -PatchPath $file | Should -BeExactly '{"a":1,"b":2}'
        '[1]' | Invoke-JsonPatch @(@{ op = 'add'; path = '/-'; value = 2 }) | Should -BeExactly '[1,2]'
    }

    It 'do not replace the whole of <Text> with <Patch>' -ForEach @(@{ Text = '[1]'; Patch = '{"a":1}' }, @{ Text = '{"a":1}'; Patch = '[1]' }) {
        $file = New-TestFile $Text
        { Merge-Json $Patch $file -ErrorAction Stop } | Should -Throw -ErrorId 'EditFailed,*'
        Get-Content -Raw $file | Should -BeExactly $Text
    }
}

Describe 'Format-Json' {
    It 'indents by <Indent>' -ForEach @(@{ Indent = 3; Unit = '   ' }, @{ Indent = "`t"; Unit = "`t" }, @{ Indent = 0; Unit = '' }) {
        '[1]' | Format-Json -Indent $Indent | Should -BeExactly "[`n${Unit}1`n]"
    }

    It 'refuses the indent <_>' -ForEach 'x', -1, 1000 {
        { '[1]' | Format-Json -Indent $_ } | Should -Throw -ErrorId 'InvalidArgument,*'
    }

    It 'reports text that nests deeper than the stack' {
        { '[' * 200000 + ']' * 200000 | Format-Json -Compress -MaxDepth 200000 -ErrorAction Stop } | Should -Throw -ErrorId 'LimitExceeded,*'
    }

    It 'gives text for an object' {
        [ordered] @{ b = 1; a = , 2 } | Format-Json -Compress -SortKeys | Should -BeExactly '{"a":[2],"b":1}'
    }

    It 'changes a file only with -InPlace' {
        $file = New-TestFile "[ 1 ]`r`n"
        Format-Json $file -Compress | Should -BeExactly "[1]`r`n"
        Get-Content -Raw $file | Should -BeExactly "[ 1 ]`r`n"
        Format-Json $file -InPlace | Should -BeNullOrEmpty
        Get-Content -Raw $file | Should -BeExactly "[`r`n  1`r`n]`r`n"
    }
}
