BeforeAll {
    function Get-Failure([scriptblock] $Run) {
        try { & $Run 2>&1 | Where-Object { $_ -is [Management.Automation.ErrorRecord] } } catch { $_ }
    }

    function New-GzipFile([string] $Name, [byte[]] $Bytes) {
        $zip = [IO.Compression.GZipStream]::new([IO.File]::Create("$TestDrive/$Name"), [IO.Compression.CompressionLevel]::Fastest)
        $zip.Write($Bytes)
        $zip.Dispose()
        "$TestDrive/$Name"
    }
}

Describe 'Piped text' {
    It 'is one text, whatever its pieces' {
        '{"id":1}{"id":2}', '{', '', '"id": 3 // three', '}' | Get-JsonValue id | Should -Be 1, 2, 3
    }

    It 'is answered as soon as a document is complete' {
        $log = [Collections.Generic.List[string]]::new()
        '{"id":', '1}', '{"id":2}' | ForEach-Object { $log.Add($_); $_ } | Get-JsonValue id | ForEach-Object { $log.Add("=$_") }
        $log | Should -Be '{"id":', '1}', '=1', '{"id":2}', '=2'
    }

    It 'stops the commands before it at -First' {
        & { '{"id":1}'; '{"id":2}'; throw 'read too far' } | Get-JsonValue id -First 2 -AsArray | ForEach-Object { $_ -join ',' } | Should -Be '1,2'
    }

    It 'explains a miss in a text too large to check first' -Tag Once {
        $text = '{"rows":[' + ('{"id":"' + 'x' * 1000 + '"},') * 20000 + '{}]}'
        Get-Failure { $text | Get-JsonValue 'rows[*].Id' -Required } | Should -BeLike "*'id'*"
    }

    It 'reports a broken line by its number, and reads on' {
        $values = '{"id":1}', '{"id":', '{"id":3}', 'oops', '{"id":5}' | Get-JsonValue id -ErrorVariable faults -ErrorAction SilentlyContinue
        $values | Should -Be 1, 3, 5
        $faults.Exception.Line | Should -Be 2, 4
    }

    It 'takes lines from -InputObject and from Get-Content -ReadCount, but a piped list as a document' {
        Get-JsonValue a -InputObject '{', '"a": 1 }' | Should -Be 1
        Get-Content (New-TestFile "{`n`"a`":`n2}") -ReadCount 2 | Get-JsonValue a | Should -Be 2
        , @('x', 'y') | Get-JsonValue '[1]' | Should -Be y
    }
}

