# Measures a row and writes it as Markdown. The first contender of a row is the one that the others are compared with.

function Format-Time([double] $Time) {
    if ($Time -lt 0.001) { return '{0:n1} µs' -f ($Time * 1e6) }
    ($Time -lt 0.1 ? '{0:n1} ms' : '{0:n0} ms') -f ($Time * 1e3)
}

# A target names its peers (their best times add up) and one of Faster, AtMost (a ratio of times) and MemoryAbove
# (bytes). It is about the first contender's best time, unless Contender names another, or Of is First.
function Format-Target([hashtable] $Target, [string] $FirstName, [Collections.IDictionary] $Results) {
    $against = $Target.Peer -join ' + '
    $name = $Target.Contender ?? $FirstName
    $ours = $Results[$name]
    $peers = @($Target.Peer | ForEach-Object { $Results[$_] })
    $subject = $Target.Contender ? "$($Target.Contender) takes " : $Target.Of ? 'the first call takes ' : ''
    if (-not $ours -or $null -in $peers) { return "- Not measured: $name against $against." }

    $ratio = $ours[$Target.Of ?? 'Best'] / ($peers.Best | Measure-Object -Sum).Sum
    if ($Target.Faster) {
        $isMet = 1 / $ratio -ge $Target.Faster
        $text = '{0:n2} x as fast as {1}; the target is {2} x' -f (1 / $ratio), $against, $Target.Faster
    }
    elseif ($Target.AtMost) {
        $isMet = $ratio -le $Target.AtMost
        $text = '{0:n2} x the time of {1}; the target is at most {2} x' -f $ratio, $against, $Target.AtMost
    }
    else {
        $above, $most = (($ours.Peak - $peers[0].Peak) / 1e6), ($Target.MemoryAbove / 1e6)
        $isMet = $above -le $most
        $text = '{0:n0} MB above {1}; the target is at most {2} MB' -f $above, $against, $most
    }
    "- $($isMet ? 'Met' : '**Missed**'): $subject$text."
}

function Measure-Turn([hashtable] $Contender) {
    $result = & $Contender.Measure $Contender
    if (-not $result) { return }
    if ($Contender.CountsImport) { $result.First += $result.Import }
    'Best', 'First' | ForEach-Object { $result[$_] /= $Contender.Calls ?? 1 }
    $result
}

# The contenders take turns, so that a slow spell of the machine does not fall on one alone.
# Those with a long run have one turn. The messages of those that fail go into $Failures.
function Measure-Turns([hashtable[]] $Contenders, [hashtable] $Failures) {
    $results = @{}
    foreach ($contender in $Contenders) {
        try {
            $result = Measure-Turn $contender
            if ($result -and -not $contender.IsYardstick) {
                if ($contender.ReadBack) { $null = & $contender.ReadBack.Measure $contender.ReadBack }
                $result.Answer = Get-AnswerDigest
            }
            $results[$contender.Name] = $result
        }
        catch { $Failures[$contender.Name] = "$_" -replace '\e\[[\d;]*m' -replace '\s+', ' ' }
    }

    foreach ($contender in $Contenders * ($Turns - 1)) {
        $result = $results[$contender.Name]
        if (-not $result -or $result.Best * ($contender.Calls ?? 1) -ge [Math]::Max($Seconds, 2)) { continue }
        $again = Measure-Turn $contender
        'Best', 'First' | ForEach-Object { $result[$_] = [Math]::Min($result[$_], $again[$_]) }
    }

    $results
}

function Format-Result([string] $Name, [hashtable] $Result, [hashtable] $Ours) {
    $ratio = $Ours ? '{0:n2}' -f ($Result.Best / $Ours.Best) : ''
    $peak = $Result.Peak ? '{0:n0} MB' -f ($Result.Peak / 1e6) : ''
    "| $Name | $(Format-Time $Result.Best) | $(Format-Time $Result.First) | $ratio | $peak | $($Result.Answer) |"
}

# A row has a Title, Contenders, Targets and perhaps the Expected answer. What goes wrong is added to $Faults.
function Measure-Row(
    [string] $Name, [hashtable] $Row, [scriptblock] $IsChosen, [Collections.Generic.List[string]] $Faults
) {
    '', "### ${Name}: $($Row.Title)", ''
    '| Contender | Best | First run | Time ratio | Peak memory | Answer |', '|---|--:|--:|--:|--:|---|'
    $first = $Row.Contenders[0].Name
    $contenders = @($Row.Contenders.Where($IsChosen))
    $failures = @{}
    $results = Measure-Turns $contenders $failures
    foreach ($each in $contenders.Name) {
        if ($results[$each]) { Format-Result $each $results[$each] $results[$first] }
        else { "| $each | $($failures[$each] ? 'failed' : 'missing') | | | | |" }
    }

    ''
    foreach ($target in $Row.Targets) { Format-Target $target $first $results }

    # An older build may lack what the row asks for.
    foreach ($each in $failures.Keys -ne 'baseline') {
        $Faults.Add("${Name}: $each failed")
        "- **$each failed**: $($failures[$each])"
    }
    $answers = @(
        if ($Row.ContainsKey('Expected')) { "$($Row.Expected)" }
        $contenders.Where({ $results[$_.Name] -and -not $_.IsYardstick }).ForEach({ $results[$_.Name].Answer })
    )
    if (@($answers | Select-Object -Unique).Count -gt 1) {
        $Faults.Add("${Name}: the answers differ")
        "- **The answers differ**: $($answers -join '; ')."
    }
}

function Measure-Engine([hashtable] $Source) {
    $folder = New-EmptyFolder "$Work/engine"
    $null = Invoke-Checked dotnet $Compiled, 'engine', $Source.Path, $Scale, $Seconds, $folder
    '', "### engine: BenchmarkDotNet, from the file to a count of matches, $($Source.Name)", ''
    (Get-ChildItem -LiteralPath "$folder/results" -Filter *.md | Get-Content) -like '|*'
    '', ('- The target is no allocation for the values passed over. ' +
        'What grows with Bytes is the list of pages, and the copies that `..` holds.')
}

function Get-ProcessorName {
    if ($IsLinux) { return @((Get-Content /proc/cpuinfo) -match '^model name' -replace '.*: ')[0] }
    $IsWindows ? $env:PROCESSOR_IDENTIFIER : (sysctl -n machdep.cpu.brand_string)
}

function Format-Machine {
    $runtime = [Runtime.InteropServices.RuntimeInformation]
    "$(Get-ProcessorName), $([Environment]::ProcessorCount) cores; $($runtime::OSDescription); " +
    "PowerShell $($PSVersionTable.PSVersion) on $($runtime::FrameworkDescription)."
    $peers = 'duckdb', 'jq', 'jaq' | Where-Object { Get-Command $_ -ErrorAction Ignore }
    if ($peers) { "Peers: $($peers.ForEach({ "$_ $((& $_ --version) -replace "^$_.")" }) -join '; ')." }
}
