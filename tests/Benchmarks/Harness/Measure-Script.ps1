<#
.SYNOPSIS
Times one PowerShell contender in this process, and prints its first and best time and its peak memory as JSON.
#>
param(
    [string] $Script,
    # A manifest to import first.
    [string] $Module,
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
$work, $prepare = [scriptblock]::Create($Script), [scriptblock]::Create($Setup)
$times = [Collections.Generic.List[double]]::new()
$total = [Diagnostics.Stopwatch]::StartNew()
$clock = [Diagnostics.Stopwatch]::StartNew()

# Nothing untimed may stand between the import and the first call, since the module warms up in the background.
if ($Module) { Import-Module $Module }
$import = $clock.Elapsed.TotalSeconds
if ($Setup) { . $prepare }
while ($true) {
    $clock.Restart()
    $result = & $work
    $times.Add($clock.Elapsed.TotalSeconds)
    if ($times.Count -ge $MinRuns -and $total.Elapsed.TotalSeconds -ge $Seconds) { break }
    $result = $null
    [GC]::Collect()
}

$peak = [Diagnostics.Process]::GetCurrentProcess().PeakWorkingSet64
[cultureinfo]::CurrentCulture = [cultureinfo]::InvariantCulture
[IO.File]::WriteAllLines($AnswerPath, [string[]] @(. ([scriptblock]::Create($Answer))))
@{ Import = $import; First = $times[0]; Best = [Linq.Enumerable]::Min($times); Peak = $peak } | ConvertTo-Json
