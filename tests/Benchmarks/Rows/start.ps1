# What a short script feels: the cost of one call, and of a fresh process.

$smallDocument = '{"id":4711,"user":{"name":"harbor","active":true},"tags":["tide","chart"],"score":98.5,"notes":null}'

# Most of a call is PowerShell's own code, which takes several seconds to reach its final speed.
Add-Row call {
    $loop = @{ Setup = "`$json = '$smallDocument'"; Calls = 2000; Seconds = 3 * $Seconds }
    @{
        Title      = "one call on $($smallDocument.Length) bytes, in a loop"
        Targets    = @{ Peer = 'ConvertFrom-Json'; Faster = 1 }
        Contenders = @(
            New-ScriptContender JsonPathTools '$json | Get-JsonValue user.name' @loop
            New-ScriptContender ConvertFrom-Json '($json | ConvertFrom-Json).user.name' @loop
        )
    }
}

Add-Row small {
    @{
        Title      = 'a fresh pwsh, the import and one small query'
        Targets    = @{ Peer = 'ConvertFrom-Json'; AtMost = 1.1 }
        Contenders = @(
            New-FreshPwshContender JsonPathTools "'$smallDocument' | Get-JsonValue user.name" 8
            New-FreshPwshContender ConvertFrom-Json "('$smallDocument' | ConvertFrom-Json).user.name" 8
            New-FreshPwshContender 'pwsh alone' "'harbor'" 8 | AsYardstick
        )
    }
}

Add-Row large -Each Source, Layout {
    $data = Get-ScaledData $Source $Layout 101e6
    $path, $file = (Format-Quoted $data.JsonPaths.Field), (Format-Quoted $data.Path)
    @{
        Title      = "a fresh process for ``$path`` on $(Format-FileSize $data.Path), $($Source.Name), $Layout"
        Targets    = @{ Peer = 'jq'; Faster = 2 }
        Contenders = @(
            New-FreshPwshContender JsonPathTools "(Get-JsonValue $path -LiteralPath $file) -join [char] 10"
            New-ProcessContender jq jq '-r', (Get-JqProgram Field $data), $data.Path
        )
    }
}
