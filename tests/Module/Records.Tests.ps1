Describe 'Get-JsonTable on records' {
    BeforeAll {
        function Format-Row { ($input | ConvertTo-Csv -UseQuotes Never) -join ' | ' }
        $lines = '{"id":1,"host":"a","ms":10,"t":[1,2]}', '{"id":2,"host":"b","ms":30.50,"t":[]}', '{"id":3,"host":"a","ms":20,"t":[3]}'
    }

    It 'gives <Expected>' -ForEach @(
        @{ Option = @{ GroupBy = 'host'; SortBy = 'count' }; Expected = 'host,Count | b,1 | a,2' }
        @{ Option = @{ GroupBy = 'host'; Column = 'host', 'Count', 't.sum()' }; Expected = 'host,Count,t.sum() | a,2,6 | b,1,0' }
        @{ Option = @{ GroupBy = 'host'; SortBy = 'ms.avg()'; Descending = $true }; Expected = 'host,Count | b,1 | a,2' }
        @{ Option = @{ GroupBy = 'Count:host'; First = 1 }; Expected = 'Count,Count_2 | a,2' }
        @{ Option = @{ GroupBy = @{ n = 'Odd'; e = { $_.id % 2 } } }; Expected = 'Odd,Count | 1,2 | 0,1' }
        @{ Option = @{ GroupBy = 'host'; Column = 'id'; Expand = 'id'; SortBy = 'id' }; Expected = 'host,id | a,1 | b,2 | a,3' }
        @{ Option = @{ GroupBy = 'host'; Column = [ordered] @{ N = { $_.Count }; G = { $_.Group[-1].id }; I = { $_.id -join '+' } } }; Expected = 'host,N,G,I | a,2,3,1+3 | b,1,2,2' }
        @{ Option = @{ Where = 'ms -gt 10'; GroupBy = 'host'; Column = 'M:ms.median()' }; Expected = 'host,M | b,30.5 | a,20' }
        @{ Option = @{ Column = 'id'; SortBy = 'host', @{ e = 'ms'; Descending = $true } }; Expected = 'id | 3 | 1 | 2' }
        @{ Option = @{ Column = 'id'; SortBy = { -$_.ms }; First = 2 }; Expected = 'id | 2 | 3' }
        @{ Option = @{ Column = 'id', 't'; Expand = 't'; SortBy = 'T'; Descending = $true; First = 2 }; Expected = 'id,t | 3,3 | 1,2' }
        @{ Option = @{ Column = 'id', 't'; Expand = 't'; SortBy = 'ms' }; Expected = 'id,t | 1,1 | 1,2 | 3,3 | 2,' }
        @{ Option = @{ GroupBy = 'Slow:ms -gt 15'; SortBy = 'Count, Slow' }; Expected = 'Slow,Count | False,1 | True,2' }
        @{ Option = @{ Column = 'Half:id / 2', '$.t'; Expand = '$.t'; First = 2 }; Expected = 'Half,$.t | 0.5,1 | 0.5,2' }
        @{ Option = @{ GroupBy = 'host'; Column = '$.id.max()'; Dialect = 'Jayway' }; Expected = 'host,$.id.max() | a,3 | b,2' }
        @{ Option = @{ GroupBy = 'host'; Column = 'N:[?(@.id == "3")].count()'; Dialect = 'Jayway' }; Expected = 'host,N | a,1 | b,0' }
        @{ Option = @{ GroupBy = 'host'; Column = 'count()', 'ms.max()'; Dialect = 'JsonPathNg' }; Expected = 'host,count(),ms.max() | a,2,20 | b,1,30.5' }
        @{ Option = @{ GroupBy = 'host'; Column = 'Span:ms.max() - @.ms.min()', 'Mean:id.sum() / @.count()' }; Expected = 'host,Span,Mean | a,10,2 | b,0,2' }
        @{ Option = @{ GroupBy = 'host'; Column = 'R:(ms.sum() / 7).round(2)'; SortBy = 'R'; Descending = $true }; Expected = 'host,R | b,4.36 | a,4.29' }
        @{ Option = @{ GroupBy = 'host'; SortBy = 'ms.sum() / @.count()'; Descending = $true }; Expected = 'host,Count | b,1 | a,2' }
        @{ Option = @{ GroupBy = 'host'; Column = 'N:[?ms -gt 15].count()', 'Share:@[?ms -gt 15].count() * 100 / @.count()' }; Expected = 'host,N,Share | a,1,50 | b,1,100' }
        @{ Option = @{ GroupBy = 'type()'; Column = 'id.sum()' }; Expected = 'type(),id.sum() | object,6' }
        @{ Option = @{ GroupBy = 'ms -gt 15'; Column = @{ Twice = 'id.sum() * 2' } }; Expected = 'ms -gt 15,Twice | False,2 | True,10' }
        @{ Option = @{ GroupBy = 'L:length(t)'; Column = 'count()'; First = 1; Dialect = 'JmesPath' }; Expected = 'L,count() | 2,1' }
        @{ Option = @{ Flatten = $true; Where = { $_.id -eq 3 } }; Expected = 'id,host,ms,t | 3,a,20,[3]' }
    ) {
        $array = "[$($lines -join ',')]"
        $lines | Get-JsonTable @Option | Format-Row | Should -BeExactly $Expected
        Get-JsonTable (New-TestFile $array) @Option | Format-Row | Should -BeExactly $Expected
        $array | ConvertFrom-Json | Get-JsonTable @Option | Format-Row | Should -BeExactly $Expected
    }

    It 'agrees with Group-Object and Sort-Object on random lines, arrays and objects' {
        foreach ($seed in 1..5) {
            $random = [Random]::new($seed)
            $records = foreach ($id in 1..40) { [pscustomobject] @{ id = $id; k = "k$($random.Next(6))"; n = $random.Next(9) } }
            $passed = $records | Where-Object n -GT 1
            $groups = $passed | Group-Object k | Sort-Object { $_.Group[0].id } |
                ForEach-Object { "$($_.Name),$($_.Count),$(($_.Group.n | Measure-Object -Sum).Sum)" }
            $top = ($passed | Sort-Object n -Descending -Stable | Select-Object -First 7).id

            foreach ($source in $records, (ConvertTo-Json $records), ($records | ForEach-Object { ConvertTo-Json $_ -Compress })) {
                $source | Get-JsonTable -Where 'n -gt 1' -GroupBy k -Column 'count()', 'n.sum()' |
                    ConvertTo-Csv -UseQuotes Never -NoHeader | Should -Be $groups
                ($source | Get-JsonTable -Where 'n -gt 1' -SortBy n -Descending -First 7).id | Should -Be $top
            }
        }
    }

    It 'sorts by the columns that rows make for themselves' {
        ($lines | Get-JsonTable -SortBy MS -Descending -First 2).id | Should -Be 2, 3
        ('[3,"a",null,1]' | Get-JsonTable -SortBy Value).Value | Should -Be $null, 1, 3, 'a'
    }

    It 'warns of a -SortBy that orders nothing' {
        $null = $lines | Get-JsonTable -SortBy duration -WarningVariable said 3>$null
        $said | Should -BeLike "*'duration'*"
    }

    It 'warns once of a misspelled name in <Option.Keys>' -ForEach @(
        @{ Option = @{ Where = 'hots -eq "a"' } }, @{ Option = @{ GroupBy = 'hots' } }, @{ Option = @{ SortBy = 'hots' } }
        @{ Option = @{ Column = 'id', 'hots' } }, @{ Option = @{ GroupBy = 'id'; Column = 'N:hots.count()' } }
    ) {
        $null = $lines | Get-JsonTable @Option -WarningVariable said 3>$null
        $said | Should -HaveCount 1
        $said | Should -BeLike "*'host'*"
    }

    It 'shows how to write <Option.Column>' -ForEach @(
        @{ Option = @{ GroupBy = 'id'; Column = 'host.max()' }; Says = "*'host.sort().last()'" }
        @{ Option = @{ GroupBy = 'id'; Column = 'id.concat("").sum()' }; Says = "*.number().sum()'" }
        @{ Option = @{ GroupBy = 'id'; Column = 'ms.Average' }; Says = '*write @.ms.avg().' }
        @{ Option = @{ GroupBy = 'id'; Column = 'sum(ms)' }; Says = "*'ms.sum()'*" }
        @{ Option = @{ GroupBy = 'id'; Column = 'N:count(*)' }; Says = '*count()*' }
        @{ Option = @{ Column = 'count()' }; Says = "*Without -GroupBy*-GroupBy 'type()'" }
    ) {
        { $lines | Get-JsonTable @Option -WarningAction Stop 3>$null } | Should -Throw $Says
    }

    It 'does not warn of a name that only some rows have' {
        '{"ip6":1}', '{"ip4":1}' | Get-JsonTable -Column ip4, ip6 -SortBy ip4 -WarningVariable said | Should -HaveCount 2
        $said | Should -BeNullOrEmpty
    }

    It 'runs each script block once a row, although a file is read twice' {
        $seen = [Collections.Generic.List[string]]::new()
        $file = New-TestFile ($lines -join "`n")
        (Get-JsonTable $file -Where { $seen.Add("w$($_.id)"); $_.id -ne 2 }).id | Should -Be 1, 3
        (Get-JsonTable $file -Column @{ n = 'I'; e = { $seen.Add("c$($_.id)"); - $_.id } } -SortBy I).I | Should -Be -3, -2, -1
        $seen | Should -Be w1, w2, w3, c1, c2, c3
    }
}

