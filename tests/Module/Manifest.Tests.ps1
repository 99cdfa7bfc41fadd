Describe 'The manifest' {
    BeforeAll {
        $manifest = Get-RepositoryPath JsonPathTools.psd1
    }

    It 'has the version of the assemblies' {
        (Test-ModuleManifest $manifest).Version.ToString() | Should -Be ([JsonPathTools.JsonType].Assembly.GetName().Version.ToString(3))
    }

    It 'makes <Type> known before any cmdlet has run' -ForEach @(
        @{ Type = 'JsonPathTools.JsonType' }
    ) {
        $name = Invoke-NewPowerShell { Import-Module $args[0]; ($args[1] -as [type]).FullName } $manifest, $Type
        $name | Should -BeExactly $Type
    }
}
