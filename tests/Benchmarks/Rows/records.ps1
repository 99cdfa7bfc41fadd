# Flat memory for whole jobs on a log of 5 GB, and linear time in the number of groups. The group needs 16 GB of disk.

$logRecords = 18.8e6

# A script that gives the number of lines of a file that a job wrote, and deletes the file.
function Get-LineCountScript([string] $Path) {
    $quoted = Format-Quoted $Path
    "[Linq.Enumerable]::LongCount([IO.File]::ReadLines($quoted)); Remove-Item -LiteralPath $quoted"
}

Add-Row filter {
    $log = Get-ServiceLog lines $logRecords
    $script = "Get-JsonValue id -Where 'level -eq `"error`" -and ms -gt 1000' -LiteralPath `$File | $CountItems"
    New-MemoryRow 'a filter' $log $script '$result' $log.SlowErrors
}
Add-Row group {
    $log = Get-ServiceLog lines $logRecords
    $script = "Get-JsonTable -GroupBy host -Column 'N:count()', 'Most:ms.max()' -LiteralPath `$File"
    $answer = '$result.Count, ($result.N | Measure-Object -Sum).Sum -join " "'
    New-MemoryRow '40 groups' $log $script $answer "40 $($log['Count'])"
}
Add-Row top {
    $log = Get-ServiceLog lines $logRecords
    $script = 'Get-JsonTable -Column id, ms -SortBy ms -Descending -First 10 -LiteralPath $File'
    New-MemoryRow 'the top ten' $log $script '$result.id -join " "' ($log.Slowest -join ' ')
}
Add-Row csv {
    $log, $out = (Get-ServiceLog lines $logRecords), "$Work/data/out.csv"
    $columns = 'id, level, host, http.status, ms'
    $script = "Get-JsonTable -Column $columns -LiteralPath `$File -OutFile $(Format-Quoted $out)"
    New-MemoryRow 'five columns to CSV' $log $script (Get-LineCountScript $out) ($log['Count'] + 1)
}
Add-Row remove {
    $log, $out = (Get-ServiceLog lines $logRecords), "$Work/data/out.jsonl"
    $script = "Remove-JsonNode -Where 'level -eq `"error`"' -LiteralPath `$File -OutFile $(Format-Quoted $out)"
    New-MemoryRow 'the errors removed' $log $script (Get-LineCountScript $out) ($log['Count'] - $log.Errors)
}
Add-Row compare {
    $log, $changed = (Get-ServiceLog lines $logRecords), (Get-ServiceLog lines $logRecords -Changes 5)
    $script = "Compare-Json -ReferencePath $(Format-Quoted $log.Path) -LiteralPath `$File -Collect"
    New-MemoryRow 'two logs that differ in five places' $changed $script '@($result).Count' 5
}

# The small log is grouped ten times in each timing, since the best of short timings is luckier than that of long ones.
Add-Row many-groups {
    $large, $small, $out = (Get-ServiceLog lines 1e6), (Get-ServiceLog lines 1e5), "$Work/data/out.csv"
    $script = "Get-JsonTable -GroupBy trace -LiteralPath `$File -OutFile $(Format-Quoted $out)"
    @{
        Title      = '{0:n0} groups against {1:n0}' -f $large['Count'], $small['Count']
        Expected   = $large['Count'] + 1
        Targets    = @{ Peer = 'JsonPathTools, a tenth'; AtMost = 11 }
        Contenders = @(
            New-ScriptContender JsonPathTools $script $large.Path -Answer (Get-LineCountScript $out)
            New-ScriptContender 'JsonPathTools, a tenth' $script $small.Path -Calls 10 | AsYardstick
        )
    }
}
