BeforeDiscovery {
    $samples = @(Get-ChildItem -Path (Get-RepositoryPath 'docs/samples'), (Get-RepositoryPath '../shared/samples') -ErrorAction Ignore | Where-Object Extension -like '*json*')
}

Describe 'Get-JsonTable' {
    BeforeAll {
        function Format-Row { ($input | ConvertTo-Csv -UseQuotes Never) -join ' | ' }
    }

    It 'makes one table of <Name>' -ForEach @(
        @{ Name = 'an array'; Run = { '[{"a":1},{"b":2}]' | Get-JsonTable } }
        @{ Name = 'piped objects'; Run = { @{ a = 1 }, [pscustomobject] @{ b = 2 } | Get-JsonTable } }
        @{ Name = 'several paths'; Run = { '{"x":[{"a":1}],"y":{"b":2}}' | Get-JsonTable x, y } }
        @{ Name = 'files, whatever -ScanRows'; Run = { Get-JsonTable -Path (New-TestFile '{"a":1}'), (New-TestFile '[{"b":2}]') -ScanRows 1 } }
        @{ Name = 'piped files'; Run = { Get-Item (New-TestFile '{"a":1}'), (New-TestFile '{"b":2}') | Get-JsonTable -ScanRows 1 } }
        @{ Name = 'a file and then text'; Run = { (Get-Item (New-TestFile '{"a":1}')), '{"b":2}' | Get-JsonTable } }
        @{ Name = 'collected files'; Run = { Get-JsonTable -Path (New-TestFile '{"a":1} {"b":2}') -Collect } }
    ) {
        & $Run | Format-Row | Should -BeExactly 'a,b | 1, | ,2'
    }

    It 'warns once of a near miss in <Option.Keys>' -ForEach @(@{ Option = @{ Column = 'TAGS:.Tags' } }, @{ Option = @{ Expand = 'Tags' } }) {
        $null = '[{},{"tags":[1]},{"tags":[2]}]' | Get-JsonTable @Option -WarningVariable warnings -WarningAction SilentlyContinue
        $warnings.Count | Should -Be 1
        "$warnings" | Should -Match "'tags' differs only by letter case"
    }

    It 'writes each row once when files and objects alternate' {
        (Get-Item (New-TestFile '{"a":1}')), @{ a = 2 }, (Get-Item (New-TestFile '{"a":3}')) | Get-JsonTable | Format-Row | Should -Be 'a | 1 | 2 | 3'
    }

    It 'keeps the types of cells, and the objects that were piped' {
        $date = Get-Date
        $row = @{ when = $date; at = @{ n = 1 } } | Get-JsonTable
        $row.when | Should -Be $date
        $row.at | Should -BeOfType hashtable
        ('{"n":1,"day":"2025-01-02T03:04:05Z"}' | Get-JsonTable).PSObject.Properties.TypeNameOfValue | Should -Be 'System.Int64', 'System.String'
    }

    It 'renames what cannot be a property' {
        '{"id":1,"ID":2,"":3,"PSObject":4}' | Get-JsonTable | Format-Row | Should -BeExactly 'id,ID_2,_2,PSObject_2 | 1,2,3,4'
    }

    It 'warns once of a column that comes after the scan' {
        '{"a":1}', '{"a":2,"b":3}', '{"a":4,"b":5}' | Get-JsonTable -ScanRows 1 -WarningVariable said 3>$null | Format-Row | Should -Be 'a | 1 | 2 | 4'
        $said | Should -HaveCount 1
        $said | Should -BeLike "*'b'*-ScanRows*"
    }

    It 'writes chosen columns without waiting for more rows' {
        $events = [Collections.Generic.List[string]]::new()
        1, 2 | ForEach-Object { $events.Add("in $_"); @{ a = $_ } } | Get-JsonTable -Column 'A:.a' | ForEach-Object { $events.Add("out $($_.A)") }
        $events | Should -Be 'in 1', 'out 1', 'in 2', 'out 2'
    }

    It 'stops reading at -First, which counts expanded rows' {
        $lines = '{"d":[1,2]}', '{"d":[3,4]}', '{"d":[5]}', 'broken'
        Get-JsonTable -Path (New-TestFile ($lines -join "`n")) -Expand d -First 3 -ErrorAction Stop | Format-Row | Should -Be 'd | 1 | 2 | 3'
        $lines | Get-JsonTable -Expand d -First 3 -ErrorAction Stop | Format-Row | Should -Be 'd | 1 | 2 | 3'
        $lines | Get-JsonTable -First 0 -ErrorAction Stop | Should -BeNullOrEmpty
    }

    It 'reports a broken line once, and keeps the other rows' {
        $rows = Get-JsonTable -Path (New-TestFile "{`"a`":1}`n{`"a`":`n{`"a`":3}" 'log.jsonl') -ErrorVariable faults 2>$null
        $rows.a | Should -Be 1, 3
        $faults | Should -HaveCount 1
    }

    It 'reports a row that is too deep once, and keeps the other rows' {
        $file = New-TestFile ('[' + '{"a":' * 100000 + '1' + '}' * 100000 + ',{"b":2}]')
        Get-JsonTable -Path $file -Flatten -MaxDepth 200000 -ErrorVariable faults 2>$null | Format-Row | Should -Be 'b | 2'
        $faults.FullyQualifiedErrorId | Should -BeLike 'LimitExceeded,*'
        $faults | Should -HaveCount 1
    }

    It 'takes -Column as <Name>' -ForEach @(
        @{ Name = 'a dictionary'; Column = [ordered] @{ A = 'a'; B = 'b[?@ > $least]' } }
        @{ Name = 'one text'; Column = 'A:.a,B:.b[?(@>$least)]' }
        @{ Name = 'a text that PowerShell has split'; Column = 'A:.a', 'B:.b[1]' }
    ) {
        '{"a":1,"b":[2,3]}' | Get-JsonTable -Column $Column -Variable @{ least = 2 } | Format-Row | Should -BeExactly 'A,B | 1,3'
    }

    It 'takes a column that is <Name>' -ForEach @(
        @{ Name = 'a bare path'; Column = 'a', 'b[1]'; Expected = 'a,b[1] | 1,3' }
        @{ Name = 'a plain name'; Column = 'c d'; Expected = 'c d | 4' }
        @{ Name = 'calculated'; Column = 'a', @{ n = 'T'; e = { $_.a * 2 } }, @{ Label = 'P'; Expression = 'b[0]' }; Expected = 'a,T,P | 1,2,2' }
        @{ Name = 'calculated and alone'; Column = @{ Name = 'T'; Expression = { $_.b.Count } }; Expected = 'T | 2' }
        @{ Name = 'a script block'; Column = {$_.a + 1}; Expected = '$_.a + 1 | 2' }
        @{ Name = 'a script block in a dictionary'; Column = [ordered] @{ A = 'a'; N = { } }; Expected = 'A,N | 1,' }
        @{ Name = 'named n or e'; Column = [ordered] @{ n = 'a'; e = 'b[0]' }; Expected = 'n,e | 1,2' }
    ) {
        '{"a":1,"b":[2,3],"c d":4}' | Get-JsonTable -Column $Column | Format-Row | Should -BeExactly $Expected
    }

    It 'reaches the key and the parent of a row, also to group and to sort' {
        $json = '{"g":{"x":{"v":1},"y":{"v":2}},"name":"top"}'
        $json | Get-JsonTable 'g.*' -Column 'K:~', 'P:^^.name', v -SortBy '~' -Descending | Format-Row | Should -Be 'K,P,v | y,top,2 | x,top,1'
        $json | Get-JsonTable 'g.*' -GroupBy 'G:^~' -Column "Keys:~.join('')" | Format-Row | Should -Be 'G,Keys | g,xy'
    }

    It 'joins names with -Separator' {
        '{"a":{"b":[{"c":1}]}}' | Get-JsonTable -Expand a.b -Separator : | Format-Row | Should -Be 'a:b:c | 1'
    }

    It 'puts the file first, with <Option.Keys>' -ForEach @(
        @{ Option = @{ Flatten = $false }; Names = 'File', 'file_2', 'a' }
        @{ Option = @{ Column = 'a' }; Names = 'File', 'a' }
        @{ Option = @{ GroupBy = 'a' }; Names = 'File', 'a', 'Count' }
        @{ Option = @{ SortBy = 'File'; Flatten = $true }; Names = 'File', 'file_2', 'a' }
        @{ Option = @{ SortBy = 'a' }; Names = 'File', 'file_2', 'a' }
    ) {
        $files = (New-TestFile '{"file":0,"a":1}' 'first.json'), (New-TestFile '{"a":1}' 'second.json')
        $rows = Get-JsonTable -Path $files -PathColumn File @Option
        $rows.File | Should -Be $files
        $rows[0].PSObject.Properties.Name | Should -BeExactly $Names
    }

    It 'flattens and expands the chosen columns' {
        '{"a":{"x":1},"b":[2,3]}' | Get-JsonTable -Column 'A:.a,B:.b' -Flatten -Expand B | Format-Row | Should -BeExactly 'A.x,B | 1,2 | 1,3'
    }

    It 'names the rows of each document by its own header, or the one before' {
        $file = New-TestFile '{"h":["a","b"],"r":[[1,2]]} {"h":["b","a"],"r":[[4,3]]} {"r":[[6,5]]}'
        Get-JsonTable r $file -Header h | Format-Row | Should -Be 'a,b | 1,2 | 3,4 | 5,6'
    }

    It 'refuses <Arguments.Keys> with <Id>' -ForEach @(
        @{ Arguments = @{ Column = 'A:.a,B:' }; Id = 'InvalidJsonPath'; Says = '*position 7*NAME:.path*' }
        @{ Arguments = @{ Column = @{ A = { throw 'no' } } }; Id = 'ConversionFailed'; Says = "*script block of 'A'*no" }
        @{ Arguments = @{ Column = 'a', @{ n = 'A'; e = { 1 } } }; Id = 'InvalidArgument'; Says = '*two columns*' }
        @{ Arguments = @{ GroupBy = 'a'; Column = 'A:b.sum()' }; Id = 'InvalidArgument'; Says = '*two columns*' }
        @{ Arguments = @{ Descending = $true }; Id = 'InvalidArgument'; Says = '*-SortBy*' }
        @{ Arguments = @{ PathColumn = 'File'; Collect = $true }; Id = 'InvalidArgument'; Says = '*-Collect*' }
        @{ Arguments = @{ OutFile = 'rows.txt' }; Id = 'InvalidArgument'; Says = '*.csv*' }
        @{ Arguments = @{ Column = 5 }; Id = 'InvalidArgument'; Says = '*dictionary*' }
        @{ Arguments = @{ Column = 'A:.a'; Expand = 'd' }; Id = 'InvalidArgument'; Says = "*none is named 'd'*" }
        @{ Arguments = @{ Expand = 'd[' }; Id = 'InvalidJsonPath'; Says = '*position 2*' }
        @{ Arguments = @{ Header = 'colums' }; Id = 'JsonPathNotFound'; Says = "*'columns'*" }
        @{ Arguments = @{ Header = 'columns' }; Id = 'JsonPathNotFound'; Says = '*-Header*' }
        @{ Arguments = @{ Expand = 'd'; RowLimit = 1 }; Id = 'LimitExceeded'; Says = '*-RowLimit*' }
    ) {
        { '{"columns":[],"d":[1,2]}' | Get-JsonTable @Arguments -ErrorAction Stop } | Should -Throw $Says -ErrorId "$Id,*"
    }

    It 'loses no scalar of <_.Name> on the way to a CSV file' -Tag Once -ForEach $samples {
        $csv = Join-Path $TestDrive 'table.csv'
        Get-JsonTable -LiteralPath $_ -Flatten | Export-Csv $csv

        # An array or an empty object in a cell is JSON text, which holds scalars of its own.
        $kept = [Collections.Generic.Dictionary[string, int]]::new()
        foreach ($cell in (Import-Csv $csv).ForEach({ $_.PSObject.Properties.Value })) {
            $inner = $cell -match '^[[{]' ? @(Get-JsonValue '$..*' -InputObject $cell -Type String, Number, Boolean -ErrorAction Ignore) : @()
            foreach ($value in $inner + $cell) { $kept["$value"]++ }
        }

        # Import-Csv skips a line that holds only an empty string.
        $scalars = @(Get-JsonValue '$..*' -LiteralPath $_ -Type String, Number, Boolean).Where({ "$_" })
        $lost = foreach ($value in $scalars) { if ($kept["$value"]-- -le 0) { $value } }
        $scalars.Count | Should -BeGreaterThan 0
        $lost | Should -BeNullOrEmpty
    }
}

Describe 'A table that finds its own columns' {
    It 'has them in the order first seen, in <Layout> long enough for every core' -Tag Once -ForEach @(
        @{ Layout = 'JSON Lines'; Frame = '{0}'; Between = "`n" }
        @{ Layout = 'an array'; Frame = '[{0}]'; Between = ',' }
    ) {
        $pad = 'x' * 100
        $records = foreach ($id in 0..39999) { "{`"id`":$id,`"at`":null,`"pad`":`"$pad`"}" }
        $records[15000] = '{"id":15000,"late":1,"at":{"y":2}}'
        $records[30000] = '{"last":3,"at":{"x":4,"y":5},"id":30000}'
        $file = New-TestFile ($Frame -f ($records -join $Between))
        Get-JsonTable -Path $file, $file -Flatten -OutFile "$TestDrive/own.csv"

        $expected = foreach ($id in 0..39999) { "$id,$pad,,,," }
        $expected[15000], $expected[30000] = '15000,,1,2,,', '30000,,,5,3,4'
        [IO.File]::ReadAllText("$TestDrive/own.csv") -ceq (@('id,pad,late,at.y,last,at.x'; $expected; $expected; '') -join "`r`n") |
            Should -BeTrue
    }

    It 'loses no row of a later file when an earlier one grows between the passes' {
        $growing, $later = (New-TestFile "{`"a`":1}`n"), (New-TestFile '{"a":2}')
        & { Get-Item $growing, $later; [IO.File]::AppendAllText($growing, "{`"a`":9}`n") } |
            Get-JsonTable | ForEach-Object a | Should -Be 1, 2
    }
}

Describe 'An argument whose ToString throws' {
    It 'is an InvalidArgument as <Name>' -ForEach @(
        @{ Name = 'a column'; Run = { '{"a":1}' | Get-JsonTable -Column @{ $mute = 'a' } } }
        @{ Name = 'a key'; Run = { '{"a":1}' | Get-JsonTable -GroupBy @{ $mute = 'a' } } }
        @{ Name = 'a segment'; Run = { Join-JsonPath a $mute -ErrorAction Stop } }
    ) {
        class MuteName { [string] ToString() { throw 'no text' } }
        $mute = [MuteName]::new()
        $Run | Should -Throw -ErrorId 'InvalidArgument,*'
    }
}
