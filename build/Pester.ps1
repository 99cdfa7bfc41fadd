<#
.SYNOPSIS
Runs some of the Pester tests on the built module.
.EXAMPLE
./build.ps1 Pester Output -Filter '*decimal*' -NoBuild
#>
[CmdletBinding()]
param(
    # Files of tests/Module, without .Tests.ps1; wildcards and commas are allowed.
    [string[]] $Name = '*',
    # Only the tests whose full name is like this.
    [string] $Filter = '*',
    [switch] $NoBuild
)

if (-not $NoBuild) { & "$PSScriptRoot/Build.ps1" }
Restore-Pester
& $Pwsh @PwshArguments -File "$Root/tests/Hosts/Pester/Invoke-Suite.ps1" -Name "$($Name -join ',')" -Filter "$Filter"
