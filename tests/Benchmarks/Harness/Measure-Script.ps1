<#
.SYNOPSIS
Times one PowerShell contender in this process, and prints its first and best time and its peak memory as JSON.
#>
param(
    [string] $Script,
    # Runs once before, untimed.
    [string] $Setup,
    # Turns $result into the strings that the contenders must agree on, untimed.
    [string] $Answer,
    [string] $File,
    [int] $MinRuns,
    [double] $Seconds,
    [string] $AnswerPath
)

$ErrorActionPreference = 'Stop'
$ProgressPreference = 'SilentlyContinue'
. ([scriptblock]::Create($Setup))
$work = [scriptblock]::Create($Script)
$times = [Collections.Generic.List[double]]::new()
$total = [Diagnostics.Stopwatch]::StartNew()
while ($times.Count -lt $MinRuns -or $total.Elapsed.TotalSeconds -lt $Seconds) {
    $result = $null
    [GC]::Collect()
    $clock = [Diagnostics.Stopwatch]::StartNew()
    $result = & $work
    $times.Add($clock.Elapsed.TotalSeconds)
}

$peak = [Diagnostics.Process]::GetCurrentProcess().PeakWorkingSet64
[IO.File]::WriteAllLines($AnswerPath, [string[]] @(. ([scriptblock]::Create($Answer))))
@{ First = $times[0]; Best = [Linq.Enumerable]::Min($times); Peak = $peak } | ConvertTo-Json
