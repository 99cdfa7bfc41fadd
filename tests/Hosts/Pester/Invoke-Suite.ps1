<#
.SYNOPSIS
Runs Pester files in this process, with the module and the tests' support functions loaded.
The build starts it as a child process, since a loaded assembly cannot be replaced.
#>
[CmdletBinding()]
param(
    # Files of tests/Module, without .Tests.ps1, separated by commas.
    [string] $Name = '*',
    [string] $Filter = '*',
    # Leaves out the tests with these tags, separated by commas.
    [string] $ExcludeTag,
    # Where to write the counts of passed, failed and skipped tests, as JSON.
    [string] $TallyPath
)

$root = Convert-Path -LiteralPath "$PSScriptRoot/../../.."
Import-Module "$root/JsonPathTools.psd1", "$root/tests/Module/Support/Support.psm1" -ErrorAction Stop
Import-Module (Get-PesterPath 5) -ErrorAction Stop

$configuration = New-PesterConfiguration
$configuration.Run.Path = [string[]] @(foreach ($each in $Name -split ',') {
        Get-ChildItem -LiteralPath "$root/tests/Module" -Filter "$each.Tests.ps1" -Recurse | ForEach-Object FullName
    })
if (-not $configuration.Run.Path.Value) { throw "No file of tests/Module is named $Name.Tests.ps1." }
$configuration.Run.PassThru = $true
$configuration.Filter.FullName = $Filter
if ($ExcludeTag) { $configuration.Filter.ExcludeTag = $ExcludeTag -split ',' }
$configuration.TestRegistry.Enabled = $false
$configuration.Output.RenderMode = [Console]::IsOutputRedirected ? 'Plaintext' : 'Auto'
$ProgressPreference = 'SilentlyContinue'
$result = Invoke-Pester -Configuration $configuration

$failed = $result.FailedCount + $result.FailedBlocksCount + $result.FailedContainersCount
if ($TallyPath) {
    @{ Passed = $result.PassedCount; Failed = $failed; Skipped = $result.SkippedCount } |
        ConvertTo-Json | Set-Content -LiteralPath $TallyPath
}
exit [int] ($failed -gt 0 -or $result.PassedCount -eq 0)
