# What the tasks share.

$ErrorActionPreference = 'Stop'
$PSNativeCommandUseErrorActionPreference = $true

$Root = Split-Path $PSScriptRoot

# The program and first arguments that start another PowerShell like this one. Under qemu, the Test task names them.
# The .NET tool's $PSHOME/pwsh is an x86-64 Linux program on every Unix, so there it is dotnet that starts pwsh.dll.
function Get-PowerShellCommand {
    if ($env:JSONPATHTOOLS_PWSH) { return $env:JSONPATHTOOLS_PWSH -split "`n" }
    [Environment]::ProcessPath
    if ((Split-Path ([Environment]::ProcessPath) -LeafBase) -eq 'dotnet') { Join-Path $PSHOME pwsh.dll }
}

# For a task to write: & $Pwsh @PwshArguments -File ...
$Pwsh, $PwshArguments = @(Get-PowerShellCommand) + '-NoProfile', '-NonInteractive'

function Build-Project([string] $Project) {
    dotnet build "$Root/$Project" --configuration Release --verbosity quiet | Out-Host
}

function Get-ModuleVersion {
    (Import-PowerShellDataFile -LiteralPath "$Root/JsonPathTools.psd1").ModuleVersion
}

# Restores Pester into artifacts/pester, as <version>/tools/Pester.psd1.
function Restore-Pester {
    $project = Get-Item -LiteralPath "$Root/tests/Hosts/Pester/Pester.csproj"
    $restored = "$Root/artifacts/pester"
    if (-not (Test-Path -LiteralPath $restored -NewerThan $project.LastWriteTime)) {
        dotnet restore $project --packages "$Root/artifacts" --verbosity quiet | Out-Host
        (Get-Item -LiteralPath $restored).LastWriteTime = Get-Date
    }
}

function Copy-ToLog([IO.StreamReader] $Reader, [string] $Log) {
    [IO.File]::WriteAllText($Log, '')
    for ($line = $Reader.ReadLine(); $null -ne $line; $line = $Reader.ReadLine()) {
        [IO.File]::AppendAllText($Log, "$line`n")
    }
    [IO.File]::ReadAllText($Log)
}

# Runs a program to its end, with variables added to its environment alone. A log gets each line as it is printed.
function Invoke-Program([string] $Program, [string[]] $Arguments, [hashtable] $Environment = @{}, [string] $Log) {
    $start = [Diagnostics.ProcessStartInfo]::new($Program, $Arguments)
    $start.RedirectStandardOutput = $start.RedirectStandardError = $true
    foreach ($name in $Environment.Keys) { $start.Environment[$name] = $Environment[$name] }
    $clock = [Diagnostics.Stopwatch]::StartNew()
    $process = [Diagnostics.Process]::Start($start)
    $errors = $process.StandardError.ReadToEndAsync()
    $output = $Log ? (Copy-ToLog $process.StandardOutput $Log) : $process.StandardOutput.ReadToEnd()
    $process.WaitForExit()
    @{ ExitCode = $process.ExitCode; Output = $output + $errors.Result; Seconds = $clock.Elapsed.TotalSeconds }
}

function New-EmptyFolder([string] $Path) {
    if (Test-Path -LiteralPath $Path) { Remove-Item -LiteralPath $Path -Recurse -Force }
    [IO.Directory]::CreateDirectory($Path).FullName
}

# Empties a folder whose assemblies a running pwsh may have loaded. They must not be written over, and Windows lets
# them be renamed but not deleted. So they stay, as *.replaced, until a later call.
function Clear-ModuleFolder([string] $Path) {
    foreach ($file in [IO.Directory]::CreateDirectory($Path).GetFiles('*', 'AllDirectories')) {
        try { $file.Delete() }
        catch [UnauthorizedAccessException], [IO.IOException] {
            if ($file.Extension -ne '.replaced') { $file.MoveTo("$($file.FullName).$(New-Guid).replaced") }
        }
    }
}

# From a shell other than PowerShell, a list arrives as one string with its commas.
function Test-Selected([string] $Name, [string[]] $Pattern) {
    [bool] ($Pattern -split ',').Where({ $Name -like $_ })
}

Export-ModuleMember -Function * -Variable Root, Pwsh, PwshArguments
