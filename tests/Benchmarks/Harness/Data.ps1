# The files that the rows read. They are kept under artifacts/bench/data, so a row can be run again at once.

function Format-Quoted([string] $Text) {
    "'$([Management.Automation.Language.CodeGeneration]::EscapeSingleQuotedStringContent($Text))'"
}

# The source's records repeated up to a size, as ScaledFile.cs describes them; nothing if it has no usable records.
function Get-ScaledData([hashtable] $Source, [string] $Layout, [double] $Bytes) {
    $size = [long] [Math]::Max($Bytes * $Scale, 1)
    $path = "$Work/data/$($Source.Name)-$Layout-$size.$($Layout -eq 'lines' ? 'jsonl' : 'json')"
    Get-Description $path 'scale', $Source.Path, $Layout, $size
}

# The log of ServiceLog.cs, and what is true of it.
function Get-ServiceLog([string] $Form, [double] $Records, [int] $Changes) {
    $count = [long] [Math]::Max($Records * $Scale, 40)
    $extension = @{ lines = '.jsonl'; gzip = '.jsonl.gz'; array = '.json'; files = '' }[$Form]
    $path = "$Work/data/log-$count$($Changes ? "-changed-$Changes" : '')$extension"
    (Get-Description $path 'log', $Form, $count, $Changes) + @{ Path = $path }
}

# Has the compiled half write a file, unless that is done, and gives what it said of the file.
function Get-Description([string] $Path, [string[]] $Arguments) {
    if (-not (Test-Path -LiteralPath "$Path.about") -or -not (Test-Path -LiteralPath $Path)) {
        [IO.File]::WriteAllText("$Path.about", (Invoke-Checked dotnet (@($Compiled) + $Arguments + $Path)).Output)
    }
    [IO.File]::ReadAllText("$Path.about") | ConvertFrom-Json -AsHashtable
}

function Save-Data([string] $Name, [string] $Text) {
    [IO.File]::WriteAllText("$Work/data/$Name", $Text)
    "$Work/data/$Name"
}

function Format-Size([double] $Bytes) {
    $Bytes -ge 1e9 ? '{0:0.#} GB' -f ($Bytes / 1e9) : $Bytes -ge 1e5 ? '{0:0.#} MB' -f ($Bytes / 1e6) : "$Bytes bytes"
}

function Format-FileSize([string] $Path) {
    Format-Size (Get-Item -LiteralPath $Path).Length
}

function Get-JqProgram([string] $Question, [hashtable] $Data) {
    $field, $number = $Data.FieldSteps, $Data.NumberSteps -replace '^\[', '.['
    switch ($Question) {
        Field { ".records[] | $field" }
        Filter { ".records[] | select($number > $($Data.Threshold)) | $field" }
        Last { ".records[-1] | $field" }
        Descendant { '.. | objects | .name | strings' }
        Lines { "select($number > $($Data.Threshold)) | $field" }
    }
}

# Asks JSON Lines for the field of the records that pass the filter. An RFC filter tests a value's children,
# so either -Collect makes the lines one array, or Jayway's filter tests each record, if it is an object.
function Get-LinesQuery([hashtable] $Data, [switch] $Collect) {
    $option = $Collect -or $Data.FieldSteps.StartsWith('[') ? '-Collect' : '-Dialect Jayway'
    "Get-JsonValue '`$[?(@$($Data.NumberSteps) > $($Data.Threshold))]$($Data.FieldSteps)' $option -LiteralPath `$File"
}
