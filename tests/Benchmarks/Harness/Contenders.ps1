# The kinds of contender. Each runs in a process of its own, so that its peak memory and its first run are its own.
# A contender is a name and a Measure block, which writes its answer to $AnswerPath and gives First, Best and Peak, or nothing if it is not installed.
# If its work is a new document, ReadBack is a second, untimed contender that takes the answer from there.

$Compiled = "$Root/artifacts/bin/JsonPathTools.Benchmarks/release/JsonPathTools.Benchmarks.dll"
$AnswerPath = "$Work/answer.txt"
$ImportModule = "Import-Module $(Format-Quoted "$Root/JsonPathTools.psd1")"

function Invoke-Checked([string] $Program, [string[]] $Arguments) {
    $run = Invoke-Program $Program $Arguments
    if ($run.ExitCode -ne 0) { throw "$Program failed with exit code $($run.ExitCode): $($run.Output)" }
    $run
}

# A script in a warm pwsh, which sees the file as $File. Calls is how many times the script does the work.
function New-ScriptContender([string] $Name, [string] $Script, [string] $File, [string] $Setup, [string] $Answer = '$result', [int] $Calls = 1, [double] $Seconds = $Seconds, [switch] $Once) {
    if ($Name -like 'JsonPathTools*') { $Setup = "$ImportModule; $Setup" }
    if ($Calls -gt 1) { $Script = "foreach (`$call in 1..$Calls) { `$value = $Script }; `$value" }
    @{
        Name      = $Name
        Calls     = $Calls
        Arguments = $PwshArguments + '-File', "$PSScriptRoot/Measure-Script.ps1", '-Script', $Script, '-Setup', $Setup, '-Answer', $Answer,
        '-File', $File, '-MinRuns', ($Once ? 1 : 2), '-Seconds', ($Once ? 0 : $Seconds), '-AnswerPath', $AnswerPath
        Measure   = { (Invoke-Checked $Pwsh $args[0].Arguments).Output | ConvertFrom-Json -AsHashtable }
    }
}

function New-CompiledContender([string] $Name, [string] $Question, [hashtable] $Data, [string] $File = $Data.Path) {
    @{
        Name      = $Name
        Arguments = $Compiled, 'peer', $Name, $Question, ($Data | ConvertTo-Json), $File, $Seconds, $AnswerPath
        Measure   = { (Invoke-Checked dotnet $args[0].Arguments).Output | ConvertFrom-Json -AsHashtable }
    }
}

function New-SimdjsonContender([string] $Question, [hashtable] $Data) {
    @{
        Name      = 'simdjson'
        Arguments = $Question, $Data.Path, "/$($Data.Field -join '/')", "/$($Data.Number -join '/')", $Data.Threshold, $Seconds, $AnswerPath
        Measure   = {
            $source, $driver = "$PSScriptRoot/../Peers/simdjson.cpp", "$Work/simdjson"
            if (-not (Test-Path -LiteralPath $driver -NewerThan (Get-Item -LiteralPath $source).LastWriteTime)) {
                if ($IsWindows -or -not (Get-Command c++ -ErrorAction Ignore)) { return }
                if ((Invoke-Program c++ '-O3', '-DNDEBUG', '-std=c++17', $source, '-lsimdjson', '-o', $driver).ExitCode -ne 0) { return }
            }
            (Invoke-Checked $driver $args[0].Arguments).Output | ConvertFrom-Json -AsHashtable
        }
    }
}

# A whole process, start-up included, whose output is its answer. Peak memory needs GNU time.
function New-ProcessContender([string] $Name, [string] $Program, [string[]] $Arguments, [int] $MinRuns = 2) {
    @{
        Name    = $Name
        Command = @($Program) + $Arguments
        MinRuns = $MinRuns
        Measure = {
            $contender = $args[0]
            if (-not (Get-Command $contender.Command[0] -ErrorAction Ignore)) { return }
            $hasTime = $IsLinux -and (Test-Path /usr/bin/time)
            $program, $arguments = @(if ($hasTime) { '/usr/bin/time', '-f', '%M', '-o', "$Work/peak.txt" }) + $contender.Command
            $times = @()
            do {
                $run = Invoke-Checked $program $arguments
                $times += $run.Seconds
            } while ($times.Count -lt $contender.MinRuns -or ($times | Measure-Object -Sum).Sum -lt $Seconds)
            [IO.File]::WriteAllText($AnswerPath, $run.Output)
            @{ First = $times[0]; Best = ($times | Measure-Object -Minimum).Minimum; Peak = $hasTime ? 1KB * (Get-Content -LiteralPath "$Work/peak.txt") : $null }
        }
    }
}

function New-FreshPwshContender([string] $Name, [string] $Script, [int] $MinRuns = 5) {
    if ($Name -like 'JsonPathTools*') { $Script = "$ImportModule; $Script" }
    New-ProcessContender $Name $Pwsh ($PwshArguments + '-Command', $Script) $MinRuns
}

# A contender that is there for its time or memory alone: its answer is not compared.
filter AsYardstick { $_ + @{ IsYardstick = $true } }

# Answers agree if they have the same lines in any order, since peers walk descendants in different orders.
function Get-AnswerDigest {
    $lines = [IO.File]::ReadAllLines($AnswerPath)
    [Array]::Sort($lines, [StringComparer]::Ordinal)
    if ($lines.Count -eq 1 -and $lines[0].Length -le 40) { return $lines[0] }
    $hash = [Security.Cryptography.SHA256]::HashData([Text.Encoding]::UTF8.GetBytes($lines -join "`n"))
    "$($lines.Count) lines, $([Convert]::ToHexString($hash, 0, 4))"
}
