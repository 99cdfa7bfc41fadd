#Requires -Version 7.4
<#
.SYNOPSIS
Runs one task of the build folder. What follows the task's name goes to the task.
.EXAMPLE
./build.ps1 Test
.EXAMPLE
./build.ps1 Pester Output -NoBuild
.EXAMPLE
Get-Help ./build/Bench.ps1
#>
param([string] $Task = 'Build')

$ErrorActionPreference = 'Stop'
$PSNativeCommandUseErrorActionPreference = $true
$ProgressPreference = 'SilentlyContinue'

$tasks = (Get-ChildItem -LiteralPath "$PSScriptRoot/build" -Filter *.ps1).BaseName
$name = $tasks.Where({ $_ -eq $Task })
if (-not $name) { throw "There is no task '$Task'. The tasks are $($tasks -join ', ')." }

Import-Module "$PSScriptRoot/build/Tasks.psm1" -Force
& "$PSScriptRoot/build/$name.ps1" @args
exit $LASTEXITCODE
