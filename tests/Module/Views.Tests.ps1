Describe 'The view of a match' {
    It 'is one line of path, type, line and text, under the name of its file' {
        $file = New-TestFile "{`n  ""a"": [`n    1`n  ]`n}"
        (Select-JsonPath a $file | Out-String -Width 200).Trim() -split '\s*\n' | Should -BeExactly @(
            "Path: $file"
            'JsonPath Type  Line Value'
            '-------- ----  ---- -----'
            '$[''a'']   Array    2 [ 1 ]'
        )
    }

    It 'spells out control characters under <_>' -ForEach 'Format-Table', 'Format-List' {
        $shown = "{""k\u001b`u{9b}"": [""`u{202E}"" /* `e[2J */]}" | Select-JsonPath '$.*' | & $_ | Out-String -Width 200
        $shown | Should -Not -Match '[\e\u009b\u202E]'
        $shown | Should -BeLike '*k\u001b\u009b*\u202e*\u001b*'
    }
}

Describe 'The view of a path' {
    It 'is its text' {
        (Join-JsonPath a 'b.c' | Out-String).Trim() | Should -BeExactly '$.a[''b.c'']'
    }
}

Describe 'The view of a document' {
    It 'spells out control characters in its file''s name under <_>' -ForEach 'Format-Table', 'Format-List' {
        $shown = Import-JsonDocument -LiteralPath (New-TestFile '[]' "a`u{9b}`u{202E}.json") | & $_ | Out-String -Width 300
        $shown | Should -BeLike '*a\u009b\u202e.json*Array*2*'
    }
}
