BeforeDiscovery {
    Import-Module "$PSScriptRoot/Support/Examples.psm1"
    $root = Get-RepositoryPath
    $pages = foreach ($file in Get-ChildItem -LiteralPath $root, "$root/docs", "$root/docs/cmdlets", "$root/en-US" -File -ErrorAction Ignore) {
        $examples = @(if ($file.Name -match '\.(md|help\.txt)$') { Get-Example $file.FullName })
        if ($examples) { @{ Page = [IO.Path]::GetRelativePath($root, $file.FullName); Examples = $examples } }
    }
}

Describe 'The examples of' -Tag Once {
    BeforeAll {
        $routes = @{}
        Get-ChildItem -LiteralPath (Get-RepositoryPath docs/samples) -File | ForEach-Object { $routes["/$($_.Name)"] = [IO.File]::ReadAllText($_.FullName) }
        $server = Start-LoopbackServer $routes
    }

    AfterAll { $server.Dispose() }

    # A filter sees a name before its <placeholders> are filled in, so each page is named outright.
    foreach ($each in $pages) {
        Context $each.Page -ForEach $each {
            BeforeAll { $session = New-ExampleSession (Get-RepositoryPath $Page) $server.Uri }

            AfterAll { Remove-ExampleSession $session }

            It 'print what line <Line> shows' -ForEach $Examples {
                $shown = Invoke-Example $session $Code $StartsAfresh
                $shown -ceq $Output | Should -BeTrue -Because "`n$Code`nshould print`n$Output`nand it printed`n$shown`n"
            }
        }
    }
}

Describe 'The tables of docs/coming-from.md' -Tag Once {
    BeforeDiscovery {
        $commands = (Get-Content -LiteralPath (Get-RepositoryPath docs/coming-from.md)) -match '^\| .* \| `.*` \|$' -replace '.* \| `(.*)` \|$', '$1'
    }

    It 'give an answer or an edit for <_>' -ForEach $commands {
        $original = [IO.File]::ReadAllText((Get-RepositoryPath docs/samples/servers.json))
        $f = New-TestFile $original
        $ErrorActionPreference = $WarningPreference = 'Stop'
        $answer = @(& ([scriptblock]::Create($_)))
        $answer.Count -gt 0 -or [IO.File]::ReadAllText($f) -cne $original | Should -BeTrue
    }
}
