<#
.SYNOPSIS
Lays out what ships in artifacts/package/JsonPathTools, with its .nupkg beside it, and gives that folder's path.
#>
[CmdletBinding()]
param(
    [switch] $NoBuild,
    # Compiles ahead of time for this platform alone, and not for all.
    [switch] $ThisPlatform,
    # The folder alone, without the .nupkg, which needs PSResourceGet 1.1.
    [switch] $NoArchive
)

$platforms = $ThisPlatform ? @{} : @{ Platform = '*' }
if (-not $NoBuild) { & "$PSScriptRoot/Build.ps1" @platforms }
$output = New-EmptyFolder "$Root/artifacts/package"
$module = New-EmptyFolder "$output/JsonPathTools"
foreach ($item in 'JsonPathTools.psd1', 'JsonPathTools.Format.ps1xml', 'LICENSE', 'bin', 'en-US') {
    Copy-Item -LiteralPath "$Root/$item" -Destination $module -Recurse
}
Get-ChildItem -LiteralPath "$module/bin" -Recurse -Filter *.replaced | Remove-Item

if (-not $NoArchive) { Compress-PSResource -Path $module -DestinationPath $output }
$module
