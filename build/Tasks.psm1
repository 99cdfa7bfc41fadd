# What the tasks share.

$ErrorActionPreference = 'Stop'
$PSNativeCommandUseErrorActionPreference = $true

$Root = Split-Path $PSScriptRoot
$Pwsh = Join-Path $PSHOME ($IsWindows ? 'pwsh.exe' : 'pwsh')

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

# Runs a program to its end, with variables added to its environment alone.
function Invoke-Program([string] $Program, [string[]] $Arguments, [hashtable] $Environment = @{}) {
    $start = [Diagnostics.ProcessStartInfo]::new($Program, $Arguments)
    $start.RedirectStandardOutput = $start.RedirectStandardError = $true
    foreach ($name in $Environment.Keys) { $start.Environment[$name] = $Environment[$name] }
    $clock = [Diagnostics.Stopwatch]::StartNew()
    $process = [Diagnostics.Process]::Start($start)
    $errors = $process.StandardError.ReadToEndAsync()
    $output = $process.StandardOutput.ReadToEnd()
    $process.WaitForExit()
    @{ ExitCode = $process.ExitCode; Output = $output + $errors.Result; Seconds = $clock.Elapsed.TotalSeconds }
}

function New-EmptyFolder([string] $Path) {
    if (Test-Path -LiteralPath $Path) { Remove-Item -LiteralPath $Path -Recurse -Force }
    [IO.Directory]::CreateDirectory($Path).FullName
}

# From a shell other than PowerShell, a list arrives as one string with its commas.
function Test-Selected([string] $Name, [string[]] $Pattern) {
    [bool] ($Pattern -split ',').Where({ $Name -like $_ })
}

Export-ModuleMember -Function * -Variable Root, Pwsh
