<#
.SYNOPSIS
Checks the formatting and the analyzers' rules, the scripts' syntax, and the shape of the source tree.
#>
[CmdletBinding()]
param(
    # Rewrites the C# formatting instead of only checking it.
    [switch] $Fix
)

$maxLines = 400
$maxColumns = 120

function Find-ScriptFault([IO.FileInfo] $File) {
    $errors = $null
    $script = [Management.Automation.Language.Parser]::ParseFile($File.FullName, [ref] $null, [ref] $errors)
    foreach ($each in $errors.Where({ $_.ErrorId -ne 'TypeNotFound' })) { "${File}:$($each.Extent.StartLineNumber): $($each.Message)" }
    foreach ($parameter in $script.FindAll({ $args[0] -is [Management.Automation.Language.ParameterAst] }, $true)) {
        if (-not $parameter.Attributes.Where({ $_ -is [Management.Automation.Language.TypeConstraintAst] })) {
            "${File}:$($parameter.Extent.StartLineNumber): The parameter $($parameter.Name) has no type."
        }
    }
}

function Find-SourceFault([IO.FileInfo] $File) {
    $lines = [IO.File]::ReadAllLines($File.FullName)
    if ($lines.Count -gt $maxLines) { "${File}: It has more than $maxLines lines." }
    for ($i = 0; $i -lt $lines.Count; $i++) {
        if ($lines[$i].Length -gt $maxColumns) { "${File}:$($i + 1): The line is longer than $maxColumns columns." }
    }
}

Import-Module "$PSScriptRoot/Lint/FolderCycles.psm1"
Build-Project JsonPathTools.sln
dotnet format "$Root/JsonPathTools.sln" --no-restore @(if (-not $Fix) { '--verify-no-changes' })

$faults = @(
    Get-ChildItem -LiteralPath "$Root/build.ps1", "$Root/build", "$Root/tests", "$Root/src" -Recurse -File |
        Where-Object Extension -In '.ps1', '.psm1' | ForEach-Object { Find-ScriptFault $_ }
    Get-ChildItem -LiteralPath "$Root/src" -Recurse -Filter *.cs | ForEach-Object { Find-SourceFault $_ }
    Get-ChildItem -LiteralPath "$Root/src" -Directory | ForEach-Object { Find-FolderCycle $_.FullName }
)
$faults
if ($faults) { exit 1 }
