# What scripts can depend on in the cmdlets.

# A cmdlet's parameters, without the ones that PowerShell gives to every cmdlet.
function Get-OwnParameter([Management.Automation.CmdletInfo] $Cmdlet) {
    $Cmdlet.Parameters.Values | Where-Object Name -NotIn ([Management.Automation.Cmdlet]::CommonParameters) | Sort-Object Name
}

# A line for each parameter in each of its sets.
function Get-Surface {
    [cultureinfo]::CurrentCulture = [cultureinfo]::InvariantCulture
    foreach ($cmdlet in (Get-Module JsonPathTools).ExportedCommands.Values | Sort-Object Name) {
        "$cmdlet"
        foreach ($parameter in Get-OwnParameter $cmdlet) {
            foreach ($set in $parameter.ParameterSets.Keys | Sort-Object) {
                $use = $parameter.ParameterSets[$set]
                @(
                    "$cmdlet -$($parameter.Name) [$($parameter.ParameterType)]"
                    if ($set -ne '__AllParameterSets') { "set=$set" }
                    if ($use.Position -ge 0) { "position=$($use.Position)" }
                    if ($parameter.Aliases) { "aliases=$($parameter.Aliases -join ',')" }
                    'IsMandatory', 'ValueFromPipeline', 'ValueFromPipelineByPropertyName', 'ValueFromRemainingArguments' | Where-Object { $use.$_ }
                ) -join ' '
            }
        }
    }
}
