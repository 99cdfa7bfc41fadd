# Flat memory on 5 GB, and linear time on awkward shapes. The group needs 15 GB of disk.

# Text makes a document of a size; the script's answer must be that size.
# The small one is run ten times in each timing, since the best of short timings is luckier than the best of long ones.
function New-GrowthRow(
    [string] $Title, [int] $Size, [scriptblock] $Text, [string] $Script, [string] $Answer = '$result'
) {
    $small = [int] [Math]::Max($Size * $Scale / 10, 2)
    @{
        Title      = '{0}, {1:n0} against {2:n0}' -f $Title, (10 * $small), $small
        Expected   = 10 * $small
        Targets    = @{ Peer = 'JsonPathTools, a tenth'; AtMost = 11 }
        Contenders = @(
            New-ScriptContender JsonPathTools $Script (Save-Data large.json (& $Text (10 * $small))) -Answer $Answer
            New-ScriptContender 'JsonPathTools, a tenth' $Script (Save-Data small.json (& $Text $small)) -Calls 10 |
                AsYardstick
        )
    }
}

$editedFile = Format-Quoted "$Work/data/edited.json"
$countChanged = "Get-JsonValue '`$..[?@ == ""changed""]' -LiteralPath $editedFile | $CountItems; " +
"Remove-Item -LiteralPath $editedFile"

Add-Row array-filter {
    $data = Get-ScaledData $Source indented 5e9
    $script = "Get-JsonValue $(Format-Quoted $data.JsonPaths.Filter) -LiteralPath `$File | $CountItems"
    New-MemoryRow 'a filter on one array' $data $script '$result' $data.Matches
}
Add-Row lines-filter {
    $data = Get-ScaledData $Source lines 5e9
    New-MemoryRow 'a filter on JSON Lines' $data "$(Get-LinesQuery $data) | $CountItems" '$result' $data.Matches
}
Add-Row lines-collect {
    $data = Get-ScaledData $Source lines 5e9
    $script = "$(Get-LinesQuery $data -Collect) | $CountItems"
    New-MemoryRow 'a filter on JSON Lines under -Collect' $data $script '$result' $data.Matches
}
Add-Row array-edit {
    $data = Get-ScaledData $Source indented 5e9
    $script = "Set-JsonValue $(Format-Quoted $data.JsonPaths.Filter) changed -LiteralPath `$File -OutFile $editedFile"
    New-MemoryRow 'a tenth of the records of one array edited' $data $script $countChanged $data.Matches
}
Add-Row lines-edit {
    $data = Get-ScaledData $Source lines 5e9
    $script = "Set-JsonValue '`$$($data.FieldSteps)' changed -LiteralPath `$File -OutFile $editedFile"
    New-MemoryRow 'every record of JSON Lines edited' $data $script $countChanged $data.Count
}

Add-Row names {
    $script = "Get-JsonValue '`$.*' -LiteralPath `$File | $CountItems"
    New-GrowthRow 'names in one object' 1e6 { '{"n' + (1..$args[0] -join '":0,"n') + '":0}' } $script
}
Add-Row string {
    $script = '(Get-JsonValue ''$[0]'' -LiteralPath $File).Length'
    New-GrowthRow 'characters in one string' 2e8 { '["' + 'x' * $args[0] + '"]' } $script
}
Add-Row nesting {
    $chains = { '[' + (@('{"id":0,"in":' * $args[0] + '0' + '}' * $args[0]) * 1000 -join ',') + ']' }
    New-GrowthRow 'levels under `..`' 1000 $chains "(Get-JsonValue '`$..id' -LiteralPath `$File | $CountItems) / 1000"
}
Add-Row edits {
    $script = "Set-JsonValue '`$[*]' changed -LiteralPath `$File -OutFile $editedFile"
    New-GrowthRow 'edits in one array' 1e6 { '["' + (1..$args[0] -join '","') + '"]' } $script $countChanged
}
Add-Row root-filter {
    $text = { '{"items":[{"n":' + (1..$args[0] -join '},{"n":') + '}],"least":0}' }
    $script = "Get-JsonValue '`$.items[?@.n > `$.least].n' -LiteralPath `$File | $CountItems"
    New-GrowthRow 'elements under a filter that reads `$`' 2e6 $text $script
}
