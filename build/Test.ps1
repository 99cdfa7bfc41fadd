<#
.SYNOPSIS
Builds the module and runs every test.
#>
[CmdletBinding()]
param()

dotnet test "$Root/tests/JsonPathTools.Engine.Tests" --configuration Release
& "$PSScriptRoot/Pester.ps1"
