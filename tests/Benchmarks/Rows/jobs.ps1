# Whole jobs on a service log of a million small records, as a user runs them: one command in a fresh pwsh.
# Our first run includes the import but not pwsh's own start-up. DuckDB, jq and jaq are whole processes.

$slowErrors = '@.level == "error" && @.ms > 1000'
$filterJob = "Get-JsonValue id -Where '$slowErrors' -LiteralPath `$File"
$sqlFilter = "level = 'error' AND ms > 1000"
$jqFilter = 'select(.level == "error" and .ms > 1000) | .id'

function New-JobContender([string] $Name, [string] $Script, [string] $File, [string] $Answer = '$result') {
    (New-ScriptContender $Name $Script $File -Answer $Answer -MinRuns 4) + @{ CountsImport = $true }
}

function New-JqContender([string] $Name, [hashtable] $Job) {
    $arguments = @('-r', '-c') + $Job.Jq
    if ($Job.File -notlike '*.gz') {
        $files = @((Get-ChildItem -LiteralPath $Job.File).FullName)
        return New-ProcessContender $Name $Name ($arguments + $files) -MinRuns 1 -Seconds 0
    }
    $pipe = '-c', 'gzip -dc "$0" | "$@"', $Job.File, $Name
    $contender = New-ProcessContender $Name sh ($pipe + $arguments) -MinRuns 1 -Seconds 0
    $contender.Needs += 'gzip', $Name
    $contender
}

# Takes a contender's answer from the records that it wrote.
filter WithDigestOf([string] $Path, [string] $Format) {
    if (-not $Format) { return $_ }
    $_ + @{ ReadBack = New-SelfTimedContender digest 'dotnet', $Compiled, 'digest', $Format, $Path, $AnswerPath }
}

# A job has its File and its spellings: Script, Sql (with {0} for the file) and Jq. One that Writes csv or jsonl has
# $Out in its script, and is a COPY in SQL.
function New-JobRow([string] $Title, [hashtable] $Job, [hashtable[]] $Others) {
    $out = "$Work/data/out.$($Job.Writes)"
    $script = $Job.Script.Replace('$Out', (Format-Quoted $out))
    $answer = $Job.Answer ?? '$result'
    $files = (Test-Path -LiteralPath $Job.File -PathType Container) ? "$($Job.File)/*.json" : $Job.File
    $sql = $Job.Sql -f "read_json('$($files.Replace("'", "''"))')"
    if ($Job.Writes) { $sql = "COPY ($sql) TO '$($out.Replace("'", "''"))' (FORMAT $($Job.Writes -replace 'l$'))" }
    @{
        Title      = $Title
        Targets    = @(
            @{ Peer = 'DuckDB'; Of = 'First'; AtMost = 1 }
            if ($Job.File -notlike '*.gz') { @{ Peer = 'DuckDB'; AtMost = 0.6 } }
            if ($Job.ComparesCores) { @{ Peer = 'JsonPathTools on one core'; Faster = 1.7 } }
        )
        Contenders = @(
            @(
                New-JobContender JsonPathTools $script $Job.File $answer
                if ($Job.ComparesCores) {
                    New-JobContender 'JsonPathTools on one core' $script $Job.File $answer | OnOneCore
                }
                New-ProcessContender DuckDB duckdb '-list', '-noheader', '-c', $sql -Seconds 0
            ) | WithDigestOf $out $Job.Writes
            'jq', 'jaq' | ForEach-Object { New-JqContender $_ $Job } | WithDigestOf $AnswerPath $Job.Writes
            if ($Others) { $Others }
        )
    }
}

Add-Row filter {
    $log = Get-ServiceLog lines 1e6
    $byHand = 'Get-Content -LiteralPath $File | ConvertFrom-Json | ' +
    'Where-Object { $_.level -ceq "error" -and $_.ms -gt 1000 } | ForEach-Object id'
    New-JobRow "the ids of the slow errors in $(Format-FileSize $log.Path)" @{
        File          = $log.Path
        Script        = $filterJob
        Sql           = "SELECT id FROM {0} WHERE $sqlFilter"
        Jq            = $jqFilter
        ComparesCores = $true
    } (New-ScriptContender ConvertFrom-Json $byHand $log.Path -Once)
}

