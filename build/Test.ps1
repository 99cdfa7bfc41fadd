<#
.SYNOPSIS
Builds everything and runs every test: xunit and Pester on each vector width, and Pester in PowerShell 7.4 too.
.EXAMPLE
./build.ps1 Test engine, module
#>
[CmdletBinding()]
param(
    # Which runs: engine, module, module-7.4, and the first two with -no-avx512, -no-avx2 or -no-vectors. Wildcards are allowed.
    [string[]] $Run = '*'
)

$results = "$Root/artifacts/test-results"
$widths = [ordered] @{
    ''            = @{}
    '-no-vectors' = @{ DOTNET_EnableHWIntrinsic = '0' }
    '-no-avx2'    = @{ DOTNET_EnableAVX2 = '0' }
    '-no-avx512'  = @{ DOTNET_EnableAVX512 = '0' }
}

function New-PesterRun([string] $Name, [string] $Program, [hashtable] $Environment) {
    $arguments = '-NoProfile', '-NonInteractive', '-File', "$Root/tests/Hosts/Pester/Invoke-Suite.ps1", '-TallyPath', "$results/$Name.json"
    @{ Name = $Name; Program = $Program; Arguments = $arguments + @(if ($Name -ne 'module') { '-Repeat' }); Environment = $Environment }
}

function New-XunitRun([string] $Name, [hashtable] $Environment) {
    $assembly = "$Root/artifacts/bin/JsonPathTools.Engine.Tests/release/JsonPathTools.Engine.Tests.dll"
    $arguments = 'test', $assembly, '--results-directory', $results, '--logger', "trx;LogFileName=$Name.trx"
    @{ Name = $Name; Program = 'dotnet'; Arguments = $arguments; Environment = $Environment }
}

function Read-Tally([string] $Name) {
    if (Test-Path -LiteralPath "$results/$Name.json") { return Get-Content -LiteralPath "$results/$Name.json" | ConvertFrom-Json -AsHashtable }
    if (-not (Test-Path -LiteralPath "$results/$Name.trx")) { return @{ Passed = 0; Failed = 0; Skipped = 0 } }
    $counters = ([xml] (Get-Content -LiteralPath "$results/$Name.trx" -Raw)).TestRun.ResultSummary.Counters
    @{ Passed = [int] $counters.passed; Failed = [int] $counters.failed; Skipped = $counters.total - $counters.executed }
}

$runs = @(
    foreach ($width in $widths.Keys) { New-PesterRun "module$width" $Pwsh $widths[$width] }
    New-PesterRun module-7.4 "$Root/artifacts/bin/PowerShell74/release/$(Split-Path $Pwsh -Leaf)" @{}
    foreach ($width in $widths.Keys) { New-XunitRun "engine$width" $widths[$width] }
)
$chosen = $runs.Where({ Test-Selected $_.Name $Run })
if (-not $chosen) { throw "No run is named $Run. The runs are $($runs.Name -join ', ')." }

& "$PSScriptRoot/Build.ps1"
Restore-Pester
if ($chosen.Name -like 'engine*') { Build-Project tests/JsonPathTools.Engine.Tests }
if ($chosen.Name -contains 'module-7.4') { Build-Project tests/Hosts/PowerShell74 }
$null = New-EmptyFolder $results

$total = @{ Passed = 0; Failed = 0; Skipped = 0 }
$chosen | ForEach-Object -ThrottleLimit ([Environment]::ProcessorCount) -Parallel {
    Import-Module "$using:PSScriptRoot/Tasks.psm1"
    @{ Name = $_.Name } + (Invoke-Program $_.Program $_.Arguments $_.Environment)
} | ForEach-Object {
    $tally = Read-Tally $_.Name

    # A run that crashed, or found no test, has failed too.
    if ($_.ExitCode -ne 0 -or $tally.Passed -eq 0) { $tally.Failed = [Math]::Max($tally.Failed, 1) }
    $tally.Failed ? $_.Output : ($_.Output -split '\r?\n' -like 'Skipped: *')
    '{0,-18} {1,6} ok, {2} not ok, {3} skipped, in {4:0} s' -f $_.Name, $tally.Passed, $tally.Failed, $tally.Skipped, $_.Seconds
    foreach ($count in $tally.Keys) { $total[$count] += $tally[$count] }
}

"$($total.Passed) passed, $($total.Failed) failed"
if ($total.Failed) { exit 1 }