Describe 'Files' {
    It 'takes -Encoding <Name> as Get-Content does' -ForEach @(
        @{ Name = 'windows-1251'; CodePage = 1251 }, @{ Name = 866; CodePage = 866 }, @{ Name = 'bigendianutf32'; CodePage = 12001 }
        @{ Name = 'unicode'; CodePage = 1200 }, @{ Name = 'utf8NoBOM'; CodePage = 65001 }, @{ Name = [Text.Encoding]::BigEndianUnicode; CodePage = 1201 }
    ) {
        Get-JsonValue a (New-TestFile '{"a":"Омск"}' 'e.json' ([Text.Encoding]::GetEncoding($CodePage))) -Encoding $Name | Should -BeExactly 'Омск'
    }

    It 'reads and edits what Set-Content writes with -Encoding <_>' -ForEach 'oem', 'default', 'string', 'unknown', 'utf7', 'utf32' {
        $file = New-TestFile ''
        Set-Content $file '{"a":"é+"}' -Encoding $_ -WarningAction Ignore
        Set-JsonValue b 'ü+' $file -Encoding $_
        $expected = Get-Content $file -Encoding $_ -WarningAction Ignore | ConvertFrom-Json
        Get-JsonValue a, b $file -Encoding $_ | Should -BeExactly $expected.a, 'ü+'
    }

    It 'refuses the -OutFile <_>, which can name no file' -ForEach 'nosuchdrive:/a.json', 'NoProvider::a.json', 'env:a' {
        $name = $_
        { '{}' | Set-JsonValue a 1 -OutFile $name } | Should -Throw -ErrorId 'InvalidArgument,*'
    }

    It 'names the encodings there are for one that is not' {
        { Get-JsonValue a x.json -Encoding klingon } | Should -Throw '*windows-1252*'
    }

    It 'resolves drives and wildcards, prefers a name as it is written, and passes over folders' {
        $null = (New-TestFile 1 'r1.json'), (New-TestFile 2 'r[1].json'), (New-Item "$TestDrive/r9.json" -ItemType Directory)
        Get-JsonValue '$' 'TestDrive:/r[1].json' | Should -Be 2
        Get-JsonValue '$' 'TestDrive:/r[0-9].json' | Should -Be 1
        Get-ChildItem $TestDrive -Filter r*.json | Get-JsonValue '$' | Sort-Object | Should -Be 1, 2
    }

    It 'finds the files of <_> as PowerShell does, and in its order' -ForEach @(
        'w/*.json', 'w/*', 'w/?.JSON', 'w/[a-c]*', 'w/*1?.json', '?/b*', 'w/sub/../*0.json', 'TestDrive:/w/*_*', './w\a*'
    ) {
        $null = New-Item "$TestDrive/w/sub", "$TestDrive/w/dir.json" -ItemType Directory -Force
        foreach ($name in 'b.json', 'A.json', 'a10.json', 'a9.json', 'a_1.json', 'a-2.json', '.c.json', 'é[1].json') {
            [IO.File]::WriteAllText("$TestDrive/w/$name", "`"$name`"")
        }
        Push-Location $TestDrive
        try {
            $expected = (Get-Item (Convert-Path $_).ForEach({ [WildcardPattern]::Escape($_) }) | Where-Object { -not $_.PSIsContainer }).Name
            $expected | Should -Not -BeNullOrEmpty
            Get-JsonValue '$' -Path $_ | Should -BeExactly $expected
        }
        finally { Pop-Location }
    }

    It 'reads on after a file that is missing or broken' {
        $values = Get-JsonValue a "$TestDrive/none.json", (New-TestFile '{"a"'), (New-TestFile '{"a":3}') -ErrorVariable faults -ErrorAction SilentlyContinue
        $values | Should -Be 3
        $faults.FullyQualifiedErrorId -replace ',.*' | Should -Be PathNotFound, InvalidJson
    }

    It 'resumes after a broken first line only in a file named as JSON Lines' {
        $text = "{`"a`":`n{`"a`":2}`n"
        Get-JsonValue a (New-GzipFile 'log.ndjson.gz' ([Text.Encoding]::UTF8.GetBytes($text))) -ErrorAction Ignore | Should -Be 2
        Get-JsonValue a (New-TestFile $text 'log.json') -ErrorAction Ignore | Should -BeNullOrEmpty
    }

    It 'closes the file when Select-Object has enough' {
        $file = New-TestFile ("{`"a`":1}`n" * 400000)
        Get-JsonValue a $file | Select-Object -First 200000 | Select-Object -Last 1 | Should -Be 1
        { [IO.File]::Open($file, 'Open', 'ReadWrite', 'None').Dispose() } | Should -Not -Throw
    }

    It 'reads a named pipe as its records come' -Skip:$IsWindows {
        $pipe = "$TestDrive/pipe"
        mkfifo $pipe
        $writer = [Diagnostics.Process]::Start('sh', [string[]] ('-c', 'exec >"$0"; echo "{\"a\":7}"; exec sleep 60', $pipe))
        try {
            Get-JsonValue a $pipe -First 1 | Should -Be 7
            $writer.HasExited | Should -BeFalse
        }
        finally { $writer.Kill() }
    }

    It 'says what was probably meant: <Says>' -ForEach @(
        @{ Id = 'MissingInput'; Says = '-Path'; Run = { Get-JsonValue a } }
        @{ Id = 'PathNotFound'; Says = '-JsonPath'; Run = { Get-JsonValue data.json '$.items[*]' } }
        @{ Id = 'PathNotFound'; Says = "'package.json' .* went to -JsonPath"; Run = { Get-JsonValue package.json version } }
        @{ Id = 'PathNotFound'; Says = 'rc. .* went to -JsonPath'; Run = { Get-JsonValue (New-TestFile '{}' 'babelrc') a -Delimiter '|' } }
        @{ Id = 'PathNotFound'; Says = 'went to -Value'; Run = { Set-JsonValue version package.json 3 } }
        @{ Id = 'PathNotFound'; Says = 'went to -Template'; Run = { Format-JsonTemplate pods.json '{.kind}' } }
        @{ Id = 'PathNotFound'; Says = "none.json'.$"; Run = { Set-JsonValue main index.json none.json } }
        @{ Id = 'MissingInput'; Says = "'rows.jsonl' .* after -Path"; Run = { Get-JsonTable rows.jsonl } }
        @{ Id = 'PathNotFound'; Says = 'Invoke-RestMethod'; Run = { Get-JsonValue a https://example.org/a.json } }
        @{ Id = 'InvalidJson'; Says = 'name of a file'; Run = { '/data/a.json', '/data/b.json' | Get-JsonValue a } }
        @{ Id = 'InvalidJson'; Says = 'Markdown'; Run = { '```json', '{}', '```' | Get-JsonValue a } }
        @{ Id = 'InvalidJson'; Says = 'color code'; Run = { "`e[1m{}" | Get-JsonValue a } }
        @{ Id = 'InvalidJsonPath'; Says = 'JSON text'; Run = { Get-JsonValue '{"a":1}' a } }
        @{ Id = 'InvalidArgument'; Says = '-Path takes a file'; Run = { '{}' | Select-JsonPath -Path '$.a' } }
        @{ Id = 'PathNotFound'; Says = '-InputObject'; Run = { Get-JsonValue a '{"a":1}' } }
        @{ Id = 'AmbiguousInput'; Says = '-JsonPath'; Run = { '{}' | Get-JsonValue a b } }
        @{ Id = 'IOError'; Says = 'folder'; Run = { Get-JsonValue a $TestDrive } }
        @{ Id = 'IOError'; Says = 'provider'; Run = { Get-JsonValue a Env:/PATH } }
    ) {
        $failure = Get-Failure $Run
        $failure.FullyQualifiedErrorId | Should -BeLike "$Id,*"
        "$failure" | Should -Match $Says
    }
}

Describe 'Other input' {
    It 'reads <Kind>' -ForEach @(
        @{ Kind = 'bytes in UTF-16, one by one'; Make = { [Text.Encoding]::Unicode.GetBytes('{"a":[1]}') } }
        @{ Kind = 'bytes in blocks'; Make = { Get-Content (New-TestFile '{"a":[1]}') -AsByteStream -ReadCount 4 } }
        @{ Kind = 'a stream'; Make = { [IO.MemoryStream]::new([Text.Encoding]::UTF8.GetBytes('{"a":[1]}')) } }
        @{ Kind = 'a resolved path'; Make = { Resolve-Path (New-TestFile '{"a":[1]}') } }
        @{ Kind = 'a JsonDocument'; Make = { [Text.Json.JsonDocument]::Parse('{"a":[1]}') } }
        @{ Kind = 'a JsonNode'; Make = { , [Text.Json.Nodes.JsonNode]::Parse('{"a":[1]}') } }
        @{ Kind = 'a JsonElement inside an object'; Make = { @{ a = [Text.Json.JsonDocument]::Parse('[1]').RootElement } } }
        @{ Kind = 'a JObject'; Make = { , [Newtonsoft.Json.Linq.JObject]::Parse('{"a":[1]}') } }
        @{ Kind = 'a set in an ExpandoObject'; Make = { $o = [Dynamic.ExpandoObject]::new(); $o.a = [Collections.Generic.HashSet[int]] @(1); , $o } }
        @{ Kind = 'a class'; Make = { class Holder { [int[]] $a = 1 }; [Holder]::new() } }
    ) {
        & $Make | Get-JsonValue 'a[0]' | Should -Be 1
    }

    It 'puts together the members of a piped <Type>' -ForEach @(@{ Type = [Text.Json.Nodes.JsonNode] }, @{ Type = [Newtonsoft.Json.Linq.JObject] }) {
        $texts = '{"x":null}', '{"a":1,"b":null,"c":{"d":[2]}}', '{"y":null,"a":2}', '{"a":3}'
        $texts | ForEach-Object { $Type::Parse($_) } | Format-Json -Compress | Should -BeExactly $texts
        $Type::Parse($texts[1]) | Get-JsonValue 'c.d[0]' -Required | Should -Be 2
        $Type::Parse($texts[1]) | Select-Object -First 2 | Set-JsonValue a 5 | Format-Json -Compress | Should -BeExactly '{"a":5,"b":null}'
    }

    It 'reads only the data of <Kind>' -ForEach @(
        @{ Kind = 'a table'; Json = '[{"id":1,"note":null}]'; Make = {
                $table = [Data.DataTable]::new()
                $null = $table.Columns.Add('id', [int]), $table.Columns.Add('note'), $table.Rows.Add(1)
                , $table
            }
        }
        @{ Kind = 'XML'; Json = '{"r":{"a":[{"x":"1","#text":"t"},{"Name":"2"}]}}'; Make = { , [xml] '<r><a x="1">t</a><a Name="2"/></r>' } }
        @{ Kind = 'a NameValueCollection'; Json = '{"q":"1"}'; Make = { , [Web.HttpUtility]::ParseQueryString('q=1') } }
    ) {
        Get-JsonValue '$' -InputObject (& $Make) -Raw | Should -BeExactly $Json
    }

    It 'warns once of an object that only carries the data, and names <Says>' -ForEach @(
        @{ Says = '-Raw'; Path = 'a'; Make = { '{"a":1}', '{"a":2}' | Select-String a } }
        @{ Says = 'ReadToEnd'; Path = 'a'; Make = { [IO.StringReader]::new('{"a":1}') } }
        @{ Says = 'comma'; Path = 'a'; Make = { $o = [Dynamic.ExpandoObject]::new(); $o.a = $o.b = 1; $o } }
        @{ Says = '-Collect'; Path = '[*].a'; Make = { [Text.Json.Nodes.JsonNode]::Parse('[{"a":1},{"a":2}]') } }
    ) {
        & $Make | Get-JsonValue $Path -WarningVariable warnings -WarningAction SilentlyContinue | Should -BeNullOrEmpty
        $warnings.Count | Should -Be 1
        "$warnings" | Should -Match $Says
    }

    It 'lets -Value spell a live date in any way' {
        $live = '{"at":"2025-03-14T08:00:00.000Z"}' | ConvertFrom-Json
        '2025-03-14T09:00:00.0+01:00', '2025-03-14T08:00:01Z', 5 | ForEach-Object { $live | Test-JsonPath at -Value $_ } | Should -Be $true, $false, $false
    }

    It 'keeps the options of a regular expression' {
        '["ab","cd"]' | Get-JsonValue '$[?@ =~ $re]' -Variable @{ re = [regex]::new('A.', 'IgnoreCase') } | Should -Be ab
    }

    It 'gives the very objects of a live document' {
        $inner, $date = @{ k = 1 }, [datetime] '2024-05-01'
        [object]::ReferenceEquals((@{ a = @($inner) } | Get-JsonValue 'a[0]'), $inner) | Should -BeTrue
        [pscustomobject] @{ at = $date } | Get-JsonValue at | Should -BeOfType datetime
    }

    It 'minds letter case in live objects, as in text' {
        @{ Name = 1 }, [pscustomobject] @{ Name = 1 } | Test-JsonPath name | Should -Be $false, $false
        @{ 80 = 'http' } | Get-JsonValue "['80']" | Should -Be http
    }

    It 'gives the same answers for text and for the objects made from it' {
        $random = [Random]::new(7)
        function New-Value([int] $Depth) {
            switch ($random.Next($Depth -gt 0 ? 7 : 3)) {
                0 { '1', '2', '1.5', '-3', '12345678901234567890123' | Select-Object -Index $random.Next(5) }
                1 { '"a"', '"b"', '""', '"é"' | Select-Object -Index $random.Next(4) }
                2 { 'true', 'false', 'null' | Select-Object -Index $random.Next(3) }
                { $_ -in 3, 4 } { "[$((0..$random.Next(4) | Select-Object -Skip 1).ForEach{ New-Value ($Depth - 1) } -join ',')]" }
                default { '{' + ((0..$random.Next(4)).ForEach{ '"{0}":{1}' -f 'abcd'[$random.Next(4)], (New-Value ($Depth - 1)) } -join ',') + '}' }
            }
        }
        $paths = '$..*', '$..a', '$..[-1]', '$..[1::-1]', '$..[?@ > 1]', '$..[?@.a == @.b]', '$..[?@ == $.a]', '$..*.length()', '$..*~', '$..*.sum()', '$..b^'
        foreach ($round in 1..40) {
            $text = "{`"a`":$(New-Value 3),`"b`":$(New-Value 3)}"
            $expected = ($text | Select-JsonPath $paths 3>$null).ForEach{ "$($_.JsonPath) $($_.Type)" } -join "`n"
            foreach ($live in ($text | ConvertFrom-Json), ($text | ConvertFrom-Json -AsHashtable)) {
                ($live | Select-JsonPath $paths 3>$null).ForEach{ "$($_.JsonPath) $($_.Type)" } -join "`n" | Should -BeExactly $expected -Because $text
            }
        }
    }

    It 'reads a lazy sequence no further than it must' {
        $holder = @{ all = [Linq.Enumerable]::Cast[object]([Linq.Enumerable]::Range(0, [int]::MaxValue)) }
        $holder | Get-JsonValue 'all[?@ > 70000]' -First 1 | Should -Be 70001
        @{ few = [Collections.Generic.Queue[int]] (1, 2, 3) } | Get-JsonValue 'few[-1]' | Should -Be 3
    }

    It 'refuses a cycle, but follows a path of names through it' {
        $ring = [pscustomobject] @{ n = 1; next = $null }
        $ring.next = @($ring)
        $ring | Get-JsonValue 'next[0].next[0].n' | Should -Be 1
        Get-Failure { $ring | Get-JsonValue '$..x' } | Should -Match cyclic
    }
}

