# One value set in a 101 MB file. JsonPathTools writes a second file and flushes it to disk; jq only prints.

Add-Row set -Each Source, Layout {
    $data = Get-ScaledData $Source $Layout 101e6
    $place = ".records[$([long] ($data.Count / 2))]$($data.FieldSteps)"
    $edited = "$Work/data/edited.json"
    $script = "Set-JsonValue '`$$place' changed -LiteralPath `$File -OutFile $(Format-Quoted $edited)"
    $ours = New-ScriptContender JsonPathTools $script $data.Path
    $jq = New-ProcessContender jq jq @(if ($Layout -eq 'minified') { '-c' }; "$place = `"changed`""; $data.Path)

    # jq respells numbers, so the answer is not the edited text but each record's field, as JsonDocument reads it there.
    @{
        Title      = "``$place`` set in $(Format-FileSize $data.Path), $($Source.Name), $Layout"
        Targets    = @{ Peer = 'jq'; Faster = 10 }
        Contenders = @(
            $ours + @{ ReadBack = New-CompiledContender JsonDocument Field $data $edited }
            $jq + @{ ReadBack = New-CompiledContender JsonDocument Field $data $AnswerPath }
        )
    }
}
