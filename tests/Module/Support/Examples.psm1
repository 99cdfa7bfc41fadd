# Finds the examples in the documentation and runs them as a reader would. docs/contributing.md describes the format.

$markdownExample = [regex] @'
(?mx)
  ^\#+\ (?<heading>.*)$
| (?<exempt>^<!--\ not\ run:.*-->\n)? ^```(?<language>\w*)\n (?<code>(?:.*\n)*?) ```$
  (?: \n\s* ^```Output\n (?<output>(?:.*\n)*?) ```$ )?
'@
$aboutExample = [regex] '(?m)^(?<indent> +)PS> (?<code>.*)\n(?:\k<indent>(?!PS> )(?<output>.+\n))*'

function Get-Example([string] $Path) {
    $text = [IO.File]::ReadAllText($Path)
    $isAbout = $Path.EndsWith('.help.txt')
    $startsAfresh = $true
    foreach ($match in ($isAbout ? $aboutExample : $markdownExample).Matches($text)) {
        $part = $match.Groups
        if ($part['heading'].Success) { $startsAfresh = $true }
        if (-not $isAbout -and ($part['language'].Value -ne 'powershell' -or $part['exempt'].Success)) { continue }
        @{
            Line         = $text.Substring(0, $match.Index).Split("`n").Count
            Code         = $part['code'].Value
            Output       = Format-Shown (-join $part['output'].Captures.Value)
            StartsAfresh = $startsAfresh
        }
        $startsAfresh = $false
    }
}

# A runspace of its own, so that a page sees neither the tests' variables nor another page's.
function New-ExampleSession([string] $Page, [string] $Api) {
    $modules = @(Get-RepositoryPath JsonPathTools.psd1)
    if ([IO.File]::ReadAllText($Page) -cmatch '\bShould\b') { $modules += Get-PesterPath 5 }
    $shell = [powershell]::Create([initialsessionstate]::CreateDefault2())

    # Not in TestDrive, whose long name would make a line that shows it wrap.
    $folder = [IO.Directory]::CreateTempSubdirectory().FullName
    $null = $shell.AddScript('Import-Module $args[0]; Set-Location -LiteralPath $args[1]; $api = $args[2]').
    AddArgument($modules).AddArgument($folder).AddArgument($Api).Invoke()
    @{ Shell = $shell; Folder = $folder }
}

function Remove-ExampleSession([hashtable] $Session) {
    $Session.Shell.Dispose()
    Remove-Item -LiteralPath $Session.Folder -Recurse -Force
}

function Invoke-Example([hashtable] $Session, [string] $Code, [bool] $StartsAfresh) {
    if ($StartsAfresh) {
        Get-ChildItem -LiteralPath $Session.Folder -Force | Remove-Item -Recurse -Force
        Get-ChildItem -LiteralPath (Get-RepositoryPath docs/samples) | Copy-Item -Destination $Session.Folder -Recurse
    }

    $Session.Shell.Commands.Clear()
    $shown = $Session.Shell.AddScript({
            [cultureinfo]::CurrentCulture = [cultureinfo]::InvariantCulture
            . { try { . ([scriptblock]::Create($args[0])) } catch { $_ } } $args[0] *>&1 | & {
                process {
                    if ($_ -is [Management.Automation.ErrorRecord]) { "$($_.InvocationInfo.MyCommand): $_" }
                    elseif ($_ -is [Management.Automation.WarningRecord]) { "WARNING: $_" }
                    elseif ($_ -is [Management.Automation.VerboseRecord]) { "VERBOSE: $_" }
                    else { , $_ }
                }
            } | Out-String -Width 100
        }).AddArgument($Code).Invoke()
    Format-Shown "$shown".Replace($Session.Folder + [IO.Path]::DirectorySeparatorChar, '/data/').Replace($Session.Folder, '/data')
}

function Format-Shown([string] $Text) {
    ($Text -replace '\e\[[\d;]*m' -replace '(?m)[ \t\r]+$').Trim("`n")
}

Export-ModuleMember Get-Example, New-ExampleSession, Remove-ExampleSession, Invoke-Example
