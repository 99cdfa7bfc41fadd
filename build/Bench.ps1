<#
.SYNOPSIS
Times the module against its peers, checks that their answers agree, and prints the ratios against the targets.
The report is also saved as artifacts/bench/report.md. The rows are in tests/Benchmarks/Rows, one group a file.
.EXAMPLE
./build.ps1 Bench -Data ../samples
.EXAMPLE
./build.ps1 Bench query/field -Layout indented -Contender JsonPathTools, JsonDocument -NoBuild
.EXAMPLE
./build.ps1 Bench scale -Scale 0.01
#>
[CmdletBinding()]
param(
    # Groups, or rows as group/row, with wildcards. The group engine is BenchmarkDotNet's; scale runs only when asked for.
    [string[]] $Row = ('query', 'stream', 'convert', 'edit', 'start', 'engine'),
    # A real file, or a folder of them, whose records are scaled up in place of the generated ones.
    [string] $Data,
    [string[]] $Layout = ('indented', 'minified'),
    [string[]] $Contender = '*',
    # Multiplies the size of every generated or scaled file.
    [double] $Scale = 1,
    # How long a contender is run again in each turn, for its best time; it runs twice at least.
    [double] $Seconds = 3,
    [ValidateRange(1, 100)] [int] $Turns = 3,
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
    if ((Test-Selected $group $Row) -or (Test-Selected "$group/$Name" $Row)) { $rows.Add(@{ Name = "$group/$Name"; Define = $Define; Each = $Each }) }
}

function Get-Source {
    if (-not $Data) { return @{ Name = 'generated'; Path = 'generated' } }
    foreach ($file in Get-ChildItem -LiteralPath $Data -File | Where-Object Extension -In '.json', '.jsonl', '.ndjson') {
        $source = @{ Name = $file.BaseName; Path = $file.FullName }
        if (Get-ScaledData $source minified 1) { $source } else { Write-Warning "$file is left out: it has no records with a string and a number." }
    }
}

foreach ($group in Get-ChildItem -LiteralPath "$benchmarks/Rows") { . $group }
$runsEngine = Test-Selected engine $Row
if (-not $rows -and -not $runsEngine) { throw "No row is named $Row. The groups are engine and the files of tests/Benchmarks/Rows." }
if (-not $NoBuild) {
    & "$PSScriptRoot/Build.ps1"
    Build-Project tests/Benchmarks
}

$sources = @(Get-Source)
if (-not $sources) { throw "$Data has no usable .json, .jsonl or .ndjson file." }
$layouts = $Layout -split ','
$faults = [Collections.Generic.List[string]]::new()
& {
    Format-Machine
    foreach ($each in $rows) {
        foreach ($Source in $each.Each -contains 'Source' ? $sources : $sources[0]) {
            foreach ($Layout in $each.Each -contains 'Layout' ? $layouts : $layouts[0]) {
                Measure-Row $each.Name (& $each.Define) $Contender $faults
            }
        }
    }

    if ($runsEngine) { Measure-Engine $sources[0] }
} | Tee-Object -LiteralPath "$Work/report.md"

if ($faults) { throw "The contenders' answers differ in $($faults -join '; ')." }
