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

    It 'loads the assemblies that were compiled for this platform, where there are any' {
        $system = $IsWindows ? 'win' : $IsMacOS ? 'osx' : 'linux'
        $platform = "$system-$([Runtime.InteropServices.RuntimeInformation]::ProcessArchitecture)".ToLower()
        $expected = (Test-Path -LiteralPath (Get-RepositoryPath "bin/$platform")) ? $platform : 'bin'
        ($assembly, [JsonPathTools.JsonPath].Assembly).Location | Split-Path | Split-Path -Leaf |
            Should -Be $expected, $expected
    }

    It 'falls back on the portable assemblies where those of the platform cannot be loaded' -Tag Once {
        $copy = (New-Item -ItemType Directory (Join-Path $TestDrive broken)).FullName
        $parts = 'JsonPathTools.psd1', 'JsonPathTools.Format.ps1xml', 'bin' | ForEach-Object { Get-RepositoryPath $_ }
        Copy-Item -LiteralPath $parts -Destination $copy -Recurse
        foreach ($platform in 'win-x64', 'win-arm64', 'linux-x64', 'linux-arm64', 'osx-arm64') {
            $null = New-Item -Path "$copy/bin/$platform/JsonPathTools.Engine.dll" -Value 'no assembly' -Force
        }
        Invoke-NewPowerShell { Import-Module $args[0]; '[7]' | Get-JsonValue '[0]' } "$copy/JsonPathTools.psd1" |
            Should -Be 7
    }

    It 'needs nothing but itself, the runtime and PowerShell' {
        $references = ($assembly, [JsonPathTools.JsonPath].Assembly).GetReferencedAssemblies().Name
        $references -notmatch '^(System\b|netstandard$|JsonPathTools\.Engine$|Microsoft\.Win32\.Primitives$)' | Should -BeNullOrEmpty
    }
}
