# JSON as commands print it.

# A copy of a log with text before each record.
function Get-PrefixedLog([string] $Path, [string] $Name, [string] $Prefix) {
    $prefixed = [IO.Path]::ChangeExtension($Path, "$Name.log")
    if (Test-Path -LiteralPath $prefixed) { return $prefixed }
    $writer = [IO.StreamWriter]::new("$prefixed.part")
    try {
        foreach ($line in [IO.File]::ReadLines($Path)) { $writer.Write($Prefix + $line + "`n") }
    } finally {
        $writer.Dispose()
    }
    [IO.File]::Move("$prefixed.part", $prefixed)
    $prefixed
}

Add-Row extract {
    $data = Get-ScaledData $Source lines 100e6
    $query = Get-LinesQuery $data
    $stamped = Get-PrefixedLog $data.Path stamped '2026-03-01T10:00:00.123456Z '
    $tagged = Get-PrefixedLog $data.Path tagged '2026-03-01 10:00:00 [INFO] app[812]: '
    @{
        Title      = "-Extract on $(Format-FileSize $data.Path) of JSON Lines with a timestamp before each record"
        Targets    = @{ Peer = 'JsonPathTools, no timestamps'; AtMost = 2 }
        Contenders = @(
            New-ScriptContender JsonPathTools "$query -Extract" $stamped
            New-ScriptContender 'JsonPathTools, also [INFO] app[812]:' "$query -Extract" $tagged
            New-ScriptContender 'JsonPathTools, no timestamps' $query $data.Path
        )
    }
}

Add-Row comment {
    $count = [int] [Math]::Max(20000 * $Scale, 10)
    $comment = Save-Data "comment-$count.jsonc" ("{ /*`n" + "  `"old`": { `"port`": 80 },`n" * $count + '*/ "a": 1 }')
    $members = Save-Data "members-$count.json" ("{`n" + "  `"old`": { `"port`": 80 },`n" * $count + '"a": 1 }')
    $script = 'Get-Content -LiteralPath $File | Get-JsonValue a'
    @{
        Title      = "a block comment of $count piped lines"
        Targets    = @{ Peer = 'JsonPathTools, the lines as members'; AtMost = 2 }
        Contenders = @(
            New-ScriptContender JsonPathTools $script $comment
            New-ScriptContender 'JsonPathTools, the lines as members' $script $members
        )
    }
}
