Describe 'In Constrained Language Mode' -Tag Once {
    BeforeAll {
        $state = [initialsessionstate]::CreateDefault2()
        $state.ImportPSModule((Get-RepositoryPath JsonPathTools.psd1))
        $shell = [powershell]::Create($state)
        $shell.Runspace.LanguageMode = 'ConstrainedLanguage'

        function Invoke-Constrained([string] $Script) {
            $shell.Commands.Clear()
            $shell.AddScript("& { try { $Script } catch { `$_ } } 2>&1 | ForEach-Object { `"`$_`" }").Invoke() -join '|'
        }
    }

    AfterAll { $shell.Dispose() }

    It '<Script> gives <Gives>' -ForEach @(
        @{ Script = '''{"a":1}'' | Set-JsonValue a -Transform { $_ + 1 }'; Gives = '{"a":2}' }
        @{ Script = '''{"a":1}'' | Set-JsonValue a -Transform { Write-Error odd; 2 }'; Gives = '*-Transform failed: odd' }
        @{ Script = '''{"a":1}'' | Set-JsonValue a -Transform { [IO.Path]::GetTempPath() }'; Gives = '*only on core types*' }
        @{ Script = '''[{"a":1},{"a":2}]'' | Get-JsonValue a -Where { $_.a -gt 1 }'; Gives = '2' }
        @{ Script = '''{"a":1}'' | Get-JsonValue a -Where { [IO.Path]::GetTempPath() }'; Gives = '*only on core types*' }
        @{ Script = '''["2020-03-14","2030-03-14"]'' | Get-JsonValue ''$'' -Where { $_ -gt [datetime] ''2025-01-01'' }'; Gives = '2030-03-14' }
        @{ Script = '''{"a":1}'' | Rename-JsonProperty a -NewName { $_.ToUpper() }'; Gives = '{"A":1}' }
        @{ Script = '(''{"a":1}'' | Get-JsonTable -Column @{ n = ''b''; e = { $_.a + 1 } }).b'; Gives = '2' }
        @{ Script = '''{"key":1}'' | Get-JsonSchema -Summary | Out-String'; Gives = '*key*Number*1*' }
        @{ Script = '''{"a":"new"}'' | Compare-Json ''{"a":"old"}'' | Out-String'; Gives = '*"old"*"new"*' }
        @{ Script = '''{"a":"new"}'' | Compare-Json ''{"a":"old"}'' | Format-List | Out-String'; Gives = '*"old"*"new"*' }
        @{ Script = '''{"key":"text"}'' | Select-JsonPath key | Out-String'; Gives = '*key*String*"text"*' }
        @{ Script = 'Join-JsonPath a b | Out-String'; Gives = '*$.a.b*' }
        @{ Script = '(''"1.2"'' | Get-JsonValue ''$'' -As version).Minor'; Gives = '2' }
        @{ Script = '''["1",2]'' | Get-JsonValue ''$'' -As int[] | Write-Output'; Gives = '1|2' }
        @{ Script = '''"a.txt"'' | Get-JsonValue ''$'' -As IO.FileInfo'; Gives = '*only core types*' }
        @{ Script = '''["a.txt"]'' | Get-JsonValue ''$'' -As IO.FileInfo[]'; Gives = '*only core types*' }
        @{ Script = '''{"address":"a@b.c"}'' | Get-JsonValue ''$'' -As mailaddress'; Gives = '*fill a class*' }
    ) {
        Invoke-Constrained $Script | Should -BeLike $Gives
    }
}
