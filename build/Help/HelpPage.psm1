# Reads the prose of the help pages, for the Help task and for the tests that hold the generated help to it.

# The text under each heading of one level. A line in a code block is never a heading.
function Split-Section([string] $Text, [string] $Marks) {
    $sections = [ordered] @{}
    $title, $inCode = $null, $false
    foreach ($line in $Text -split '\r?\n') {
        if ($line.StartsWith('```')) { $inCode = -not $inCode }
        if (-not $inCode -and $line -match '^(#+) (.+)' -and $Matches[1].Length -le $Marks.Length) {
            $title = $Matches[1] -eq $Marks ? $Matches[2].Trim() : $null
            if ($title) { $sections[$title] = '' }
        }
        elseif ($title) { $sections[$title] += "$line`n" }
    }
    foreach ($title in @($sections.Keys)) { $sections[$title] = $sections[$title].Trim() }
    $sections
}

# Each parameter's text by its name, without the generated block of facts.
function Read-ParameterText([string] $Text) {
    $texts = @{}
    foreach ($section in (Split-Section $Text '###').GetEnumerator()) {
        if (-not $section.Key.StartsWith('-')) { continue }
        $texts[$section.Key.Substring(1)] = ($section.Value -replace '(?s)```yaml.*').Trim()
    }
    $texts
}

function Read-HelpPage([string] $Path) {
    $text = [IO.File]::ReadAllText($Path)
    $sections = Split-Section $text '##'
    @{
        Synopsis    = $sections['SYNOPSIS']
        Description = $sections['DESCRIPTION']
        Notes       = $sections['NOTES']
        Examples    = Split-Section $sections['EXAMPLES'] '###'
        Parameters  = Read-ParameterText $sections['PARAMETERS']
        Outputs     = Split-Section $sections['OUTPUTS'] '###'
        Links       = [regex]::Matches("$($sections['RELATED LINKS'])", '\[(?<text>.+?)\]\((?<target>.*?)\)')
        # The front matter lists the parameters whose text is a copy from docs/parameters.md.
        Shared      = @(if ($text -match '(?m)^shared parameters: (.+)') { $Matches[1] -split '\W+' -ne '' })
    }
}

# An example's Code is its first block. Its Remarks are the other blocks, and the paragraphs, each on one line.
function Split-Example([string] $Text) {
    $parts = [regex]::Matches($Text, '(?ms)^```\w*\n(?<block>.*?)\n```$|^(?<paragraph>\S.*?)(?=\n\n|\z)')
    $code = $parts.Where({ $_.Groups['block'].Success }, 'First')[0]
    @{
        Code    = $code.Groups['block'].Value
        Remarks = $parts.Where({ $_ -ne $code }).ForEach({
                $_.Groups['block'].Value + ($_.Groups['paragraph'].Value -replace '\n', ' ')
            })
    }
}
