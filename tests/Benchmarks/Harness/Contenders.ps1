# The kinds of contender. Each runs in a process of its own, so that its peak memory and its first run are its own.
# A contender is a name, a command and a Measure block. The block writes the answer to $AnswerPath, and gives First,
# Best and Peak, or nothing if the contender is not installed.
# If its work is a new document, ReadBack is a second, untimed contender that takes the answer from there.

$Compiled = "$Root/artifacts/bin/JsonPathTools.Benchmarks/release/JsonPathTools.Benchmarks.dll"
$AnswerPath = "$Work/answer.txt"
$Manifest = "$Root/JsonPathTools.psd1"

# For the end of a pipeline: counts what arrives, and keeps none of it.
$CountItems = '& { begin { $count = 0 } process { $count++ } end { $count } }'

function Invoke-Checked([string] $Program, [string[]] $Arguments, [hashtable] $Environment = @{}) {
    $run = Invoke-Program $Program $Arguments $Environment
    if ($run.ExitCode -ne 0) { throw "$Program failed with exit code $($run.ExitCode): $($run.Output)" }
    $run
}

# A contender that takes its own times, and prints them as JSON on its last lines.
function New-SelfTimedContender([string] $Name, [string[]] $Command) {
    @{
        Name    = $Name
        Command = $Command
        Measure = {
            $program, $arguments = $args[0].Command
            $output = (Invoke-Checked $program $arguments ($args[0].Environment ?? @{})).Output
            if ($output) { $output.Substring($output.LastIndexOf('{')) | ConvertFrom-Json -AsHashtable }
        }
    }
}

# A script in a pwsh of its own, which sees the file as $File. Calls is how many times the script does the work.
function New-ScriptContender(
    [string] $Name, [string] $Script, [string] $File, [string] $Setup, [string] $Answer = '$result',
    [int] $Calls = 1, [double] $Seconds = $Seconds, [switch] $Once, [int] $MinRuns = 2
) {
    if ($Calls -gt 1) { $Script = "foreach (`$call in 1..$Calls) { `$value = $Script }; `$value" }
    $command = @(
        $Pwsh; $PwshArguments; '-File', "$PSScriptRoot/Measure-Script.ps1"
        if ($Name -like 'JsonPathTools*') { '-Module', $Manifest }
        '-Script', $Script, '-Setup', $Setup, '-Answer', $Answer, '-File', $File, '-AnswerPath', $AnswerPath
        '-MinRuns', ($Once ? 1 : $MinRuns), '-Seconds', ($Once ? 0 : $Seconds)
    )
    (New-SelfTimedContender $Name $command) + @{ Calls = $Calls }
}

function New-CompiledContender([string] $Name, [string] $Question, [hashtable] $Data, [string] $File = $Data.Path) {
    $arguments = 'peer', $Name, $Question, ($Data | ConvertTo-Json), $File, $Seconds, $AnswerPath
    New-SelfTimedContender $Name ('dotnet', $Compiled + $arguments)
}

function New-SimdjsonContender([string] $Question, [hashtable] $Data) {
    $field, $number = "/$($Data.Field -join '/')", "/$($Data.Number -join '/')"
    @{
        Name      = 'simdjson'
        Arguments = $Question, $Data.Path, $field, $number, $Data.Threshold, $Seconds, $AnswerPath
        Measure   = {
            $source, $driver = "$PSScriptRoot/../Peers/simdjson.cpp", "$Work/simdjson"
            if (-not (Test-Path -LiteralPath $driver -NewerThan (Get-Item -LiteralPath $source).LastWriteTime)) {
                if ($IsWindows -or -not (Get-Command c++ -ErrorAction Ignore)) { return }
                $compiler = Invoke-Program c++ '-O3', '-DNDEBUG', '-std=c++17', $source, '-lsimdjson', '-o', $driver
                if ($compiler.ExitCode -ne 0) { return }
            }
            (Invoke-Checked $driver $args[0].Arguments).Output | ConvertFrom-Json -AsHashtable
        }
    }
}