Describe '-OutFile' {
    BeforeAll {
        function Read-Written([string] $Name, [scriptblock] $Write) {
            $path = Join-Path $TestDrive $Name
            $path | ForEach-Object $Write | Should -BeNullOrEmpty
            $stream = [IO.File]::OpenRead($path)
            if ($Name -like '*.gz') { $stream = [IO.Compression.GZipStream]::new($stream, [IO.Compression.CompressionMode]::Decompress) }
            $bytes = [IO.MemoryStream]::new()
            try { $stream.CopyTo($bytes) } finally { $stream.Dispose() }
            [Text.Encoding]::UTF8.GetString($bytes.ToArray()).Replace("`r", '<').Replace("`n", '~')
        }
    }

    It 'writes a table to <Name>' -ForEach @(
        @{ Name = 'a.csv'; Expected = 'n,s,l<~1.50,"é,""","[1,""x""]"<~true,"",<~' }
        @{ Name = 'a.TSV.gz'; Expected = "n`ts`tl<~1.50`t`"é,`"`"`"`t`"[1,`"`"x`"`"]`"<~true`t`"`"`t<~" }
        @{ Name = 'a.ndjson'; Expected = '{"n":1.50,"s":"é,\"","l":[1,"x"]}~{"n":true,"s":"","l":null}~' }
        @{ Name = 'a.json.gz'; Expected = '[~{"n":1.50,"s":"é,\"","l":[1,"x"]},~{"n":true,"s":"","l":null}~]~' }
    ) {
        $json = '[{"n":1.50, "s":"é,\"", "l":[1, "x"]}, {"n":true, "s":""}]'
        Read-Written $Name { $json | Get-JsonTable -OutFile $_ } | Should -BeExactly $Expected
        Read-Written $Name { $json | Get-JsonTable -Column n, s, l -OutFile $_ } | Should -BeExactly $Expected
    }

    It 'writes the items of Get-JsonValue, with <Option.Keys>' -ForEach @(
        @{ Option = @{ Type = 'Array' }; Expected = '1.50~{"b":2}~' }
        @{ Option = @{ NoEnumerate = $true }; Expected = '[1.50,{"b":2}]~' }
        @{ Option = @{ First = 1 }; Expected = '1.50~' }
        @{ Option = @{ Default = @{ none = $true } }; Expected = '1.50~{"b":2}~{"none":true}~' }
    ) {
        Read-Written 'a.jsonl' { "{a: [1.50, /* two */ {'b': 2,}]}", '{}' | Get-JsonValue a @Option -OutFile $_ } | Should -BeExactly $Expected
    }

    It 'writes a file without records for no rows' {
        Read-Written 'none.json' { '[]' | Get-JsonValue '$' -OutFile $_ } | Should -Be '[]~'
        Read-Written 'none.csv' { '[]' | Get-JsonTable -GroupBy a -OutFile $_ } | Should -Be 'a,Count<~'
    }

    It 'guards formulas with one warning, in names too, and leaves numbers alone' {
        $json = '{"=h":"@a","b":"-1.5e3","c":-2,"d":"+1-1","e":"\tx"}'
        Read-Written 'f.csv' { $json | Get-JsonTable -OutFile $_ -WarningVariable script:said 3>$null } |
            Should -BeExactly "`"'=h`",b,c,d,e<~`"'@a`",-1.5e3,-2,`"'+1-1`",`"'`tx`"<~"
        $script:said | Should -BeLike '4 cells*-Verbatim*'
        Read-Written 'f.csv' { $json | Get-JsonTable -OutFile $_ -Verbatim 3>&1 } | Should -BeLike '=h,*<~@a,*'
    }

    It 'writes the other records around a broken line, the last one too' {
        $log = New-TestFile "{`"a`":1}`n{`"a`":`n{`"a`":3}`n{`"a" 'cut.jsonl'
        Read-Written 'b.csv' { Get-JsonTable $log -OutFile $_ -ErrorVariable script:faults 2>$null } | Should -Be 'a<~1<~3<~'
        $script:faults | Should -HaveCount 2
    }

    It 'leaves the old file, and nothing beside it, after <Name>' -ForEach @(
        @{ Name = 'a cut document'; Run = { '[{"a":1},' | Get-JsonTable -OutFile $args[0] } }
        @{ Name = 'a missing file'; Run = { Get-JsonValue a (New-TestFile '{"a":1}'), "$TestDrive/none.x" -OutFile $args[0] } }
        @{ Name = 'a failed script block'; Run = { '{"a":1}' | Get-JsonTable -Column { 1 / 0 } -OutFile $args[0] } }
        @{ Name = 'a required value'; Run = { '{"a":1}', '{}' | Get-JsonValue a -Required -OutFile $args[0] } }
        @{ Name = 'a stopped pipeline'; Run = { & { '{"a":1}'; throw 'stop' } | Get-JsonValue a -OutFile $args[0] } }
    ) {
        $folder = New-Item -ItemType Directory (Join-Path $TestDrive (New-Guid))
        $old = Join-Path $folder 'old.jsonl'
        [IO.File]::WriteAllText($old, 'old')
        $faults = try { & $Run $old 2>&1 } catch { $_ }
        $faults | Should -HaveCount 1
        [IO.File]::ReadAllText($old) | Should -Be 'old'
        Get-ChildItem -LiteralPath $folder -Force | Should -HaveCount 1
    }

    It 'replaces its own input' {
        $log = New-TestFile "{`"a`":1}`n{`"a`":2}`n" 'own.jsonl'
        Read-Written 'own.jsonl' { Get-JsonValue '$' $log -Where 'a -eq 2' -OutFile $_ } | Should -Be '{"a":2}~'
    }

    It 'fails once for a file that cannot be written, and replaces a read-only one with -Force' {
        $file = New-TestFile 'old' 'kept.jsonl'
        (Get-Item -LiteralPath $file).IsReadOnly = $true
        { 1, 2 | Get-JsonValue '$' -OutFile $file } | Should -Throw '*-Force*'
        { 1, 2 | Get-JsonTable -OutFile "$TestDrive/no/such.csv" } | Should -Throw '*such.csv*'
        Read-Written 'kept.jsonl' { 1, 2 | Get-JsonValue '$' -OutFile $_ -Force } | Should -Be '1~2~'
        (Get-Item -LiteralPath $file).IsReadOnly = $false
    }

    It 'sends Get-JsonValue to Get-JsonTable for a CSV file' {
        { 1 | Get-JsonValue '$' -OutFile "$TestDrive/v.csv" } | Should -Throw '*Get-JsonTable*'
    }

    It 'writes cells that Import-Csv reads back from <Name>' -ForEach @(
        @{ Name = 'cells.csv'; Delimiter = ',' }, @{ Name = 'cells.tsv'; Delimiter = "`t" }
    ) {
        $random = [Random]::new(15)
        $pieces = 'a', 'é', '😀', ' ', '"', '""', ',', ';', "`t", "`n", "`r`n", "`r", '#', '=', '-', "'", '\', '1', "`u{A0}", "`u{FEFF}"
        $path = Join-Path $TestDrive $Name
        foreach ($width in 1, 2, 5) {
            # Import-Csv passes over a row whose one cell is empty, however it is written.
            $fewest = $width -eq 1 ? 1 : 0
            $rows = foreach ($row in 1..150) {
                $cells = [ordered] @{}
                foreach ($column in 1..$width) { $cells["c$column"] = -join @(for ($n = $random.Next($fewest, 4); $n; $n--) { $pieces[$random.Next($pieces.Count)] }) }
                $cells
            }

            $expected = ConvertTo-Json @($rows.Values) -Compress
            foreach ($source in $rows, (ConvertTo-Json $rows), (ConvertTo-Json $rows -EscapeHandling EscapeNonAscii)) {
                Get-JsonTable -InputObject $source -OutFile $path -Verbatim
                $read = foreach ($row in Import-Csv -LiteralPath $path -Delimiter $Delimiter) { $row.PSObject.Properties.Value.ForEach({ "$_" }) }
                ConvertTo-Json @($read) -Compress | Should -BeExactly $expected
            }
        }
    }
}
