<#
.SYNOPSIS
Publishes the package to a registered repository. The key, where one is needed, comes from JSONPATHTOOLS_API_KEY.
.EXAMPLE
./build.ps1 Publish -Repository PSGallery
#>
[CmdletBinding()]
param(
    # A name that Get-PSResourceRepository lists. There is no default, so that nothing is published by accident.
    [Parameter(Mandatory)] [string] $Repository,
    [switch] $NoBuild
)

$key = $env:JSONPATHTOOLS_API_KEY ? @{ ApiKey = $env:JSONPATHTOOLS_API_KEY } : @{}
$module = & "$PSScriptRoot/Package.ps1" -NoBuild:$NoBuild -NoArchive
Publish-PSResource -Path $module -Repository $Repository @key
"Published JsonPathTools $(Get-ModuleVersion) to $Repository."
