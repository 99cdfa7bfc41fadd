<#
.SYNOPSIS
Brings the pages in docs/cmdlets in line with the cmdlets, and generates the MAML in en-US from them.
Needs the module Microsoft.PowerShell.PlatyPS 1.0 or later.
#>
[CmdletBinding()]
param([switch] $NoBuild)

if (-not (Get-Module Microsoft.PowerShell.PlatyPS -ListAvailable)) {
    throw 'This task needs PlatyPS: Install-PSResource Microsoft.PowerShell.PlatyPS'
}
if (-not $NoBuild) { & "$PSScriptRoot/Build.ps1" }

# In a child process, so that this one does not hold the assemblies that the next build replaces.
& $Pwsh @PwshArguments -File "$PSScriptRoot/Help/Export-Help.ps1"
