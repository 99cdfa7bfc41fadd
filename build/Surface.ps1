<#
.SYNOPSIS
Records the cmdlets, with their parameters, positions and aliases, in tests/Module/Surface.txt.
#>
[CmdletBinding()]
param([switch] $NoBuild)

if (-not $NoBuild) { & "$PSScriptRoot/Build.ps1" }
$lines = & $Pwsh -NoProfile -Command { Import-Module $args; Get-Surface } -args "$Root/JsonPathTools.psd1", "$Root/tests/Module/Support/Surface.psm1"
[IO.File]::WriteAllText("$Root/tests/Module/Surface.txt", ($lines -join "`n") + "`n")
