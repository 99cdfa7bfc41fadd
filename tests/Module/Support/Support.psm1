# Functions for the Pester tests. They are loaded before discovery, so -ForEach and -Skip can use them too.

$root = Convert-Path -LiteralPath "$PSScriptRoot/../../.."
Import-Module "$root/build/Tasks.psm1" -Function Get-PowerShellCommand -Variable None

function Get-RepositoryPath([string] $Path = '.') {
    [IO.Path]::GetFullPath($Path, $root)
}

function Get-PesterPath([ValidateSet(5, 6)] [int] $Major) {
    $versions = (Get-ChildItem -LiteralPath "$root/artifacts/pester").Where({ $_.Name -like "$Major.*" })
    $versions[-1].FullName + '/tools/Pester.psd1'
}

# The full path of a file of a public suite, or nothing if it is missing and may be.
function Get-SuitePath([string] $Path) {
    $suites = $env:JSONPATHTOOLS_SUITES ? $env:JSONPATHTOOLS_SUITES : '../shared/suites'
    $file = Get-RepositoryPath "$suites/$Path"
    if (Test-Path -LiteralPath $file) { return $file }

    $message = "$file is missing. docs/contributing.md says where to get the suites; JSONPATHTOOLS_SUITES names their folder."
    if ($env:CI -eq 'true') { throw $message }
    Write-Host "Skipped: $message"
}

# Writes exactly this text to a new file in Pester's TestDrive, and returns the file's full path.
function New-TestFile([string] $Text, [string] $Name = "$(New-Guid).json", [Text.Encoding] $Encoding = [Text.UTF8Encoding]::new($false)) {
    $path = Join-Path (Get-PSDrive TestDrive).Root $Name
    [IO.File]::WriteAllText($path, $Text, $Encoding)
    $path
}

# Runs a script in a new process of the PowerShell under test, in which the module is not yet loaded.
function Invoke-NewPowerShell([scriptblock] $Script, [string[]] $ArgumentList = @()) {
    $file = New-TestFile $Script "$(New-Guid).ps1"
    $program, $arguments = @(Get-PowerShellCommand) + '-NoProfile', '-NonInteractive', '-File', $file + $ArgumentList
    & $program @arguments
}

<#
.SYNOPSIS
Serves fixed bodies over HTTP on 127.0.0.1, until the result's Dispose() is called. The result's Uri has no final slash.
.PARAMETER Route
Maps '/path?query' to a JSON body, or to @{ Body = <string or bytes>; ContentType = ...; Status = ... }.
The table is read at each request, so a route that mentions the server's own address can be added later.
#>
function Start-LoopbackServer([hashtable] $Route) {
    $listener = Start-Listener
    $worker = [powershell]::Create().AddScript({
            param([Net.HttpListener] $Listener, [hashtable] $Route)
            while ($Listener.IsListening) {
                try { $context = $Listener.GetContext() } catch { break }
                $reply = $Route[$context.Request.RawUrl] ?? @{ Status = 404; Body = '{"error":"not found"}' }
                if ($reply -isnot [hashtable]) { $reply = @{ Body = $reply } }
                [byte[]] $body = $reply.Body -is [string] ? [Text.Encoding]::UTF8.GetBytes($reply.Body) : $reply.Body
                $context.Response.StatusCode = $reply.Status ?? 200
                $context.Response.ContentType = $reply.ContentType ?? 'application/json'
                $context.Response.Close($body, $true)
            }
        }).AddArgument($listener).AddArgument($Route)
    $null = $worker.BeginInvoke()

    [pscustomobject] @{ Uri = @($listener.Prefixes)[0].TrimEnd('/'); Listener = $listener; Worker = $worker } |
        Add-Member ScriptMethod Dispose { $this.Listener.Close(); $this.Worker.Dispose() } -PassThru
}

# HttpListener cannot pick a port itself, and another process may take the one that was free a moment ago.
function Start-Listener {
    foreach ($attempt in 1..5) {
        $probe = [Net.Sockets.TcpListener]::new([ipaddress]::Loopback, 0)
        $probe.Start()
        $listener = [Net.HttpListener]::new()
        $listener.Prefixes.Add("http://127.0.0.1:$($probe.LocalEndpoint.Port)/")
        $probe.Stop()
        try { $listener.Start(); return $listener } catch { if ($attempt -eq 5) { throw } }
    }
}

Export-ModuleMember Get-RepositoryPath, Get-PesterPath, Get-SuitePath, New-TestFile, Get-PowerShellCommand,
Invoke-NewPowerShell, Start-LoopbackServer
