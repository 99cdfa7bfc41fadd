Describe 'Set-JsonValue -Map' {
    It 'takes <Name>' -ForEach @(
        @{ Name = 'a hashtable'; Map = @{ 'b.c' = 6; a = 5 } }
        @{ Name = 'a list of entries'; Map = @(([ordered] @{ a = 5; 'b.c' = 6 }).GetEnumerator()) }
        @{ Name = 'pairs'; Map = [Collections.Generic.KeyValuePair]::Create('a', 5), [Collections.DictionaryEntry]::new('b.c', 6) }
    ) {
        '{ "a": 1 }' | Set-JsonValue -Map $Map | Should -BeExactly '{ "a": 5, "b": { "c": 6 } }'
    }

    It 'refuses what is no dictionary' {
        { '{}' | Set-JsonValue -Map 'a=1' } | Should -Throw -ErrorId 'InvalidArgument,*'
    }

    It 'refuses a key that gives no text' {
        class Mute { [string] ToString() { throw 'no text' } }
        { '{}' | Set-JsonValue -Map @{ ([Mute]::new()) = 1; b = 2 } } | Should -Throw -ErrorId 'InvalidArgument,*'
    }

    It 'reads a colon in a variable as .NET does' {
        '{"Db":{"Port":1},"a:b":1}' | Set-JsonValue -Map @{ 'Db:Port' = 2; 'a:b' = 3 } -Delimiter __ -IfExists |
            Should -BeExactly '{"Db":{"Port":2},"a:b":3}'
    }

    It 'changes nothing unless it can change all' {
        $file = New-TestFile '{"a":1,"b":2}'
        { Set-JsonValue -Map ([ordered] @{ a = 5; 'b.c' = 6 }) $file -ErrorAction Stop } | Should -Throw -ErrorId 'EditFailed,*'
        Get-Content -Raw $file | Should -BeExactly '{"a":1,"b":2}'
    }

    It 'takes the keys and values of the environment as text' {
        $map = @{ S = '","admin":"1'; '$' = 'x'; '*' = 'x'; '__' = 'x'; '=C:' = 'x'; 'S__' = 'x'; 'S__length' = 'x'; '/S' = 'x'; N = '{"a":1}' }
        '{"S":"","N":null}' | Set-JsonValue -Map $map -Delimiter __ -IfExists -KeepType -WarningAction Stop |
            Should -BeExactly '{"S":"\",\"admin\":\"1","N":"{\"a\":1}"}'
    }
}

