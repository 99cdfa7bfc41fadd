BeforeAll {
    $log = 'Starting [beta]', '10:00 [INFO] {"a":1} ok', 'sshd[812]: hello', '10:01 [WARN] {"a":2}', 'Done.'
}

Describe '-Extract' {
    It 'works in <Name>, piped and from a file' -ForEach @(
        @{ Name = 'Get-JsonValue'; Run = { param([hashtable] $From) Get-JsonValue a @From }; Expected = 1, 2 }
        @{ Name = '-Collect'; Run = { param([hashtable] $From) Get-JsonValue '$[-1].a' -Collect @From }; Expected = 2 }
        @{ Name = '-Where'; Run = { param([hashtable] $From) Get-JsonValue a -Where 'a -gt 1' @From }; Expected = 2 }
        @{ Name = 'Select-JsonPath'; Run = { param([hashtable] $From) (Select-JsonPath a @From).Line }; Expected = 2, 4 }
        @{ Name = 'Test-JsonPath'; Run = { param([hashtable] $From) Test-JsonPath a -Value 2 @From }; Expected = $false, $true }
        @{ Name = 'Get-JsonTable'; Run = { param([hashtable] $From) (Get-JsonTable @From).a }; Expected = 1, 2 }
        @{ Name = 'Get-JsonSchema'; Run = { param([hashtable] $From) Get-JsonSchema @From | Get-JsonValue required }; Expected = 'a' }
        @{ Name = 'Import-JsonDocument'; Run = { param([hashtable] $From) Import-JsonDocument @From | Get-JsonValue a }; Expected = 1, 2 }
        @{ Name = 'Format-JsonTemplate'; Run = { param([hashtable] $From) Format-JsonTemplate '{.a}' @From }; Expected = 1, 2 }
        @{ Name = 'Compare-Json'; Run = { param([hashtable] $From) @(Compare-Json -Reference 'x = {"a":1}' @From).Count }; Expected = 1 }
    ) {
        & $Run @{ Extract = $true; InputObject = $log } | Should -Be $Expected
        & $Run @{ Extract = $true; Path = New-TestFile ($log -join "`r`n") -Encoding ([Text.Encoding]::Unicode) } | Should -Be $Expected
    }

    It 'keeps the text around an edit of piped text' {
        ($log | Set-JsonValue a -RawValue 5 -Extract) -join "`n" | Should -BeExactly ($log -join "`n" -replace '"a":\d', '"a":5')
    }

    It 'removes a record with its line' {
        $file = New-TestFile ($log -join "`n")
        Remove-JsonNode -Where 'a -eq 1' -Path $file -Extract
        Get-Content $file | Should -Be $log[0, 2, 3, 4]
    }

    It 'formats the one document of a script, and keeps records on their lines' {
        'var x = {"a":1};' | Format-Json -Extract | Should -BeExactly "var x = {`n  `"a`": 1`n};"
        ($log | Merge-Json -Patch '{"b":{"c":1}}' -Extract) -join "`n" -split "`n" | Should -HaveCount 5
    }

    It 'lets a path be completed' {
        $line = "Get-JsonValue -Extract -LiteralPath '$(New-TestFile 'x = {"alpha":1};')' -JsonPath al"
        (TabExpansion2 $line $line.Length).CompletionMatches.CompletionText | Should -Be alpha
    }

    It 'leaves objects as they are' {
        @{ a = 1 } | Get-JsonValue a -Extract | Should -Be 1
        5 | Format-Json -Extract | Should -Be 5
    }

    It 'warns if there is no document' {
        '404 page not found' | Get-JsonValue a -Extract -WarningVariable warnings -WarningAction SilentlyContinue
        $warnings | Should -BeLike '*no object or array*'
    }
}

Describe 'An object that PowerShell made a string of' {
    It 'is named as the cause of a miss: <_>' -ForEach 'x.name', 'y[0]' {
        '{"x":"@{name=web}","y":"System.Object[]"}' | Get-JsonValue $_ -WarningVariable warnings -WarningAction SilentlyContinue
        $warnings | Should -BeLike '*-Depth on ConvertTo-Json*'
    }
}

Describe 'Relaxed forms' {
    It 'convert to any type, and are written as RFC 8259 has them' {
        '[0x1F, 5.]' | Get-JsonValue '$[*]' -As int | Should -Be 31, 5
        '{"h":0x1F,"p":.5,"u":undefined}' | Get-JsonValue '$' -OutFile "$TestDrive/out.jsonl"
        Get-Content "$TestDrive/out.jsonl" | Should -Be '{"h":31,"p":0.5,"u":null}'
    }

    It 'keep a string of several lines through a match, and lose its line break only to an escape' {
        $text = "{`n`"s`": [`"x`ny`"]`n}"
        ($text | Select-JsonPath s).Value | Should -Be "x`ny"
        $text | Format-Json -Compress | Should -BeExactly '{"s":["x\ny"]}'
    }
}
