<#
.SYNOPSIS
Builds the module, then runs a few queries and an edit on a copy of docs/samples.
#>
[CmdletBinding()]
param()

& "$PSScriptRoot/Build.ps1"
$folder = New-EmptyFolder "$Root/artifacts/demo"
Get-ChildItem -LiteralPath "$Root/docs/samples" | Copy-Item -Destination $folder

# In a child process, so that this one does not hold the assemblies that the next build replaces.
& $Pwsh @PwshArguments -WorkingDirectory $folder -Command {
    $ErrorActionPreference = 'Stop'
    Import-Module $args[0]
    $steps = @(
        { Get-JsonValue 'servers[?@.online == true && @.cores > 2].name' servers.json }
        { Select-JsonPath '$..gb' servers.json }
        { Get-JsonTable servers servers.json -Column 'Name:name,IP:address.ip,Disk:disks[*].gb.sum()' }
        { Get-JsonTable events.jsonl -Where 'ms -gt 50' -GroupBy level -Column 'N:count()', 'Slowest:ms.max()' }
        { Set-JsonValue Logging.LogLevel.Default Debug appsettings.json }
        { Get-Content appsettings.json }
    )
    foreach ($step in $steps) { "`nPS>$step".TrimEnd(); (& $step | Out-String -Width 100).Trim("`r", "`n") }
} -args "$Root/JsonPathTools.psd1"
