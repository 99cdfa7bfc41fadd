# A large input is read in runs of about 1 MiB on every core. Each input here has several runs.
Describe 'Several cores' -Tag Once {
    BeforeAll {
        $random = [Random]::new(20250314)
        $records = foreach ($id in 1..24000) {
            # The note looks like the place between two records. The name "late" is too rare for any sample.
            $extra = $id % 9000 -eq 0 ? ',"late":"=1+1","on":[false]' : ',"on":[true]'
            $note = '},{\"id\":' + 'x' * $random.Next(150)
            "{""id"":$id,""host"":""h$($random.Next(40))"",""ms"":$($random.Next(1000)).$($random.Next(10)),""note"":""$note""$extra}"
        }
        $lines = $records.Clone()
        foreach ($broken in 1..12) {
            $at = $random.Next($lines.Count)
            $lines[$at] = $lines[$at].Substring(0, $random.Next(1, 30))
        }

        $null = New-TestFile ($lines -join "`n") lines.jsonl
        $null = New-TestFile "[$($records -join ',')]" array.json
        foreach ($part in 0..119) {
            $null = New-TestFile ($lines[($part * 200)..($part * 200 + 199)] -join "`n") ('part{0:d3}.jsonl' -f $part)
        }
        foreach ($name in 'lines.jsonl', 'array.json') {
            $packed = [IO.Compression.GZipStream]::new([IO.File]::Create("$TestDrive/$name.gz"), [IO.Compression.CompressionLevel]::Fastest)
            $packed.Write([IO.File]::ReadAllBytes("$TestDrive/$name"))
            $packed.Dispose()
        }

        # Prints the number of cores, and for each input and job what the streams carried, in its order.
        $runJobs = {
            param([string] $Module, [string] $Folder)
            Import-Module $Module
            Set-Location -LiteralPath $Folder
            $jobs = @{
                filter = { Get-JsonValue id $file -Where 'ms -gt 990' }
                warning = { Get-JsonValue 'on[?@ == false]', Id $file -Where 'ms -gt 995 -or late' }
                group = { Get-JsonTable $file -GroupBy host -Column 'count()', 'ms.avg()', 'ms.percentile(95)', 'id.first()', 'id.last()', late }
                top = { Get-JsonTable $file -Column id, ms, hots -SortBy host -Descending -First 25 }
                csv = { Get-JsonTable $file -Where 'ms -gt 500 -or late' -OutFile out.csv; (Get-FileHash out.csv).Hash }
                jsonl = { Get-JsonValue '$' $file -Where 'ms -lt 500' -OutFile out.jsonl; (Get-FileHash out.jsonl).Hash }
                first = { Get-JsonValue id $file -Where 'ms -gt 990' -First 150 }
            }
            $seen = @{ Cores = [Environment]::ProcessorCount }
            foreach ($file in 'lines.jsonl', 'lines.jsonl.gz', 'array.json', 'array.json.gz', 'part*.jsonl') {
                foreach ($job in $jobs.Keys) {
                    $seen["$job $file"] = @(& $jobs[$job] *>&1).ForEach({ "$($_.GetType().Name) $_ $($_.late)" })
                }
            }
            $seen | ConvertTo-Json -Compress -EscapeHandling EscapeNonAscii
        }

        $before = $env:DOTNET_PROCESSOR_COUNT
        try {
            $one, $four = foreach ($cores in 1, 4) {
                $env:DOTNET_PROCESSOR_COUNT = $cores
                Invoke-NewPowerShell $runJobs (Get-RepositoryPath JsonPathTools.psd1), $TestDrive | ConvertFrom-Json -AsHashtable
            }
        }
        finally { $env:DOTNET_PROCESSOR_COUNT = $before }
    }

    It 'are compared with one core, on results, errors and warnings' {
        $one.Cores, $four.Cores | Should -Be 1, 4
        @($one['filter lines.jsonl'] -like 'ErrorRecord *').Count | Should -Be 12
        @($one['csv array.json'] -like 'WarningRecord 2 cells*').Count | Should -Be 1
        $one['group array.json'].Count | Should -Be 40
        $one['first array.json'].Count | Should -Be 150
    }

    Context 'on <_>' -ForEach 'lines.jsonl', 'lines.jsonl.gz', 'array.json', 'array.json.gz', 'part*.jsonl' {
        BeforeAll { $file = $_ }

        It 'give what one core gives: <_>' -ForEach 'filter', 'warning', 'group', 'top', 'csv', 'jsonl', 'first' {
            $one["$_ $file"] | Should -Not -BeNullOrEmpty
            $four["$_ $file"] -join "`n" | Should -BeExactly ($one["$_ $file"] -join "`n")
        }
    }
}
