# What the tasks share.

$ErrorActionPreference = 'Stop'
$PSNativeCommandUseErrorActionPreference = $true

$Root = Split-Path $PSScriptRoot
$Pwsh = Join-Path $PSHOME ($IsWindows ? 'pwsh.exe' : 'pwsh')

function Build-Project([string] $Project) {
    dotnet build "$Root/$Project" --configuration Release --verbosity quiet | Out-Host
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

Export-ModuleMember -Function * -Variable Root, Pwsh
