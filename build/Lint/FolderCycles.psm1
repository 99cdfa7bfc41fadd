# Finds folders of C# that use each other. Subfolders share a namespace, so the compiler is asked what each name means.

Add-Type -AssemblyName Microsoft.CodeAnalysis, Microsoft.CodeAnalysis.CSharp

function Read-Project([string] $Folder) {
    $options = [Microsoft.CodeAnalysis.CSharp.CSharpParseOptions]::Default.WithLanguageVersion('Preview')
    [Microsoft.CodeAnalysis.SyntaxTree[]] $trees = Get-ChildItem -LiteralPath $Folder -Recurse -Filter *.cs |
        ForEach-Object {
            $name = [IO.Path]::GetRelativePath($Folder, $_.FullName).Replace('\', '/')
            $text = [IO.File]::ReadAllText($_.FullName)
            [Microsoft.CodeAnalysis.CSharp.CSharpSyntaxTree]::ParseText($text, $options, $name)
        }
    [Microsoft.CodeAnalysis.CSharp.CSharpCompilation]::Create('Lint', $trees)
}

# Each type that a file names and another file declares.
function Find-Use([Microsoft.CodeAnalysis.CSharp.CSharpCompilation] $Project) {
    $types = $Project.GetSymbolsWithName([Func[string, bool]] { $true }, 'Type')
    $names = [Collections.Generic.HashSet[string]] $types.Name
    foreach ($tree in $Project.SyntaxTrees) {
        $model = $Project.GetSemanticModel($tree)
        $found = [Collections.Generic.HashSet[string]]::new()
        foreach ($token in $tree.GetRoot().DescendantTokens()) {
            if (-not $names.Contains($token.Text) -or $found.Contains($token.Text)) { continue }
            $meaning = [Microsoft.CodeAnalysis.ModelExtensions]::GetSymbolInfo($model, $token.Parent)
            $symbol = $meaning.Symbol ?? ($meaning.CandidateSymbols | Select-Object -First 1)
            if ($symbol -isnot [Microsoft.CodeAnalysis.INamedTypeSymbol] -or $symbol.Locations.IsEmpty) { continue }
            $null = $found.Add($token.Text)
            @{ From = $tree.FilePath; To = $symbol.Locations[0].SourceTree.FilePath; Type = $token.Text }
        }
    }
}

# The two siblings at which two paths part. The files directly in a folder count as one more sibling.
function Get-Sibling([string] $From, [string] $To) {
    $left, $right = $From, $To | ForEach-Object { , (($_ -replace '[^/]+$', '*.cs') -split '/') }
    for ($i = 0; $i -lt $left.Count; $i++) {
        if ($left[$i] -cne $right[$i]) { return ($left[0..$i] -join '/'), ($right[0..$i] -join '/') }
    }
}

function Test-Reachable([hashtable] $Uses, [string] $From, [string] $To) {
    $seen = [Collections.Generic.HashSet[string]]::new()
    $pending = [Collections.Generic.Stack[string]] @($From)
    while ($pending.Count) {
        $folder = $pending.Pop()
        if ($folder -eq $To) { return $true }
        if ($seen.Add($folder) -and $Uses[$folder]) { $Uses[$folder].Keys | ForEach-Object { $pending.Push($_) } }
    }
    $false
}

function Find-FolderCycle([string] $Folder) {
    $uses = @{}
    foreach ($use in Find-Use (Read-Project $Folder)) {
        $from, $to = Get-Sibling $use.From $use.To
        if (-not $from) { continue }
        $uses[$from] ??= @{}
        $uses[$from][$to] ??= "$($use.From) names $($use.Type)"
    }
    foreach ($from in $uses.Keys | Sort-Object) {
        foreach ($to in $uses[$from].Keys | Where-Object { Test-Reachable $uses $_ $from }) {
            "$from uses $to, which leads back to it: $($uses[$from][$to])."
        }
    }
}

Export-ModuleMember -Function Find-FolderCycle
