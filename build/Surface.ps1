<#
.SYNOPSIS
Records the cmdlets, with their parameters, positions and aliases, in tests/Module/Surface.txt.
#>
[CmdletBinding()]
param([switch] $NoBuild)

if (-not $NoBuild) { & "$PSScriptRoot/Build.ps1" }
$modules = "$Root/JsonPathTools.psd1", "$Root/tests/Module/Support/Surface.psm1"
$lines = & $Pwsh @PwshArguments -Command { Import-Module $args; Get-Surface } -args $modules
[IO.File]::WriteAllText("$Root/tests/Module/Surface.txt", ($lines -join "`n") + "`n")
