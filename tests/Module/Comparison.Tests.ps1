Describe 'Compare-Json' {
    It 'gives the path, the kind and both values' {
        $changed, $removed, $added = '{"a":[2],"c":{"d":3}}' | Compare-Json '{"a":"1","b":null}'
        $changed.JsonPath, $changed.Kind, $changed.Reference | Should -Be "`$['a']", Changed, '1'
        $changed.Difference -is [array] | Should -BeTrue
        "$removed" | Should -Be "`$['b']: expected null, but it is missing"
        $added.Kind, $added.Reference, $added.Difference.d | Should -Be Added, $null, 3
    }

    It 'takes the reference as <Name>' -ForEach @(
        @{ Name = 'lines'; Arguments = { @{ Reference = '{', '"a": [1] // one', '}' } } }
        @{ Name = 'an object'; Arguments = { @{ Reference = @{ a = , 1 } } } }
        @{ Name = 'a match'; Arguments = { @{ Reference = '[{"a":[1]}]' | Select-JsonPath '[0]' } } }
        @{ Name = 'a file'; Arguments = { @{ ReferencePath = New-TestFile '{"a":[1]}' } } }
    ) {
        $reference = & $Arguments
        '{"a":[1.0]}', '{"a":[2]}' | Compare-Json @reference -IsEqual | Should -Be $true, $false
    }

    It 'lets a live date equal every spelling of its instant, and a string only itself' {
        $text = '["2025-03-14T08:00:00.000Z","2025-03-14T08:00:00+05:30","2025-03-14T08:00:00.50"]'
        $live = $text | ConvertFrom-Json
        $live | Compare-Json $text -Collect -IsEqual | Should -BeTrue
        $text | Compare-Json $live[2, 0, 1] -IgnoreArrayOrder -IsEqual | Should -BeTrue
        ($live | Compare-Json $text.Replace('.000Z', '.001Z').Replace('.50', '.50+01:01') -Collect).JsonPath | Should -Be '$[0]', '$[2]'
        $text | Compare-Json $text.Replace('.000Z', 'Z') -IsEqual | Should -BeFalse
    }

    It 'collects the reference as it does the input' {
        (Compare-Json -ReferencePath (New-TestFile "{`"a`":1}`n{`"a`":2}") (New-TestFile "{`"a`":1}`n{`"a`":3}") -Collect).JsonPath | Should -Be "`$[1]['a']"
        '{"a":1}' | Compare-Json '{"a":1}' -Collect -IsEqual | Should -BeTrue
    }

    It 'names the file of each difference' {
        $files = (New-TestFile '[2]'), (New-TestFile '[3]')
        (Compare-Json '[1]' $files).Path | Should -Be $files
        ('[2]' | Compare-Json '[1]').Path | Should -BeNullOrEmpty
    }

    It 'pairs elements by -ArrayKey <Key>' -ForEach @(
        @{ Key = 'id' }, @{ Key = 'm.name' }, @{ Key = 'odata.id' }, @{ Key = 'ID'; Option = @{ KeyMatch = 'IgnoreCase' } }
    ) {
        function New-Record([int] $Id, [int] $Value) { "{`"id`":$Id,`"m`":{`"name`":$Id},`"odata.id`":$Id,`"v`":$Value}" }
        $reference = "[$(New-Record 1 0),$(New-Record 2 0),$(New-Record 3 0)]"
        $Option ??= @{}
        $found = "[$(New-Record 4 0),$(New-Record 2 5),$(New-Record 1 0)]" | Compare-Json $reference -ArrayKey $Key @Option
        $found.ForEach({ "$($_.Kind) $($_.JsonPath)" }) | Should -Be "Changed `$[1]['v']", 'Removed $[2]', 'Added $[0]'
    }

    It 'warns of an -ArrayKey that no element has' {
        $null = '[{"id":2}]' | Compare-Json '[{"id":1}]' -ArrayKey Id -WarningVariable said 3>$null
        $said | Should -BeLike "*'Id'*letter case*"
    }

    It 'streams a large reference that is <Name>' -ForEach @(
        @{ Name = 'one array'; Form = "[{0}]"; Separator = ','; Collect = $false }
        @{ Name = 'JSON Lines'; Form = '{0}'; Separator = "`n"; Collect = $true }
        @{ Name = 'JSON Lines with blank lines'; Form = '{0}'; Separator = "`n`n"; Collect = $true }
    ) {
        $records = [Collections.Generic.List[string]] [string[]] (0..20000).ForEach({ "{`"id`":$_,`"name`":`"record`"}" })
        $reference = New-TestFile ($Form -f ($records -join $Separator))
        $records[15000] = '{"id":15000,"name":"changed"}'
        $records.RemoveAt(7)
        $changed = New-TestFile ($Form -f ($records -join $Separator))
        $found = Compare-Json -ReferencePath $reference $changed -Collect:$Collect
        $found.JsonPath | Should -Be '$[7]', "`$[14999]['name']"
        $found.Path | Should -Be $changed, $changed
        Compare-Json -ReferencePath $reference $reference -Collect:$Collect -IsEqual | Should -BeTrue
    }

    It 'refuses a large reference that <Name>' -ForEach @(
        @{ Name = 'is cut'; Text = '[' + '1,' * 200000 }
        @{ Name = 'has a second document'; Text = '[' + '1,' * 200000 + '1] 2' }
    ) {
        { '[1]' | Compare-Json -ReferencePath (New-TestFile $Text) 3>$null } | Should -Throw -ErrorId 'InvalidJson,*'
    }

    It 'takes the file to compare by position after -ReferencePath' {
        (Compare-Json -ReferencePath (New-TestFile '[1]') (New-TestFile '[2]')).Difference | Should -Be 2
    }

    It 'passes on <Option.Keys>' -ForEach @(
        @{ Option = @{ IgnoreArrayOrder = $true }; Reference = '[1,2]'; Json = '[2,1]' }
        @{ Option = @{ IgnoreExtraProperty = $true }; Reference = '{}'; Json = '{"a":1}' }
        @{ Option = @{ IgnoreExtraItem = $true }; Reference = '[]'; Json = '[1]' }
        @{ Option = @{ IgnoreValue = $true }; Reference = '1'; Json = '2' }
        @{ Option = @{ NullAsMissing = $true }; Reference = '{"a":null}'; Json = '{}' }
        @{ Option = @{ Exclude = 'a', '/b' }; Reference = '{"a":1}'; Json = '{"b":1}' }
        @{ Option = @{ Exclude = 'A'; KeyMatch = 'IgnoreCase' }; Reference = '{"a":1}'; Json = '{}' }
        @{ Option = @{ Tolerance = 0.1 }; Reference = '1'; Json = '1.1' }
        @{ Option = @{ Placeholder = $true }; Reference = '"#{json-unit.any-number}"'; Json = '1' }
    ) {
        $Json | Compare-Json $Reference -IsEqual | Should -BeFalse
        $Json | Compare-Json $Reference -IsEqual @Option | Should -BeTrue
    }

    It 'excludes paths from live objects too' {
        @{ k = @(@{ at = 1; id = 2 }) } | Compare-Json @{ k = @(@{ at = 3; id = 2 }) } -Exclude '$..at' -IsEqual | Should -BeTrue
    }

    It 'warns once when the pipeline has taken the array apart' {
        1, 2, 3 | Compare-Json '[1,2,3]' -IsEqual -WarningVariable said 3>$null | Should -Be $false, $false, $false
        $said | Should -HaveCount 1
        $said | Should -BeLike '*-Collect*'
        1, 2, 3 | Compare-Json '[1,2,3]' -IsEqual -Collect | Should -BeTrue
    }

    It 'counts no document as a difference' {
        '' | Compare-Json '{}' -IsEqual | Should -BeFalse
        (Compare-Json '{}' (New-TestFile '')).Kind | Should -Be Removed
    }

    It 'gives a patch that keeps every digit, and an empty one for no difference' {
        '{"a/b":1.50}', '{}' | Compare-Json '{}' -AsPatch | Should -Be '[{"op":"add","path":"/a~1b","value":1.50}]', '[]'
    }

    It 'shows a diff, without control characters' {
        $view = '{"a":"1","\u009b":"\u001b"}' | Compare-Json '{"a":1,"b":null}' | Out-String -Width 100
        $view | Should -Match '(?m)^~ \$\[''a''\] +1 +"1"'
        $view | Should -Match '(?m)^- \$\[''b''\] +null'
        $view | Should -Match '(?m)^\+ \$\[''\\u009b''\] +"\\u001b"'
    }

    It 'refuses <Arguments.Keys>' -ForEach @(
        @{ Arguments = @{ Reference = 'a.json' }; Says = '*-ReferencePath*' }
        @{ Arguments = @{ Reference = '{"a":}' }; Says = '-Reference*column 6*' }
        @{ Arguments = @{ Reference = '1'; IsEqual = $true; AsPatch = $true }; Says = '*only one*' }
        @{ Arguments = @{ Reference = '1'; Tolerance = -1 }; Says = '*0 or more*' }
        @{ Arguments = @{ Reference = '1'; Exclude = 'a[' }; Says = '*position 2*' }
        @{ Arguments = @{ Reference = '"${json-unit.any}"'; Placeholder = $true }; Says = '*any-string*' }
    ) {
        { '1' | Compare-Json @Arguments } | Should -Throw $Says
    }
}