Describe '-Collect' {
    It 'makes one array of files, text and objects, in their order' {
        '1', @{ n = 2 }, (Get-Item (New-TestFile "3`n4")), $null | Get-JsonValue '$' -Collect -Raw | Should -Be '[1,{"n":2},3,4,null]'
    }

    It 'takes a lone live list as it is, and no input as an empty array' {
        , @(1, 2) | Get-JsonValue '$' -Collect -Raw | Should -Be '[1,2]'
        @() | Get-JsonValue '$.length()' -Collect | Should -Be 0
    }

    It 'leaves out a broken line' {
        '[1]', '[2', '[3]' | Get-JsonValue '$..*.count()' -Collect -ErrorAction Ignore | Should -Be 4
    }
}

Describe 'Import-JsonDocument' {
    BeforeAll {
        $rows, $names = ((0..29999).ForEach{ "{`"id`":$_}" } -join ','), ((0..999).ForEach{ "`"k$_`":$_" } -join ',')
        $wide = "// made by a test`n{`"rows`":[$rows],$names,`"k5`":-5}"
    }

    It 'outlives its file, and still knows where a match stood' {
        $file = New-TestFile $wide
        $document = Import-JsonDocument $file
        Remove-Item $file
        $document | Get-JsonValue 'rows[29998].id', 'rows[-1].id', k999, k5, 'rows.length()' | Should -Be 29998, 29999, 999, -5, 30000
        $match = $document | Select-JsonPath rows
        $match.Path, $match.Line, $match.Column, "$($document.Type)" | Should -Be $file, 2, 9, Object
    }

    It 'gives one document a line, from any input' {
        "[1]`n[2", '[3]', @{ a = 4 } | Import-JsonDocument -ErrorAction Ignore | ForEach-Object ToString | Should -Be '[1]', '[3]', '{"a":4}'
        Import-JsonDocument (New-TestFile "[1]`n[2`n[3]") -ErrorAction Ignore | Get-JsonValue '[0]' | Should -Be 1, 3
    }

    It 'serves parallel runspaces' {
        $document, $manifest = ($wide | Import-JsonDocument), (Get-RepositoryPath JsonPathTools.psd1)
        $sums = 1..4 | ForEach-Object -Parallel {
            Import-Module $using:manifest
            (0..299).ForEach{ $using:document | Get-JsonValue 'rows[$i].id' -Variable @{ i = $_ * 100 } } | Measure-Object -Sum | ForEach-Object Sum
        }
        $sums | Should -Be (@(4485000) * 4)
    }
}

Describe 'Limits' -Tag Once {
    It 'ends <Name> in an error, under a 2 GB cap, and goes on' -ForEach @(
        @{ Name = 'a million brackets'; Says = '-MaxDepth'; Run = { '[' * 1000000 | Get-JsonValue '$..a' } }
        @{ Name = 'a million levels that were allowed'; Says = 'too deeply'; Run = { '[' * 1000000 + ']' * 1000000 | Get-JsonValue '$' -MaxDepth 1000000 } }
        @{ Name = 'a runaway regular expression'; Says = 'regular expression'; Run = { "[`"$('a' * 60)!`"]" | Get-JsonValue '$[?@ =~ /(a+)+\1b/]' } }
        @{ Name = 'an endless string in a gzip file'; Says = '256 MiB'; Run = {
                $file = Join-Path $folder endless.json.gz
                $zip = [IO.Compression.GZipStream]::new([IO.File]::Create($file), [IO.Compression.CompressionLevel]::Fastest)
                $zip.Write([byte[]] [char[]] '["')
                $letters = [Text.Encoding]::ASCII.GetBytes('a' * 1MB)
                foreach ($megabyte in 1..300) { $zip.Write($letters, 0, $letters.Length) }
                $zip.Dispose()
                Get-JsonValue '$[0]' $file
            }
        }
    ) {
        $env:DOTNET_GCHeapHardLimit = '0x80000000'
        try {
            $lines = Invoke-NewPowerShell {
                Import-Module $args[0]
                $folder = $args[2]
                try { & ([scriptblock]::Create($args[1])) 2>&1 | ForEach-Object { "$($_.FullyQualifiedErrorId) $_" } } catch { "$($_.FullyQualifiedErrorId) $_" }
                '{"still":"alive"}' | Get-JsonValue still
            } (Get-RepositoryPath JsonPathTools.psd1), "$Run", "$TestDrive"
        }
        finally { $env:DOTNET_GCHeapHardLimit = $null }
        $lines[0] | Should -Match "^LimitExceeded,.*$Says"
        $lines[-1] | Should -Be alive
    }

    It 'stops on Ctrl+C while it waits for a stream, having shown progress for a slow one' {
        $server = [IO.Pipes.AnonymousPipeServerStream]::new('Out')
        $client = [IO.Pipes.AnonymousPipeClientStream]::new('In', $server.ClientSafePipeHandle)
        $shell = [powershell]::Create().AddScript({ Import-Module $args[0]; Get-JsonValue a -InputObject $args[1] })
        try {
            $null = $shell.AddArgument((Get-RepositoryPath JsonPathTools.psd1)).AddArgument($client).BeginInvoke()
            for ($tries = 0; $tries -lt 300 -and -not ($shell.Streams.Progress.Activity -match 'Reading'); $tries++) {
                $server.Write([byte[]] [char[]] "{`"a`":1}`n")
                Start-Sleep -Milliseconds 100
            }
            $shell.Streams.Progress.Activity | Should -Contain 'Reading JSON'
            $shell.BeginStop($null, $null).AsyncWaitHandle.WaitOne(30000) | Should -BeTrue
        }
        finally { $server.Dispose(); $shell.Dispose() }
    }
}
