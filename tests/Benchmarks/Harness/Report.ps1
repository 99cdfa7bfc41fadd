# Measures a row and writes it as Markdown. The first contender of a row is the one that the others are compared with.

function Format-Time([double] $Time) {
    $Time -lt 0.001 ? '{0:n1} µs' -f ($Time * 1e6) : $Time -lt 0.1 ? '{0:n1} ms' -f ($Time * 1e3) : '{0:n0} ms' -f ($Time * 1e3)
}

# A target names its peers (their times add up) and one of Faster, AtMost (a ratio of times) and MemoryAbove (bytes).
function Format-Target([hashtable] $Target, [hashtable] $Ours, [Collections.IDictionary] $Results) {
    $against = $Target.Peer -join ' + '
    $peers = @($Target.Peer | ForEach-Object { $Results[$_] })
    if (-not $Ours -or $null -in $peers) { return "- Not measured: against $against." }

    $time = ($peers.Best | Measure-Object -Sum).Sum
    $isMet, $text = if ($Target.Faster) {
        ($time / $Ours.Best -ge $Target.Faster), ('{0:n2} x as fast as {1}; the target is {2} x' -f ($time / $Ours.Best), $against, $Target.Faster)
    }
    elseif ($Target.AtMost) {
        ($Ours.Best / $time -le $Target.AtMost), ('{0:n2} x the time of {1}; the target is at most {2} x' -f ($Ours.Best / $time), $against, $Target.AtMost)
    }
    else {
        $above = $Ours.Peak - $peers[0].Peak
        ($above -le $Target.MemoryAbove), ('{0:n0} MB above {1}; the target is at most {2} MB' -f ($above / 1e6), $against, ($Target.MemoryAbove / 1e6))
    }
    "- $($isMet ? 'Met' : '**Missed**'): $text."
}

# The contenders take turns, so that a slow spell of the machine does not fall on one alone. Those with a long run have one turn.
function Measure-Turns([hashtable[]] $Contenders) {
    $results = @{}
    foreach ($contender in $Contenders) {
        $result = $results[$contender.Name] = & $contender.Measure $contender
        if (-not $result -or $contender.IsYardstick) { continue }
        if ($contender.ReadBack) { $null = & $contender.ReadBack.Measure $contender.ReadBack }
        $result.Answer = Get-AnswerDigest
    }

    foreach ($contender in $Contenders * ($Turns - 1)) {
        $result = $results[$contender.Name]
        if ($result -and $result.Best -lt $Seconds) { $result.Best = [Math]::Min($result.Best, (& $contender.Measure $contender).Best) }
    }

    $results
}

# A row has a Title, Contenders, Targets and perhaps the Expected answer. Disagreements are added to $Faults.
function Measure-Row([string] $Name, [hashtable] $Row, [string[]] $Chosen, [Collections.Generic.List[string]] $Faults) {
    '', "### ${Name}: $($Row.Title)", '', '| Contender | Best | First run | Time ratio | Peak memory | Answer |', '|---|--:|--:|--:|--:|---|'
    $contenders = @($Row.Contenders.Where({ Test-Selected $_.Name $Chosen }))
    $results = Measure-Turns $contenders
    $answers = @(if ($Row.ContainsKey('Expected')) { "$($Row.Expected)" })
    foreach ($contender in $contenders) {
        $result = $results[$contender.Name]
        if (-not $result) { "| $($contender.Name) | missing | | | | |"; continue }

        if (-not $contender.IsYardstick) { $answers += $result.Answer }
        'Best', 'First' | ForEach-Object { $result[$_] /= $contender.Calls ?? 1 }
        $ours = $results[$Row.Contenders[0].Name]
        $ratio = $ours ? '{0:n2}' -f ($result.Best / $ours.Best) : ''
        $peak = $result.Peak ? '{0:n0} MB' -f ($result.Peak / 1e6) : ''
        "| $($contender.Name) | $(Format-Time $result.Best) | $(Format-Time $result.First) | $ratio | $peak | $($result.Answer) |"
    }

    ''
    foreach ($target in $Row.Targets) { Format-Target $target $results[$Row.Contenders[0].Name] $results }
    if (@($answers | Select-Object -Unique).Count -gt 1) {
        $Faults.Add("${Name}: $($Row.Title)")
        "- **The answers differ**: $($answers -join '; ')."
    }
}

function Measure-Engine([hashtable] $Source) {
    $folder = New-EmptyFolder "$Work/engine"
    $null = Invoke-Checked dotnet $Compiled, 'engine', $Source.Path, $Scale, $Seconds, $folder
    '', "### engine: BenchmarkDotNet, from the file to a count of matches, $($Source.Name)", ''
    (Get-ChildItem -LiteralPath "$folder/results" -Filter *.md | Get-Content) -like '|*'
    '', '- The target is no allocation for the values passed over. What grows with Bytes is the list of pages, and the copies that `..` holds.'
}

function Format-Machine {
    $processor = $IsLinux ? @((Get-Content /proc/cpuinfo) -match '^model name' -replace '.*: ')[0] : $IsWindows ? $env:PROCESSOR_IDENTIFIER : (sysctl -n machdep.cpu.brand_string)
    $runtime = [Runtime.InteropServices.RuntimeInformation]
    "$processor, $([Environment]::ProcessorCount) cores; $($runtime::OSDescription); PowerShell $($PSVersionTable.PSVersion) on $($runtime::FrameworkDescription)."
}