Describe 'Set-JsonValue -KeepType' {
    It 'turns <Value> into <After> in the place of <Before>' -ForEach @(
        @{ Before = '1'; Value = '8080'; After = '8080' }
        @{ Before = '1'; Value = ' -007.50 '; After = '-7.50' }
        @{ Before = '1'; Value = '12345678901234567890123'; After = '12345678901234567890123' }
        @{ Before = 'false'; Value = 'TRUE'; After = 'true' }
        @{ Before = '""'; Value = '007'; After = '"007"' }
        @{ Before = '""'; Value = 5; After = '"5"' }
        @{ Before = 'null'; Value = '1'; After = '"1"' }
        @{ Before = '[]'; Value = '["a", 1.0]'; After = '["a",1.0]' }
        @{ Before = '{}'; Value = '{"a": 1}'; After = '{"a":1}' }
    ) {
        "[$Before]" | Set-JsonValue '[0]' $Value -KeepType -WarningAction Stop | Should -BeExactly "[$After]"
    }

    It 'takes the bareword <_> as it was typed' -ForEach '007', '30s', '7d', '10mb', '0x1F', '1.10' {
        & ([scriptblock]::Create("'[`"`"]' | Set-JsonValue '[0]' $_ -KeepType")) | Should -BeExactly "[`"$_`"]"
    }

    It 'shows no part of a long text that it refuses' {
        { '[{}]' | Set-JsonValue '[0]' ('secret' * 20) -KeepType -ErrorAction Stop } |
            Should -Throw -ExpectedMessage 'A text of 120 characters cannot replace an object*'
    }

    It 'refuses <Value> in the place of <Before>' -ForEach @(
        '', 'eighty', '1,5', '1, "a": 2', 'NaN', '--1' | ForEach-Object { @{ Before = '1'; Value = $_ } }
        @{ Before = 'true'; Value = '1' }
        @{ Before = 'true'; Value = 1 }
        @{ Before = '[]'; Value = '{}' }
        @{ Before = '[]'; Value = '[] []' }
        @{ Before = '{}'; Value = 'a' }
    ) {
        { "[$Before]" | Set-JsonValue '[0]' $Value -KeepType -ErrorAction Stop } | Should -Throw -ErrorId 'ConversionFailed,*'
    }
}

Describe '-Create' {
    It 'starts a missing file for <Edit>' -ForEach @(
        @{ Edit = { Set-JsonValue a.b 1 @args }; Name = 'a.json'; Text = '{~  "a": {~    "b": 1~  }~}~' }
        @{ Edit = { Set-JsonValue '[0]' 1 @args }; Name = 'b.json'; Text = '[~  1~]~' }
        @{ Edit = { Add-JsonValue '$' 1 @args }; Name = 'c.json'; Text = '[~  1~]~' }
        @{ Edit = { Merge-Json @{ a = 1 } @args }; Name = 'd.json'; Text = '{~  "a": 1~}~' }
        @{ Edit = { Set-JsonValue a.b 1 @args }; Name = 'e.jsonl'; Text = '{"a":{"b":1}}~' }
    ) {
        & $Edit -Create -Path "$TestDrive/$Name"
        Get-Content -Raw "$TestDrive/$Name" | Should -BeExactly $Text.Replace('~', [Environment]::NewLine)
    }

    It 'keeps the comments of a file that has no document, and the document of one that has' {
        Set-JsonValue a 1 (New-TestFile '// why') -Create -PassThru | Should -Match '^// why\r?\n\{\s+"a": 1\s+\}'
        Set-JsonValue a 1 (New-TestFile '{"b":2}') -Create -PassThru | Should -BeExactly '{"b":2,"a":1}'
    }

    It 'is named in the warning about an empty file' {
        Set-JsonValue a 1 (New-TestFile '') 3>&1 | Should -BeLike '*is empty. To start a document, use -Create.'
    }

    It 'starts no array in a file of JSON Lines' {
        { Add-JsonValue '$' @{ a = 1 } "$TestDrive/new.jsonl" -Create -ErrorAction Stop } | Should -Throw '*Add-Content*'
        "$TestDrive/new.jsonl" | Should -Not -Exist
    }

    It 'leaves no file after -WhatIf, a failure or a wildcard' {
        $folder = New-Item -ItemType Directory "$TestDrive/empty"
        Set-JsonValue a 1 "$folder/a.json" -Create -WhatIf
        Set-JsonValue 'a[3]' 1 "$folder/a.json", "$folder/*.json" -Create -ErrorVariable failures -ErrorAction SilentlyContinue
        $failures.Count | Should -Be 2
        Get-ChildItem -Force $folder | Should -BeNullOrEmpty
    }
}

Describe 'Merge-Json' {
    It 'applies its files in order' {
        $layers = (New-TestFile '{"a":2,"b":2}'), (New-TestFile '{"B":3}')
        '{"A":1,"B":1}' | Merge-Json -PatchPath $layers -KeyMatch IgnoreCase | Should -BeExactly '{"A":2,"B":3}'
    }

    It 'gives <After> under <Options.Keys>' -ForEach @(
        @{ Options = @{ ArrayMerge = 'Append' }; After = '{"l":[1,{"k":1},1,{"k":1,"v":2}],"new":1}' }
        @{ Options = @{ ArrayMerge = 'Union' }; After = '{"l":[1,{"k":1},{"k":1,"v":2}],"new":1}' }
        @{ Options = @{ ArrayKey = 'k' }; After = '{"l":[1,{"k":1,"v":2},1],"new":1}' }
        @{ Options = @{ KeepNull = $true }; After = '{"l":[1,{"k":1,"v":2}],"x":null,"new":1}' }
        @{ Options = @{ IfMissing = $true }; After = '{"l":[1,{"k":1}],"x":0,"new":1}' }
        @{ Options = @{ IfExists = $true }; After = '{"l":[1,{"k":1,"v":2}]}' }
    ) {
        '{"l":[1,{"k":1}],"x":0}' | Merge-Json '{"l":[1,{"k":1,"v":2}],"x":null,"new":1}' @Options | Should -BeExactly $After
    }

    It 'takes a path for -ArrayKey, as Compare-Json does' {
        '[{"m":{"n":"a"},"v":1}]' | Merge-Json '[{"m":{"n":"a"},"v":2}]' -ArrayKey m.n | Should -BeExactly '[{"m":{"n":"a"},"v":2}]'
    }

    It 'merges a file that is an array only by element' {
        Merge-Json '[2]' (New-TestFile '[1]') -ArrayMerge Append -PassThru | Should -BeExactly '[1,2]'
        { Merge-Json '[2]' (New-TestFile '[1]') -ErrorAction Stop } | Should -Throw -ExpectedMessage '*-ArrayMerge*'
    }
}

Describe 'Computed names' {
    It 'may swap, and pass over elements' {
        '{"a":[{"b":1}],"b":2}' | Rename-JsonProperty '..*' { $_ -eq 'a' ? 'b' : 'a' } | Should -BeExactly '{"b":[{"a":1}],"a":2}'
    }

    It 'are not made from $_.Name, which is empty' {
        { '{"a":1}' | Rename-JsonProperty a { $_.Name -replace 'a', 'b' } } | Should -Throw -ErrorId 'InvalidArgument,*'
    }

    It 'fail the edit for <_>' -ForEach { 'x' }, { }, { 'x', 'y' }, { $_ -match 'a' }, { throw 'no' }, { $_ -replace 'a', 'B' } {
        $rule = $_
        { '{"a":1,"b":2}' | Rename-JsonProperty '*' $rule -ErrorAction Stop } | Should -Throw -ErrorId 'EditFailed,*'
    }
}

Describe 'Copy-JsonNode' {
    It 'takes a value from another file, and fails if it is not there' {
        $source = New-TestFile '{"x":[1.50]}'
        '{}' | Copy-JsonNode x a.b -SourcePath $source | Should -BeExactly '{"a":{"b":[1.50]}}'
        (@{} | Copy-JsonNode x a -SourcePath $source).a | Should -Be 1.5
        { '{}' | Copy-JsonNode y a -SourcePath $source -ErrorAction Stop } | Should -Throw -ErrorId 'JsonPathNotFound,*'
    }
}

Describe 'An edit that is probably a mistake' {
    It 'warns of <Says> for <Edit>' -ForEach @(
        @{ Edit = { Set-JsonValue a, b 10, 20 @args }; Says = '-Map' }
        @{ Edit = { Rename-JsonProperty dev.a prod.a @args }; Says = "Move-JsonNode 'dev.a' 'prod.a'" }
        @{ Edit = { Merge-Json @{ 'dev.a' = 2 } @args }; Says = 'dev\.a' }
        @{ Edit = { Merge-Json @{ flat = @{ key = 2 } } @args }; Says = 'flat\.key' }
        @{ Edit = { Merge-Json @{ list = 'x' } @args }; Says = "replaces 'list', an array, by a string" }
        @{ Edit = { Merge-Json '{"list":[{"id":1}]}' -ArrayKey Id @args }; Says = 'paired nothing' }
        @{ Edit = { Merge-Json '{"list":[{"id":1},{"id":"1"}]}' -ArrayKey id @args }; Says = '"1" beside one with 1' }
        @{ Edit = { Set-JsonValue dev__a 2 @args }; Says = "-Delimiter '__'" }
        @{ Edit = { Set-JsonValue -Map @{ dev = @{ b = 2 } } @args }; Says = "loses 'a'" }
        @{ Edit = { Set-JsonValue timeout 30s @args }; Says = "write '30s'" }
        @{ Edit = { Add-JsonValue list 007 @args }; Says = "write '007'" }
        @{ Edit = { Set-JsonValue key $null -KeepType @args }; Says = 'not set' }
        @{ Edit = { Set-JsonValue dev -Transform { 'stray'; $_ } @args }; Says = '\$null =' }
        @{ Edit = { Remove-JsonNode 'list[*]' -Where { $_ -eq 'x' -and $_.a } @args }; Says = 'Nothing was changed.*\$\.dev\.a' }
        @{ Edit = { Set-JsonValue list '["x"]' @args }; Says = '-RawValue' }
        @{ Edit = { Set-JsonValue list x @args }; Says = '@\(' }
        @{ Edit = { Set-JsonValue dev 1 @args }; Says = 'object .* replaced' }
        @{ Edit = { Add-JsonValue list (& {}) @args }; Says = 'empty result' }
        @{ Edit = { Remove-JsonNode '[/key/]' @args }; Says = "'flat\.key'.*/\.\*key\.\*/" }
        @{ Edit = { Move-JsonNode nothing x @args }; Says = 'matched nothing' }
        @{ Edit = { Set-JsonValue key 1 -Where 'key -eq 9' @args }; Says = 'No record' }
    ) {
        $text = '{"dev":{"a":1},"prod":{},"list":[],"key":1,"flat.key":1}'
        $warnings = @(& $Edit -InputObject $text, $text 3>&1 | Where-Object { $_ -isnot [string] })
        $warnings.Count | Should -Be 1
        "$warnings" | Should -Match $Says
    }

    It 'is quiet for <_>' -ForEach @(
        { Set-JsonValue a, b 1, 2, 3 @args }
        { Rename-JsonProperty key other.key @args }
        { Set-JsonValue list x -Coerce @args }
        { Set-JsonValue size 10MB @args }
        { Merge-Json '{"list":[{"id":1,"inner":[{"a":1}]},2]}' -ArrayKey id @args }
        { Add-JsonValue list -RawValue null @args }
        { Remove-JsonNode '[/^key$/]' @args }
    ) {
        & $_ -InputObject '{"list":[],"key":1,"flat.key":1}' 3>&1 | Should -BeOfType string
    }

    It 'is offered <Says>, and not just -Coerce, for <Edit>' -ForEach @(
        @{ Edit = { Set-JsonValue body.n 2 @args }; Says = '.json().n' }
        @{ Edit = { Set-JsonValue '[*].id' 2 @args }; Says = 'leave out the step before' }
        @{ Edit = { Add-JsonValue 'list[*]' 2 @args }; Says = 'leave out the last step' }
    ) {
        { & $Edit -InputObject '{"id":1,"body":"{\"n\":1}","list":[1]}' -ErrorAction Stop } | Should -Throw "*$Says*"
    }
}

Describe 'An edit with -Where' {
    It 'is the same on lines, one array and objects: <Edit>' -ForEach @(
        @{ Edit = { $input | Remove-JsonNode @args }; After = '{"id":1,"l":[]}' }
        @{ Edit = { $input | Remove-JsonNode l @args }; After = '{"id":1,"l":[]},{"id":2}' }
        @{ Edit = { $input | Set-JsonValue id 3 @args }; After = '{"id":1,"l":[]},{"id":3,"l":[]}' }
        @{ Edit = { $input | Add-JsonValue l 1 @args }; After = '{"id":1,"l":[]},{"id":2,"l":[1]}' }
        @{ Edit = { $input | Rename-JsonProperty l m @args }; After = '{"id":1,"l":[]},{"id":2,"m":[]}' }
        @{ Edit = { $input | Move-JsonNode id 'l[0]' @args }; After = '{"id":1,"l":[]},{"l":[2]}' }
    ) {
        $lines = '{"id":1,"l":[]}', '{"id":2,"l":[]}'
        foreach ($test in 'id -eq 2', { $_.id -eq 2 }) {
            ($lines | & $Edit -Where $test) -join ',' | Should -BeExactly $After
            "[$($lines -join ',')]" | & $Edit -Where $test | Should -BeExactly "[$After]"
            ($lines | ConvertFrom-Json | & $Edit -Where $test | Format-Json -Compress) -join ',' | Should -BeExactly $After
        }
    }

    It 'is refused where it would take what it did not test: <Edit>' -ForEach @(
        $users = '{"users":[{"name":"a","on":true},{"name":"b"}],"tags":["a","b"]}'
        $log = '[{"level":"info"},{"level":"error"}]'
        @{ Text = $users; Edit = { Remove-JsonNode -Where '-not on' @args }; Says = '$.users[?-not on]' }
        @{ Text = $users; Edit = { Remove-JsonNode 'users[*]' -Where { $_.Name -ne 'a' } @args }; Says = '$.users[?@.name' }
        @{ Text = $users; Edit = { Set-JsonValue 'users[*].on' $false -Where 'name -ne "a"' @args }; Says = '$.users[?name -ne "a"]' }
        @{ Text = $users; Edit = { Remove-JsonNode 'tags[*]' -Where { $_ -ne 'a' } @args }; Says = 'after the array' }
        @{ Text = $log; Edit = { Remove-JsonNode '[*]' -Where 'level -ne "error"' @args }; Says = 'Leave out [*]' }
        @{ Text = $log; Edit = { Remove-JsonNode -Where { $_.levl -ne 'error' } @args }; Says = "nearest is 'level'" }
        @{ Text = $log; Edit = { Set-JsonValue level x -Where 'levl -ne "error"' @args }; Says = "nearest is 'level'" }
    ) {
        $file = New-TestFile $Text
        { & $Edit -Path $file -ErrorAction Stop } | Should -Throw "*-Coerce*$([WildcardPattern]::Escape($Says))*"
        Get-Content -Raw $file | Should -BeExactly $Text
        & $Edit -Path $file -Coerce -WarningAction Ignore
        Get-Content -Raw $file | Should -Not -Be $Text
    }

    It 'takes no filter in quotes inside a block, which would pass every record' {
        { '[{"a":2}]' | Remove-JsonNode -Where { 'a -eq 1' } } | Should -Throw -ErrorId 'InvalidArgument,*'
    }

    It 'is made where the name is rare, or nowhere at all' {
        $lines = '{"id":1,"job":{"error":1}}', '{"id":2,"error":1}'
        $lines | Remove-JsonNode -Where { -not $_.error } | Should -BeExactly $lines[1]
        $lines[1] | Set-JsonValue owner x -Where '-not owner' | Should -BeExactly '{"id":2,"error":1,"owner":"x"}'
    }

    It 'removes lines from a file in <_>' -ForEach 'utf-8', 'utf-16' {
        $encoding = [Text.Encoding]::GetEncoding($_)
        $file = New-TestFile "{`"a`":1}`r`n{ `"a`": 2 }`r`n{`"a`":1}" "$_.jsonl" $encoding
        Remove-JsonNode -Where 'a -eq 1' $file
        [IO.File]::ReadAllBytes($file) | Should -Be ($encoding.GetPreamble() + $encoding.GetBytes("{ `"a`": 2 }`r`n"))
    }

    It 'is needed to remove without a path, and fails under -Required if no record passes' {
        { '[1]' | Remove-JsonNode } | Should -Throw -ErrorId 'InvalidArgument,*'
        { '[1]' | Remove-JsonNode -Where '@ == 2' -Required -ErrorAction Stop } | Should -Throw -ErrorId 'JsonPathNotFound,*'
    }
}

# The .NET SDK carries the libraries in its ASP.NET runtime, which only a PowerShell on that .NET can load.
$libraries = if (Get-Command dotnet -ErrorAction Ignore) {
    $runtime = "Microsoft\.AspNetCore\.App ($([Environment]::Version.Major)\.\S+) \[(.+)\]"
    (dotnet --list-runtimes) -match $runtime -replace $runtime, '$2/$1' | Select-Object -Last 1
}

Describe 'Settings edited from the environment' -Tag Once -Skip:(-not $libraries) -ForEach @{ Libraries = $libraries } {
    It 'are what .NET configuration makes of the original and that environment' {
        $original = New-TestFile @'
{
  // Overridden for each stage.
  "Logging": { "LogLevel": { "Default": "Information", "Microsoft.AspNetCore": "Warning" } },
  "Api": { "Port": 80, "Tls": false, "Name": "x", "Ratio": 1.50, "Proxy": null, "Hosts": ["a", "b"] },
  "Db:Password": "",
  "Queues": [{ "Name": "in", "Size": 1 },],
}
'@
        $seen = Invoke-NewPowerShell -ArgumentList (Get-RepositoryPath JsonPathTools.psd1), $Libraries, $original {
            $module, $libraries, $original = $args
            Import-Module $module
            'Primitives', 'FileProviders.Abstractions', 'FileSystemGlobbing', 'FileProviders.Physical',
            'Configuration.Abstractions', 'Configuration', 'Configuration.FileExtensions', 'Configuration.Json',
            'Configuration.EnvironmentVariables' | ForEach-Object { Add-Type -Path "$libraries/Microsoft.Extensions.$_.dll" }

            $variables = @{
                API__PORT = '8443'; api__tls = 'True'; Api__Name = '007 "é" \'; Api__Ratio = '2.50'; Api__Proxy = 'none'
                Api__Hosts__1 = 'c'; 'Logging__LogLevel__Microsoft.AspNetCore' = 'Error'; Queues__0__Size = '5'
                DB__PASSWORD = 'p;w'
            }
            $variables.GetEnumerator() | ForEach-Object { [Environment]::SetEnvironmentVariable($_.Key, $_.Value) }
            $edited = "$original.edited.json"
            Set-JsonValue -Map (Get-ChildItem env:) -Delimiter __ -KeyMatch IgnoreCase -IfExists -KeepType $original -OutFile $edited

            function Read-Settings([string] $File, [switch] $Layered) {
                $builder = [Microsoft.Extensions.Configuration.ConfigurationBuilder]::new()
                $null = [Microsoft.Extensions.Configuration.JsonConfigurationExtensions]::AddJsonFile($builder, $File)
                if ($Layered) {
                    $null = [Microsoft.Extensions.Configuration.EnvironmentVariablesExtensions]::AddEnvironmentVariables($builder)
                }
                $all = [Microsoft.Extensions.Configuration.ConfigurationExtensions]::AsEnumerable($builder.Build())
                $ours = $all.Where({ $_.Key -match '^(Logging|Api|Db|Queues):' })
                ($ours | ForEach-Object { "$($_.Key.ToLowerInvariant())=$($_.Value)" } | Sort-Object) -join ' '
            }

            Read-Settings $edited
            Read-Settings $original -Layered
        }

        $seen[0] | Should -Match 'api:port=8443 '
        $seen[0] | Should -BeExactly $seen[1]
    }
}
