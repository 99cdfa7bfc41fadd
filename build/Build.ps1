<#
.SYNOPSIS
Compiles the module into bin/, after which Import-Module ./JsonPathTools.psd1 works.
#>
[CmdletBinding()]
param(
    # The platforms to compile for ahead of time, such as win-x64; * is all that ship, and none is quickest.
    [string[]] $Platform = ($IsWindows ? 'win-' : $IsMacOS ? 'osx-' : 'linux-') +
    [Runtime.InteropServices.RuntimeInformation]::ProcessArchitecture
)

Build-Project src/JsonPathTools

Clear-ModuleFolder "$Root/bin"
Get-ChildItem -LiteralPath "$Root/artifacts/bin/JsonPathTools/release" -Filter *.dll |
    Copy-Item -Destination "$Root/bin"

$shipped = 'win-x64', 'win-arm64', 'linux-x64', 'linux-arm64', 'osx-arm64'
foreach ($each in $shipped.Where({ Test-Selected $_ $Platform })) {
    $published = "$Root/artifacts/precompiled/$each"
    dotnet publish "$Root/build/Precompile" --runtime $each --output $published --verbosity quiet | Out-Host
    $folder = [IO.Directory]::CreateDirectory("$Root/bin/$each")
    Copy-Item -LiteralPath "$published/JsonPathTools.dll", "$published/JsonPathTools.Engine.dll" -Destination $folder
}
