# One filter on a 101 MB file in two spellings, which run on the same evaluator.

Add-Row jmespath -Each Source, Layout {
    $data = Get-ScaledData $Source $Layout 101e6
    $expression = "records[?@$($data.NumberSteps) > ``$($data.Threshold)``]$($data.FieldSteps)"
    $strings = '$result | Where-Object { $_ -is [string] }'
    @{
        Title      = "The filter as JMESPath, on $(Format-FileSize $data.Path), $($Source.Name), $Layout"
        Targets    = @(@{ Peer = 'JsonPathTools, RFC 9535'; AtMost = 1.2 })
        Contenders = @(
            New-ScriptContender JsonPathTools "Get-JsonValue $(Format-Quoted $expression) -Dialect JmesPath -LiteralPath `$File" $data.Path -Answer $strings
            New-ScriptContender 'JsonPathTools, RFC 9535' "Get-JsonValue $(Format-Quoted $data.JsonPaths.Filter) -LiteralPath `$File" $data.Path -Answer $strings
        )
    }
}
