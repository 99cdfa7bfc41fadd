<#
.SYNOPSIS
Builds everything and runs every test: xunit and Pester on each vector width, and Pester in PowerShell 7.4 too.
.DESCRIPTION
The runs windows (under Wine) and arm (under qemu) need Linux on x86-64, and run only when they are named.
What each run prints can be followed in artifacts/test-results.
.EXAMPLE
./build.ps1 Test engine, module
.EXAMPLE
./build.ps1 Test windows -Name EditedFiles, LocalSave
#>
[CmdletBinding()]
param(
    # Which runs, with wildcards: engine and module, each also with -no-avx512, -no-avx2 or -no-vectors; module-7.4;
    # windows and arm, each also with -engine or -module.
    [string[]] $Run = '*',
    # Only these tests: files of tests/Module without .Tests.ps1, and parts of the names of xunit tests.
    [string[]] $Name
)

Import-Module "$PSScriptRoot/Test/Emulators.psm1" -Force
$results = "$Root/artifacts/test-results"
$engineTests = "$Root/artifacts/bin/JsonPathTools.Engine.Tests/release/JsonPathTools.Engine.Tests.dll"
$only = @($Name -split ',' -ne '')
$widths = [ordered] @{
    ''            = @{}
    '-no-vectors' = @{ DOTNET_EnableHWIntrinsic = '0' }
    '-no-avx2'    = @{ DOTNET_EnableAVX2 = '0' }
    '-no-avx512'  = @{ DOTNET_EnableAVX512 = '0' }
}

function New-PesterRun([string] $Name, [string[]] $Command, [hashtable] $Environment, [string[]] $ExcludeTag) {
    $files = $only.Where({ Test-Path "$Root/tests/Module/$_.Tests.ps1" })
    if ($only -and -not $files) { return }
    $Command += '-NoProfile', '-NonInteractive', '-File', "$Root/tests/Hosts/Pester/Invoke-Suite.ps1"
    $Command += '-TallyPath', "$results/$Name.json"
    if ($files) { $Command += '-Name', ($files -join ',') }
    if ($ExcludeTag) { $Command += '-ExcludeTag', ($ExcludeTag -join ',') }
    @{ Name = $Name; Command = $Command; Environment = $Environment }
}

function New-XunitRun([string] $Name, [hashtable] $Environment) {
    $command = 'dotnet', 'test', $engineTests, '--results-directory', $results, '--logger', "trx;LogFileName=$Name.trx"
    if ($only) { $command += '--filter', ($only -join '|') }
    @{ Name = $Name; Command = $command; Environment = $Environment }
}

function New-EmulatedRun([string] $System) {
    $hasModule, $hasEngine = 'module', 'engine' | ForEach-Object {
        (Test-Selected $System $emulated) -or (Test-Selected "$System-$_" $emulated)
    }
    if (-not $hasModule -and -not $hasEngine) { return }

    $emulator = Get-Emulator $System
    if ($hasModule) {
        $shell = Build-EmulatedHost $emulator PlainPowerShell pwsh
        $environment = $emulator.Environment + @{ PSModulePath = '' }
        if ($emulator.StartsChildren) { $environment.JSONPATHTOOLS_PWSH = $shell -join "`n" }
        New-PesterRun "$System-module" $shell $environment $emulator.ExcludeTag |
            ConvertTo-EmulatedRun $emulator
    }
    if ($hasEngine) {
        $command = @(Build-EmulatedHost $emulator Xunit run-xunit; $engineTests; "$results/$System-engine.json"; $only)
        @{ Name = "$System-engine"; Command = $command; Environment = $emulator.Environment } |
            ConvertTo-EmulatedRun $emulator
    }
}

function Read-Tally([string] $Name) {
    $json, $trx = "$results/$Name.json", "$results/$Name.trx"
    if (Test-Path -LiteralPath $json) { return Get-Content -LiteralPath $json | ConvertFrom-Json -AsHashtable }
    if (-not (Test-Path -LiteralPath $trx)) { return @{ Passed = 0; Failed = 1; Skipped = 0 } }
    $counts = ([xml] (Get-Content -LiteralPath $trx -Raw)).TestRun.ResultSummary.Counters
    @{ Passed = [int] $counts.passed; Failed = [int] $counts.failed; Skipped = $counts.total - $counts.executed }
}

$emulated = @($Run -split ',' -match '^(windows|arm)')
$runs = @(
    foreach ($width in $widths.Keys) {
        New-PesterRun "module$width" (Get-PowerShellCommand) $widths[$width] ($width ? 'Once' : @())
    }
    New-PesterRun module-7.4 "$Root/artifacts/bin/PowerShell74/release/pwsh$($IsWindows ? '.exe' : '')" @{} Once
    foreach ($width in $widths.Keys) { New-XunitRun "engine$width" $widths[$width] }
)
$chosen = @($runs.Where({ Test-Selected $_.Name $Run }); New-EmulatedRun windows; New-EmulatedRun arm)
if (-not $chosen) { throw "No run is named $Run. The runs are $($runs.Name -join ', '), windows and arm." }

# An emulated run gets the precompiled code that ships for its platform.
$platforms = @($chosen.ForEach({ $_.Runtime }).Where({ $_ }) | Select-Object -Unique)
if ($platforms -and $chosen.Where({ -not $_.Runtime })) { $platforms += 'linux-x64' }
if ($platforms) { & "$PSScriptRoot/Build.ps1" -Platform $platforms } else { & "$PSScriptRoot/Build.ps1" }
Restore-Pester
if ($chosen.Name -like '*engine*') { Build-Project tests/JsonPathTools.Engine.Tests }
if ($chosen.Name -contains 'module-7.4') { Build-Project tests/Hosts/PowerShell74 }
$null = New-EmptyFolder $results

$total = @{ Passed = 0; Failed = 0; Skipped = 0 }
$chosen | ForEach-Object -ThrottleLimit ([Environment]::ProcessorCount) -Parallel {
    Import-Module "$using:PSScriptRoot/Tasks.psm1"
    $program, $arguments = $_.Command
    @{ Name = $_.Name } + (Invoke-Program $program $arguments $_.Environment "$using:results/$($_.Name).log")
} | ForEach-Object {
    $tally = Read-Tally $_.Name

    # A run that crashed has failed too, and so has one that found no test, unless -Name meant another run's.
    if ($_.ExitCode -ne 0 -or ($tally.Passed -eq 0 -and -not $only)) { $tally.Failed = [Math]::Max($tally.Failed, 1) }
    $tally.Failed ? $_.Output : ($_.Output -split '\r?\n' -like 'Skipped: *')
    '{0,-18} {1,6} ok, {2} not ok, {3} skipped, in {4:0} s' -f
    $_.Name, $tally.Passed, $tally.Failed, $tally.Skipped, $_.Seconds
    foreach ($count in $tally.Keys) { $total[$count] += $tally[$count] }
}

"$($total.Passed) passed, $($total.Failed) failed"
if ($total.Failed -or -not $total.Passed) { exit 1 }