# A whole process, start-up included, whose output is its answer. Peak memory needs GNU time.
function New-ProcessContender(
    [string] $Name, [string] $Program, [string[]] $Arguments, [int] $MinRuns = 2, [double] $Seconds = $Seconds
) {
    @{
        Name    = $Name
        Command = @($Program) + $Arguments
        Needs   = @($Program)
        MinRuns = $MinRuns
        Seconds = $Seconds
        Measure = {
            $contender = $args[0]
            if ($contender.Needs.Where({ -not (Get-Command $_ -ErrorAction Ignore) })) { return }
            $timer = @(if ($IsLinux -and (Test-Path /usr/bin/time)) { '/usr/bin/time', '-f', '%M', '-o', "$Work/peak" })
            $program, $arguments = $timer + $contender.Command
            $times = @()
            do {
                $run = Invoke-Checked $program $arguments
                $times += $run.Seconds
                $all = $times | Measure-Object -Sum -Minimum
            } while ($all.Count -lt $contender.MinRuns -or $all.Sum -lt $contender.Seconds)
            [IO.File]::WriteAllText($AnswerPath, $run.Output)
            @{ First = $times[0]; Best = $all.Minimum; Peak = $timer ? 1KB * (Get-Content "$Work/peak") : $null }
        }
    }
}

function New-FreshPwshContender([string] $Name, [string] $Script, [int] $MinRuns = 5) {
    if ($Name -like 'JsonPathTools*') { $Script = "Import-Module $(Format-Quoted $Manifest); $Script" }
    New-ProcessContender $Name $Pwsh ($PwshArguments + '-Command', $Script) $MinRuns
}

# A contender that is there for its time or memory alone: its answer is not compared.
filter AsYardstick { $_ + @{ IsYardstick = $true } }

# The runtime then counts one core. Where there is taskset, the compiler and the collector get no other either.
filter OnOneCore {
    if (Get-Command taskset -ErrorAction Ignore) { $_.Command = @('taskset', '-c', '0') + $_.Command }
    $_ + @{ Environment = @{ DOTNET_PROCESSOR_COUNT = '1' } }
}

# The same work with another build of the module.
function New-BaselineContender([hashtable] $Ours, [string] $OtherManifest) {
    $twin = $Ours.Clone()
    $twin.Name = 'baseline'
    $twin.Command = $Ours.Command.ForEach({
            $_ -eq $Manifest ? $OtherManifest : $_.Replace((Format-Quoted $Manifest), (Format-Quoted $OtherManifest))
        })
    $twin
}

# The manifest of a built module's folder, or of a commit, which is built once.
function Get-BaselineManifest([string] $FolderOrCommit) {
    $given = Join-Path $FolderOrCommit JsonPathTools.psd1
    if (Test-Path -LiteralPath $given) { return Convert-Path -LiteralPath $given }

    $folder = "$Work/baseline-$(git -C $Root rev-parse --short --verify "$FolderOrCommit^{commit}")"
    if (-not (Test-Path -LiteralPath "$folder/bin")) {
        git -C $Root archive --output "$folder.zip" $FolderOrCommit
        [IO.Compression.ZipFile]::ExtractToDirectory("$folder.zip", (New-EmptyFolder $folder))
        $null = Invoke-Checked $Pwsh ($PwshArguments + '-File', "$folder/build.ps1", 'Build')
    }
    "$folder/JsonPathTools.psd1"
}

# A row that holds one run of a script to flat memory.
function New-MemoryRow([string] $Title, [hashtable] $Data, [string] $Script, [string] $Answer, [string] $Expected) {
    @{
        Title      = "$Title, $(Format-FileSize $Data.Path)"
        Expected   = $Expected
        Targets    = @{ Peer = 'an idle pwsh'; MemoryAbove = 100e6 }
        Contenders = @(
            New-ScriptContender JsonPathTools $Script $Data.Path -Answer $Answer -Once
            New-ScriptContender 'an idle pwsh' '$null' -Once | AsYardstick
        )
    }
}

# Answers agree if they have the same lines in any order, since peers walk descendants in different orders.
function Get-AnswerDigest {
    $lines = [IO.File]::ReadAllLines($AnswerPath)
    [Array]::Sort($lines, [StringComparer]::Ordinal)
    if ($lines.Count -eq 1 -and $lines[0].Length -le 100) { return $lines[0] }
    $hash = [Security.Cryptography.SHA256]::HashData([Text.Encoding]::UTF8.GetBytes($lines -join "`n"))
    "$($lines.Count) lines, $([Convert]::ToHexString($hash, 0, 4))"
}
