# Questions on a 101 MB file, from the file to the values, in a warm process.

function New-QueryRow([string] $Question, [hashtable] $Source, [string] $Layout, [hashtable[]] $Targets) {
    $data = Get-ScaledData $Source $Layout 101e6
    $path = Format-Quoted $data.JsonPaths.$Question
    $field, $number, $threshold = $data.FieldSteps, $data.NumberSteps, $data.Threshold
    $records = '(Get-Content -Raw -LiteralPath $File | ConvertFrom-Json).records'
    $byHand = switch ($Question) {
        Field { $field.StartsWith('[') ? "foreach (`$record in $records) { `$record$field }" : "$records$field" }
        Filter { "foreach (`$record in $records) { if (`$record$number -gt $threshold) { `$record$field } }" }
        Last { "$records[-1]$field" }
        Descendant { "Find-Name $records" }
    }
    $findName = {
        function Find-Name([object] $Value) {
            if ($Value -is [array]) { foreach ($item in $Value) { Find-Name $item }; return }
            if ($Value -isnot [Management.Automation.PSCustomObject]) { return }
            foreach ($member in $Value.psobject.Properties) {
                if ($member.Name -ceq 'name') { $member.Value }
                if ($member.Value -is [array] -or $member.Value -is [Management.Automation.PSCustomObject]) {
                    Find-Name $member.Value
                }
            }
        }
    }
    $tokens = "[Newtonsoft.Json.Linq.JToken]::Parse([IO.File]::ReadAllText(`$File)).SelectTokens($path)"
    $newtonsoft = "foreach (`$token in $tokens) { `$token.Value }"
    $loadNewtonsoft = 'Add-Type -AssemblyName Newtonsoft.Json'
    $strings = '$result | Where-Object { $_ -is [string] }'

    @{
        Title      = "``$($data.JsonPaths.$Question)`` on $(Format-FileSize $data.Path), $($Source.Name), $Layout"
        Targets    = $Targets
        Contenders = @(
            New-ScriptContender JsonPathTools "Get-JsonValue $path -LiteralPath `$File" $data.Path -Answer $strings
            if ($Targets.Peer -contains 'JsonPathTools, one field') {
                $oneField = "Get-JsonValue $(Format-Quoted $data.JsonPaths.Field) -LiteralPath `$File"
                New-ScriptContender 'JsonPathTools, one field' $oneField $data.Path | AsYardstick
            }
            New-ScriptContender ConvertFrom-Json $byHand $data.Path -Setup $findName -Answer $strings
            New-ScriptContender Newtonsoft $newtonsoft $data.Path -Setup $loadNewtonsoft -Answer $strings
            'JsonDocument', 'Utf8JsonReader', 'JsonPath.Net' |
                ForEach-Object { New-CompiledContender $_ $Question $data }
            New-ProcessContender jq jq '-r', (Get-JqProgram $Question $data), $data.Path
            New-SimdjsonContender $Question $data
            New-CompiledContender 'plain read' $Question $data | AsYardstick
        )
    }
}

$likeOneField = @{ Peer = 'Newtonsoft'; Faster = 20 }, @{ Peer = 'JsonPathTools, one field'; AtMost = 2 }

Add-Row field -Each Source, Layout {
    New-QueryRow Field $Source $Layout @(
        @{ Peer = 'JsonPathTools'; Of = 'First'; AtMost = 1.5 }
        @{ Peer = 'ConvertFrom-Json'; Faster = 125 }
        @{ Peer = 'JsonDocument'; Faster = 2.5 }
        @{ Peer = 'plain read', 'simdjson'; AtMost = 1.5 }
    )
}
Add-Row filter -Each Source, Layout { New-QueryRow Filter $Source $Layout $likeOneField }
Add-Row descendant -Each Source, Layout { New-QueryRow Descendant $Source $Layout $likeOneField }
Add-Row last -Each Source, Layout { New-QueryRow Last $Source $Layout }
