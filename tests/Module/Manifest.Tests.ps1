Describe 'The module' {
    BeforeAll {
        Import-Module "$PSScriptRoot/Support/Surface.psm1"
        $manifest = Get-RepositoryPath JsonPathTools.psd1
        $assembly = (Get-Command Get-JsonValue).ImplementingType.Assembly
    }

    It 'has one version in its manifest and its assemblies' {
        (Get-Module JsonPathTools).Version.ToString() | Should -Be $assembly.GetName().Version.ToString(3)
    }

    It 'exports just the cmdlets that it defines' {
        $defined = $assembly.ExportedTypes.ForEach({ $_.GetCustomAttributes([Management.Automation.CmdletAttribute], $false) }).ForEach({ "$($_.VerbName)-$($_.NounName)" })
        (Import-PowerShellDataFile -LiteralPath $manifest).CmdletsToExport | Should -BeExactly ($defined | Sort-Object)
    }

    It 'has the cmdlets and parameters that are on record' {
        $changes = Compare-Object (Get-Content -LiteralPath "$PSScriptRoot/Surface.txt") (Get-Surface) -CaseSensitive
        $changes | ForEach-Object { "$($_.SideIndicator) $($_.InputObject)" } | Should -BeNullOrEmpty -Because 'build.ps1 Surface records a change that is meant'
    }

    It 'knows [JsonPathTools.JsonPath] before any cmdlet has run' {
        Invoke-NewPowerShell { Import-Module $args[0]; ([JsonPathTools.JsonPath] 'a.b').IsSingular } $manifest | Should -Be 'True'
    }

    It 'needs nothing but itself, the runtime and PowerShell' {
        $references = ($assembly, [JsonPathTools.JsonPath].Assembly).GetReferencedAssemblies().Name
        $references -notmatch '^(System\b|netstandard$|JsonPathTools\.Engine$|Microsoft\.Win32\.Primitives$)' | Should -BeNullOrEmpty
    }
}
