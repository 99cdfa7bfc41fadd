# A whole document to PowerShell values: a real file as it is, or 1.7 MB of the generated records.

function New-ConversionRow([hashtable] $Source, [string] $Option, [double] $Faster) {
    $file = $Source.Path -like '*.json' ? $Source.Path : (Get-ScaledData $Source indented 1.7e6).Path
    $theirs = "Get-Content -Raw -LiteralPath `$File | ConvertFrom-Json $Option"

    # ConvertFrom-Json turns some strings into dates; a second trip through it does the same to both answers.
    $answer = 'ConvertTo-Json $result -Depth 100 | ConvertFrom-Json -AsHashtable | ConvertTo-Json -Depth 100'
    @{
        Title      = "the whole of $(Format-FileSize $file), $($Source.Name) $Option"
        Targets    = @{ Peer = 'ConvertFrom-Json'; Faster = $Faster }
        Contenders = @(
            New-ScriptContender JsonPathTools "Get-JsonValue '`$' -LiteralPath `$File $Option" $file -Answer $answer
            New-ScriptContender ConvertFrom-Json $theirs $file -Answer $answer
        )
    }
}

Add-Row objects -Each Source { New-ConversionRow $Source '' 2.5 }
Add-Row hashtables -Each Source { New-ConversionRow $Source '-AsHashtable' 4 }
