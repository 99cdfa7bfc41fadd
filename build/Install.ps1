<#
.SYNOPSIS
Builds the module and puts it on the current user's module path, where every new pwsh finds it.
#>
[CmdletBinding()]
param(
    # Another folder of modules.
    [string] $Destination,
    [switch] $NoBuild
)

$Destination = if ($Destination) { $PSCmdlet.GetUnresolvedProviderPathFromPSPath($Destination) }
elseif ($IsWindows) { Join-Path ([Environment]::GetFolderPath('MyDocuments')) PowerShell Modules }
else { Join-Path ($env:XDG_DATA_HOME ? $env:XDG_DATA_HOME : "$HOME/.local/share") powershell Modules }

$module = & "$PSScriptRoot/Package.ps1" -NoBuild:$NoBuild -NoArchive -ThisPlatform
$installed = Join-Path $Destination JsonPathTools (Get-ModuleVersion)
Clear-ModuleFolder $installed
Get-ChildItem -LiteralPath $module | Copy-Item -Destination $installed -Recurse -Force
"Installed JsonPathTools in $installed. A pwsh that has already loaded it keeps the old code until it is restarted."