Add-Row group {
    New-JobRow 'a count and a maximum for each of 40 hosts' @{
        File          = (Get-ServiceLog lines 1e6).Path
        Script        = "Get-JsonTable -GroupBy host -Column 'N:count()', 'Most:ms.max()' -LiteralPath `$File"
        Answer        = '$result.ForEach({ $_.host, $_.N, $_.Most -join "|" })'
        Sql           = 'SELECT host, count(*), max(ms) FROM {0} GROUP BY host'
        Jq            = '-n', (
            'reduce inputs as $r ({}; .[$r.host] |= (. // [0, 0] | [.[0] + 1, ([.[1], $r.ms] | max)]))' +
            ' | to_entries[] | "\(.key)|\(.value[0])|\(.value[1])"')
        ComparesCores = $true
    }
}

Add-Row top {
    New-JobRow 'the ten slowest requests' @{
        File   = (Get-ServiceLog lines 1e6).Path
        Script = 'Get-JsonTable -Column id, ms -SortBy ms -Descending -First 10 -LiteralPath $File'
        Answer = '$result.ForEach({ $_.id, $_.ms -join "|" })'
        Sql    = 'SELECT id, ms FROM {0} ORDER BY ms DESC LIMIT 10'
        Jq     = '-n', '[inputs | [.ms, .id]] | sort | .[-10:][] | "\(.[1])|\(.[0])"'
    }
}

Add-Row extract {
    New-JobRow 'the 15% of the records that are not info, to a file' @{
        File   = (Get-ServiceLog lines 1e6).Path
        Writes = 'jsonl'
        Script = 'Get-JsonValue ''$'' -Where ''@.level != "info"'' -LiteralPath $File -OutFile $Out'
        Sql    = "SELECT * FROM {0} WHERE level <> 'info'"
        Jq     = 'select(.level != "info")'
    }
}

Add-Row csv {
    New-JobRow 'five columns, to a CSV file' @{
        File          = (Get-ServiceLog lines 1e6).Path
        Writes        = 'csv'
        Script        = 'Get-JsonTable -Column id, level, host, http.status, ms -LiteralPath $File -OutFile $Out'
        Sql           = 'SELECT id, level, host, http.status, ms FROM {0}'
        Jq            = '-n', '"id,level,host,status,ms", (inputs | "\(.id),\(.level),\(.host),\(.http.status),\(.ms)")'
        ComparesCores = $true
    }
}

Add-Row gzip {
    New-JobRow 'the filter, on the log compressed' @{
        File   = (Get-ServiceLog gzip 1e6).Path
        Script = $filterJob
        Sql    = "SELECT id FROM {0} WHERE $sqlFilter"
        Jq     = $jqFilter
    }
}

Add-Row files {
    $log = Get-ServiceLog files 2e5
    New-JobRow ('the filter, on {0:n0} files of 40 records' -f ($log['Count'] / 40)) @{
        File   = $log.Path
        Script = "Get-JsonValue 'Records[?$slowErrors].id' -Path `"`$File/*.json`""
        Sql    = "SELECT id FROM (SELECT unnest(Records, max_depth := 2) FROM {0}) WHERE $sqlFilter"
        Jq     = ".Records[] | $jqFilter"
    }
}

Add-Row spellings {
    $log = Get-ServiceLog lines 1e6
    $dashed = 'Get-JsonValue id -Where ''level -eq "error" -and ms -gt 1000'' -LiteralPath $File'
    $jmesPath = 'Get-JsonValue id -Where ''level == `"error"` && ms > `1000`'' -Dialect JmesPath -LiteralPath $File'
    @{
        Title      = 'the filter as RFC 9535, with dashed operators, and as JMESPath'
        Targets    = 'JsonPathTools dashed', 'JsonPathTools JMESPath' |
            ForEach-Object { @{ Contender = $_; Peer = 'JsonPathTools'; AtMost = 1.2 } }
        Contenders = @(
            New-JobContender JsonPathTools $filterJob $log.Path
            New-JobContender 'JsonPathTools dashed' $dashed $log.Path
            New-JobContender 'JsonPathTools JMESPath' $jmesPath $log.Path
        )
    }
}

Add-Row compare {
    $log, $changed = (Get-ServiceLog array 322e3), (Get-ServiceLog array 322e3 -Changes 1)
    $compare = "Compare-Json -ReferencePath $(Format-Quoted $log.Path) -LiteralPath `$File"
    @{
        Title      = "two files of $(Format-FileSize $log.Path) that differ in one value"
        Expected   = 1
        Targets    = @{ Peer = 'JsonPathTools querying one'; AtMost = 5 }
        Contenders = @(
            New-ScriptContender JsonPathTools $compare $changed.Path -Answer '@($result).Count'
            New-JobContender 'JsonPathTools querying one' "Get-JsonValue '[?$slowErrors].id' `$File" $log.Path |
                AsYardstick
        )
    }
}
