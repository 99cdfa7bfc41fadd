# Many settings in one write, beside one setting. The files are 10 MB.

function New-MapRow([string] $Title, [string] $Text, [string] $KeyFormat, [int] $Count, [string] $Options) {
    $file = Save-Data settings.json $Text
    $edited = Format-Quoted "$Work/data/edited.json"
    $script = "Set-JsonValue -Map `$map $Options -LiteralPath `$File -OutFile $edited"
    $answer = "@(Get-JsonValue '`$..[?@ == ""changed""]' -LiteralPath $edited).Count"
    $step = [int] [Math]::Max([Math]::Floor($Count / 1000), 1)
    $keys = [Math]::Min($Count, 1000)
    $setup = { "`$map = @{}; foreach (`$i in $($args[0])..$keys) { `$map['$KeyFormat' -f (`$i * $step)] = 'changed' }" }
    @{
        Title      = '{0:n0} keys in a -Map, {1}, {2}' -f $keys, $Title, (Format-FileSize $file)
        Expected   = $keys
        Targets    = @{ Peer = 'JsonPathTools, one key'; AtMost = 3 }
        Contenders = @(
            New-ScriptContender JsonPathTools $script $file -Setup (& $setup 1) -Answer $answer
            New-ScriptContender 'JsonPathTools, one key' $script $file -Setup (& $setup $keys) | AsYardstick
        )
    }
}

$section = '{ "Host": "db.example.org", "Port": 5432, "Tls": true, "Tags": ["a", "b"], "Note": "kept as it is" }'
$sections = [int] [Math]::Max(8e4 * $Scale, 2)

Add-Row map-names {
    $text = "{`n" + ((1..$sections | ForEach-Object { "  `"Service$_`": $section" }) -join ",`n") + "`n}"
    New-MapRow 'as the environment spells them' $text 'SERVICE{0}__HOST' $sections '-Delimiter __ -KeyMatch IgnoreCase -IfExists -KeepType'
}
Add-Row map-indexes {
    $text = "{ `"Services`": [`n" + (@("  $section") * ($sections + 1) -join ",`n") + "`n] }"
    New-MapRow 'by index' $text 'Services[{0}].Host' $sections
}
