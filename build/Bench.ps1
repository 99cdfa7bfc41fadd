<#
.SYNOPSIS
Times the module against its peers, checks that their answers agree, and prints the ratios against the targets.
.DESCRIPTION
The rows are in tests/Benchmarks/Rows, one group a file. The report is also saved as artifacts/bench/report.md, and
the data is kept beside it. The peers duckdb, jq and jaq are taken from PATH; one that is missing is left out.
.EXAMPLE
./build.ps1 Bench jobs
.EXAMPLE
./build.ps1 Bench jobs/group, jobs/csv -Without jq, jaq, '*one core' -Seconds 1 -NoBuild
.EXAMPLE
./build.ps1 Bench query/field -Data ../samples -Contender JsonPathTools -Baseline HEAD~5
.EXAMPLE
./build.ps1 Bench scale, records -Scale 0.01
#>
[CmdletBinding()]
param(
    # Groups, or rows as group/row, with wildcards. The group engine is BenchmarkDotNet's.
    # The groups scale and records, which read files of 5 GB, run only when they are named.
    [string[]] $Row = '*',
    # A real file, or a folder of them, whose records are scaled up in place of the generated ones.
    [string] $Data,
    [string[]] $Layout = ('indented', 'minified'),
    [string[]] $Contender = '*',
    # Contenders to leave out.
    [string[]] $Without = @(),
    # Another build to measure beside this one: a commit, or the folder of a built module.
    [string] $Baseline,
    # Multiplies the size of every generated or scaled file.
    [double] $Scale = 1,
    # How long a contender is run again in each turn, for its best time.
    [double] $Seconds = 3,
    [ValidateRange(1, 100)] [int] $Turns = 3,
    # Only builds and writes the data, so that a later run with -NoBuild starts at once.
    [switch] $Prepare,
    [switch] $NoBuild
)

[cultureinfo]::CurrentCulture = [cultureinfo]::InvariantCulture
$Work = [IO.Directory]::CreateDirectory("$Root/artifacts/bench/data").Parent.FullName
$benchmarks = "$Root/tests/Benchmarks"
. "$benchmarks/Harness/Data.ps1"
. "$benchmarks/Harness/Contenders.ps1"
. "$benchmarks/Harness/Report.ps1"

# A row's Define block sees $Source and $Layout. Each says which of them vary; otherwise it gets the first.
$rows = [Collections.Generic.List[hashtable]]::new()
function Add-Row([string] $Name, [scriptblock] $Define, [string[]] $Each) {
    $group = Split-Path $Define.File -LeafBase
    $patterns = $group -in 'scale', 'records' ? @($Row -split ',' -like "$group*") : $Row
    if ((Test-Selected $group $patterns) -or (Test-Selected "$group/$Name" $patterns)) {
        $rows.Add(@{ Name = "$group/$Name"; Define = $Define; Each = $Each })
    }
}

function Get-Source {
    if (-not $Data) { return @{ Name = 'generated'; Path = 'generated' } }
    $files = Get-ChildItem -LiteralPath $Data -File | Where-Object Extension -In '.json', '.jsonl', '.ndjson'
    foreach ($file in $files) {
        $source = @{ Name = $file.BaseName; Path = $file.FullName }
        if (Get-ScaledData $source minified 1) { $source }
        else { Write-Warning "$file is left out: it has no records with a string and a number." }
    }
}

function Invoke-Row([string] $Name, [hashtable] $Definition) {
    if ($Prepare) { return "$Name is ready." }
    if ($baselineManifest) {
        $Definition.Contenders += New-BaselineContender $Definition.Contenders[0] $baselineManifest
        $Definition.Targets = @($Definition.Targets; @{ Peer = 'baseline'; AtMost = 1 }).Where({ $_ })
    }
    Measure-Row $Name $Definition { $_.Name -eq 'baseline' -or (Test-Chosen $_.Name) } $faults
}

$wanted, $unwanted = $Contender, $Without
function Test-Chosen([string] $Name) { (Test-Selected $Name $wanted) -and -not (Test-Selected $Name $unwanted) }

foreach ($group in Get-ChildItem -LiteralPath "$benchmarks/Rows") { . $group }
$runsEngine = Test-Selected engine $Row
if (-not $rows -and -not $runsEngine) {
    throw "No row is named $Row. The groups are engine and the files of tests/Benchmarks/Rows."
}
if (-not $NoBuild) {
    & "$PSScriptRoot/Build.ps1"
    Build-Project tests/Benchmarks
}

$baselineManifest = if ($Baseline) { Get-BaselineManifest $Baseline }
$sources = @(Get-Source)
if (-not $sources) { throw "$Data has no usable .json, .jsonl or .ndjson file." }
$layouts = $Layout -split ','
$faults = [Collections.Generic.List[string]]::new()
& {
    Format-Machine
    foreach ($each in $rows) {
        foreach ($Source in $each.Each -contains 'Source' ? $sources : $sources[0]) {
            foreach ($Layout in $each.Each -contains 'Layout' ? $layouts : $layouts[0]) {
                Invoke-Row $each.Name (& $each.Define)
            }
        }
    }

    if ($runsEngine -and -not $Prepare) { Measure-Engine $sources[0] }
} | Tee-Object -LiteralPath "$Work/report.md"

if ($faults) { throw "The benchmark is not sound: $($faults -join '; ')." }
