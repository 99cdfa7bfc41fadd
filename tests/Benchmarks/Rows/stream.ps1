# JSON Lines, and stopping early.

Add-Row lines -Each Source {
    $data = Get-ScaledData $Source lines 100e6
    $keepArrays = $data.FieldSteps.StartsWith('[') ? '-NoEnumerate' : ''
    $pipeline = "Get-Content -LiteralPath `$File | ConvertFrom-Json $keepArrays | " +
    "Where-Object { `$_$($data.NumberSteps) -gt $($data.Threshold) }"
    @{
        Title      = "a filter on $(Format-FileSize $data.Path) of JSON Lines, $($Source.Name)"
        Targets    = @{ Peer = 'ConvertFrom-Json'; Faster = 50 }
        Contenders = @(
            New-ScriptContender JsonPathTools (Get-LinesQuery $data) $data.Path
            New-ScriptContender 'JsonPathTools, -Collect' (Get-LinesQuery $data -Collect) $data.Path
            New-ScriptContender ConvertFrom-Json "$pipeline | ForEach-Object { `$_$($data.FieldSteps) }" $data.Path
            New-ProcessContender jq jq '-r', (Get-JqProgram Lines $data), $data.Path
            New-CompiledContender 'plain read' Field $data | AsYardstick
        )
    }
}

Add-Row first {
    $large, $small = 1e9, 1e6 | ForEach-Object { Get-ScaledData $Source indented $_ }
    $script = "Get-JsonValue $(Format-Quoted $large.JsonPaths.Field) -SkipValidation -First 1 -LiteralPath `$File"
    @{
        Title      = "-SkipValidation -First 1 on $(Format-FileSize $large.Path) and on $(Format-FileSize $small.Path)"
        # The same time, give or take the noise of a measurement this short.
        Targets    = @{ Peer = 'JsonPathTools, small file'; AtMost = 1.1 }
        Contenders = @(
            New-ScriptContender JsonPathTools $script $large.Path -Calls 100
            New-ScriptContender 'JsonPathTools, small file' $script $small.Path -Calls 100
        )
    }
}
