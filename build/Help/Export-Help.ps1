# The facts come from each cmdlet, the prose from its page, and the shared parameters' text from docs/parameters.md.

using namespace Microsoft.PowerShell.PlatyPS.Model

Import-Module "$PSScriptRoot/../Tasks.psm1", "$PSScriptRoot/HelpPage.psm1"
$ErrorActionPreference = 'Stop'
$ProgressPreference = 'SilentlyContinue'
Import-Module Microsoft.PowerShell.PlatyPS, "$Root/JsonPathTools.psd1"

$scratch = New-EmptyFolder "$Root/artifacts/help"
$sharedText = Read-ParameterText ([IO.File]::ReadAllText("$Root/docs/parameters.md"))

function Update-Page([Management.Automation.CmdletInfo] $Cmdlet, [string] $Path) {
    $page = Read-HelpPage $Path
    $help = New-CommandHelp $Cmdlet
    $help.Synopsis, $help.Description, $help.Notes = $page.Synopsis, $page.Description, "$($page.Notes)"
    $help.Examples.Clear(); $help.Outputs.Clear(); $help.Inputs.Clear(); $help.RelatedLinks.Clear()
    foreach ($each in $page.Examples.GetEnumerator()) { $help.Examples.Add([Example]::new($each.Key, $each.Value)) }
    foreach ($each in $page.Outputs.GetEnumerator()) { $help.Outputs.Add([InputOutput]::new($each.Key, $each.Value)) }
    foreach ($each in $page.Links) {
        $help.RelatedLinks.Add([Links]::new($each.Groups['target'].Value, $each.Groups['text'].Value))
    }
    foreach ($each in $help.Parameters.Where({ $_.ParameterSets.ValueFromPipeline -contains $true })) {
        $help.Inputs.Add([InputOutput]::new($each.Type, "Anything that -$($each.Name) takes."))
    }

    $shared = @($help.Parameters | ForEach-Object Name |
            Where-Object { $_ -in $page.Shared -or -not $page.Parameters[$_] })
    foreach ($parameter in $help.Parameters) {
        $parameter.Description = ($parameter.Name -in $shared ? $sharedText : $page.Parameters)[$parameter.Name]
        if (-not $parameter.Description) { throw "$Path has no text for -$($parameter.Name)." }
    }

    if ($shared) { $help.Metadata['shared parameters'] = $shared -join ' ' }
    $exported = $help | Export-MarkdownCommandHelp -OutputFolder $scratch -Force

    # Without the date, a page changes only when its content does; and no cmdlet has an alias to describe.
    $text = [IO.File]::ReadAllText($exported.FullName).ReplaceLineEndings("`n")
    $text = $text -replace '(?m)^ms\.date:.*\n' -replace '(?s)## ALIASES\n.*?(?=## DESCRIPTION)'
    [IO.File]::WriteAllText($Path, ($text -replace '\n{3,}(?=## )', "`n`n").TrimEnd() + "`n")
}

function Add-Paragraph([Xml.XmlElement] $Parent, [string] $Text) {
    $paragraph = $Parent.OwnerDocument.CreateElement('maml:para', $Parent.GetNamespaceOfPrefix('maml'))
    $Parent.AppendChild($paragraph).InnerText = $Text
}

# Fits PlatyPS's MAML to a console: it still has Markdown's line breaks, fences and links.
function Format-Command([Xml.XmlElement] $Command, [Example[]] $Examples) {
    $find = { param([string] $Name) @($Command.GetElementsByTagName($Name)) }
    foreach ($paragraph in & $find maml:para) {
        $paragraph.InnerText = $paragraph.InnerText.ReplaceLineEndings("`n") -replace '(?<!\n)\n(?!\n|- )', ' '
    }

    # With any related link, Get-Help offers -Online, and then fails for want of an address. So they become a note.
    $related = @((& $find maml:navigationLink).linkText) -cmatch '^([A-Z]\w+-[A-Z]\w+|about_\w+)$'
    if ($related) { Add-Paragraph $Command['maml:alertSet']['maml:alert'] "See also $($related -join ', ')." }
    $useless = (& $find maml:introduction) + (& $find maml:alertSet).Where({ -not $_.InnerText }) +
    (& $find command:relatedLinks)
    foreach ($element in $useless) { $null = $element.ParentNode.RemoveChild($element) }

    $elements = & $find command:example
    for ($i = 0; $i -lt $Examples.Count; $i++) {
        $example = Split-Example $Examples[$i].Remarks
        $elements[$i]['dev:code'].InnerText = $example.Code

        # Get-Help puts no blank line between paragraphs here, nor after the last.
        foreach ($text in ($example.Remarks -join "`n`n"), '') {
            Add-Paragraph $elements[$i]['dev:remarks'] $text
        }
    }
}

# Otherwise New-CommandHelp would start from the old help.
$mamlPath = "$Root/en-US/JsonPathTools.dll-Help.xml"
[IO.File]::Delete($mamlPath)

$pages = foreach ($cmdlet in Get-Command -Module JsonPathTools) {
    Update-Page $cmdlet "$Root/docs/cmdlets/$cmdlet.md"
    Import-MarkdownCommandHelp -LiteralPath "$Root/docs/cmdlets/$cmdlet.md"
}

$maml = [xml] [IO.File]::ReadAllText(($pages | Export-MamlCommandHelp -OutputFolder $scratch -Force).FullName)
foreach ($command in @($maml.GetElementsByTagName('command:command'))) {
    Format-Command $command $pages.Where({ $_.Title -eq $command.details.name })[0].Examples
}

$encoding = [Text.UTF8Encoding]::new($false)
$settings = [Xml.XmlWriterSettings] @{ Indent = $true; NewLineChars = "`n"; Encoding = $encoding }
$writer = [Xml.XmlWriter]::Create($mamlPath, $settings)
try { $maml.Save($writer) } finally { $writer.Dispose() }
