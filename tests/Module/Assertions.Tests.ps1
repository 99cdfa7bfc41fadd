Describe 'Add-JsonShouldOperator' {
    It 'passes its cases and the example of the manual under Pester <Major>' -ForEach @{ Major = 5; Tests = 46 }, @{ Major = 6; Tests = 88 } {
        $example = [regex]::Match((Get-Content -Raw (Get-RepositoryPath 'docs/testing.md')), '(?s)```powershell\s+(BeforeAll .*?)```').Groups[1].Value
        $files = (Get-RepositoryPath 'tests/Module/Support/ShouldOperators.Cases.ps1'), (New-TestFile $example 'Orders.Tests.ps1')

        Invoke-NewPowerShell {
            Import-Module $args[0], $args[1]
            $result = Invoke-Pester -Path $args[2], $args[3] -Output None -PassThru
            $result.Failed | ForEach-Object { "$($_.ExpandedPath): $($_.ErrorRecord)" }
            "$($result.PassedCount) passed"
        } (@((Get-RepositoryPath 'JsonPathTools.psd1'), (Get-PesterPath $Major)) + $files) | Should -Be "$Tests passed"
    }

    It 'says that Pester is missing, which the module itself does not need' -Tag Once {
        Invoke-NewPowerShell {
            $env:PSModulePath = Join-Path $PSHOME 'Modules'
            Import-Module $args[0] -ErrorAction Stop
            try { Add-JsonShouldOperator } catch { $_.FullyQualifiedErrorId }
        } (Get-RepositoryPath 'JsonPathTools.psd1') | Should -BeLike 'PesterNotFound,*'
    }
}
