BeforeAll {
    Import-Module "$PSScriptRoot/Support/Surface.psm1", (Get-RepositoryPath build/Help/HelpPage.psm1)
    $sharedText = Read-ParameterText ([IO.File]::ReadAllText((Get-RepositoryPath docs/parameters.md)))
    $stale = 'build.ps1 Help brings the help up to date'

    # Generating the help rewraps text and drops Markdown's marks.
    function Get-Letter([string[]] $Text) { -join $Text -replace '[\W_]' }
}

Describe 'The help of <Name>' -Tag Once -ForEach (Get-Command -Module JsonPathTools).ForEach({ @{ Name = $_.Name } }) {
    BeforeAll {
        $help = Get-Help $Name -Full
        $page = Read-HelpPage (Get-RepositoryPath "docs/cmdlets/$Name.md")
        $parameters = @(Get-OwnParameter (Get-Command $Name))
    }

    It 'states each parameter as the cmdlet has it' {
        $real = foreach ($parameter in $parameters) {
            $uses = @($parameter.ParameterSets.Values)
            $position = $uses[0].Position -ge 0 ? $uses[0].Position : 'Named'
            "$($parameter.Name) $($parameter.ParameterType.Name) $position $($uses.IsMandatory -contains $true) $($parameter.Aliases -join ', ')"
        }
        $stated = foreach ($parameter in $help.parameters.parameter | Sort-Object name) {
            "$($parameter.name) $($parameter.type.name -replace '\[[^\]].*' -replace '.*\.') $($parameter.position) $($parameter.required) $($parameter.aliases -replace '^none$')"
        }
        $stated | Should -Be $real -Because $stale
    }

    It 'has the words of its page' {
        $page.Synopsis, $page.Description | Should -Not -BeIn '', $null
        Get-Letter $help.Synopsis | Should -BeExactly (Get-Letter $page.Synopsis) -Because $stale
        Get-Letter $help.description.Text | Should -BeExactly (Get-Letter $page.Description) -Because $stale
        foreach ($parameter in $help.parameters.parameter) {
            $text = ($parameter.name -in $page.Shared ? $sharedText : $page.Parameters)[$parameter.name]
            $text | Should -Not -BeNullOrEmpty
            $page.Parameters[$parameter.name] | Should -BeExactly $text -Because $stale
            Get-Letter $parameter.description.Text | Should -BeExactly (Get-Letter $text) -Because $stale
        }
    }

    It 'does not offer -Online, which has no page to open' {
        Get-Help $Name | Out-String | Should -Not -Match '-Online'
    }

    It 'has the examples of its page, three at least' {
        $page.Examples.Count | Should -BeGreaterOrEqual 3
        $help.examples.example.code | Should -BeExactly $page.Examples.Values.ForEach({ (Split-Example $_).Code.Trim() }) -Because $stale
    }
}

Describe 'The manual' -Tag Once {
    It 'has the topic <_>' -ForEach 'about_JsonPath', 'about_JsonPathTools' {
        # Get-Help looks for topics only on the module path and in loaded modules.
        Get-Help $_ | Out-String | Should -Match "(?m)^\s+$_\r?$"
    }

    It 'links only to files and headings that exist' {
        $pages = @(Get-Item -LiteralPath (Get-RepositoryPath README.md)) + (Get-ChildItem -LiteralPath (Get-RepositoryPath docs) -Filter *.md -Recurse)
        $broken = foreach ($page in $pages) {
            $prose = [IO.File]::ReadAllText($page.FullName) -replace '(?ms)^```.*?^```' -replace '`[^`\n]*`'
            foreach ($link in [regex]::Matches($prose, '\]\((?!https?:)([^)#]*)#?([^)]*)\)')) {
                $file, $anchor = $link.Groups[1, 2].Value
                $target = $file ? (Join-Path $page.DirectoryName $file) : $page.FullName
                $exists = Test-Path -LiteralPath $target
                if ($exists -and $anchor) { $exists = $anchor -in ((Get-Content -LiteralPath $target) -match '^#' -replace '^#+ ' -replace '[^\w -]' -replace ' ', '-') }
                if (-not $exists) { "$($page.Name): $link" }
            }
        }
        $broken | Should -BeNullOrEmpty
    }
}
