# Runs the tests as a Windows program under Wine, and as an ARM one under qemu.

Import-Module "$PSScriptRoot/../Tasks.psm1"
$ErrorActionPreference = 'Stop'
$PSNativeCommandUseErrorActionPreference = $true

function Find-Program([string[]] $Name) {
    (Get-Command $Name -CommandType Application -ErrorAction Ignore | Select-Object -First 1).Source
}

function Get-Wine {
    $wine = Find-Program wine64, wine, /usr/lib/wine/wine64
    if (-not $wine) { throw 'The windows run needs Wine. On Debian or Ubuntu: sudo apt-get install wine64' }

    # The prefix links to the root folder, so it is kept out of the repository, where a search would follow that link.
    $prefix = Join-Path ($env:XDG_CACHE_HOME ? $env:XDG_CACHE_HOME : "$HOME/.cache") jsonpathtools wine
    $environment = @{ WINEPREFIX = $prefix; WINEDEBUG = '-all'; LC_ALL = 'C.UTF-8' }
    if (-not (Test-Path -LiteralPath "$prefix/ready")) {
        $null = [IO.Directory]::CreateDirectory($prefix)

        # The overrides keep Wine from offering to download Mono and Gecko.
        foreach ($step in ('wineboot', '-i'), ('winecfg', '-v', 'win10')) {
            $run = Invoke-Program $wine $step ($environment + @{ WINEDLLOVERRIDES = 'mscoree=;mshtml=' })
            if ($run.ExitCode -ne 0) { throw "Wine's $step failed: $($run.Output)" }
        }
        [IO.File]::WriteAllText("$prefix/ready", '')
    }

    @{
        Program     = $wine
        Runtime     = 'win-x64'
        Extension   = '.exe'
        RootDrive   = 'Z:'
        Environment = $environment
        ExcludeTag  = 'NeedsSdk'
    }
}

function Get-Qemu {
    $qemu = Find-Program qemu-aarch64, qemu-aarch64-static
    $libraries = '/usr/aarch64-linux-gnu'
    if (-not $qemu -or -not (Test-Path -LiteralPath "$libraries/lib/libstdc++.so.6")) {
        throw 'The arm run needs qemu and the ARM libraries. On Debian or Ubuntu: ' +
        'sudo apt-get install qemu-user libc6-arm64-cross libstdc++6-arm64-cross'
    }

    @{
        Program        = $qemu
        Runtime        = 'linux-arm64'
        StartsChildren = $true
        ExcludeTag     = 'Once'
        Environment    = @{
            QEMU_LD_PREFIX = $libraries
            QEMU_CPU = 'cortex-a76'
            JSONPATHTOOLS_ROUNDS_PERCENT = '10'

            # qemu does not notice code that is written through a second mapping.
            DOTNET_EnableWriteXorExecute = '0'

            # The cross libraries have no ICU.
            DOTNET_SYSTEM_GLOBALIZATION_INVARIANT = '1'
            DOTNET_SYSTEM_GLOBALIZATION_PREDEFINED_CULTURES_ONLY = '0'

            # Compiling is slow under emulation, so only a method that is called 0x1000 times is compiled again, once.
            DOTNET_TC_CallCountThreshold = '1000'
            DOTNET_TieredPGO = '0'
        }
    }
}

# Says what to install if the emulator is missing.
function Get-Emulator([ValidateSet('windows', 'arm')] [string] $System) {
    if (-not $IsLinux -or [Runtime.InteropServices.RuntimeInformation]::OSArchitecture -ne 'X64') {
        throw "The $System run emulates on x86-64 Linux. On a real machine of that kind, run Test without naming it."
    }
    $System -eq 'windows' ? (Get-Wine) : (Get-Qemu)
}

# Builds a project of tests/Hosts for the emulator, and gives the command that starts it.
function Build-EmulatedHost([hashtable] $Emulator, [string] $Project, [string] $Program) {
    dotnet publish "$Root/tests/Hosts/$Project" --runtime $Emulator.Runtime --verbosity quiet | Out-Host
    $Emulator.Program, "$Root/artifacts/publish/$Project/release_$($Emulator.Runtime)/$Program$($Emulator.Extension)"
}

# Names a run's platform, and spells the paths among its arguments as that system does.
filter ConvertTo-EmulatedRun([hashtable] $Emulator) {
    $program, $arguments = $_.Command
    $_.Command = @($program) + ($arguments -replace '^/', "$($Emulator.RootDrive)/")
    $_.Runtime = $Emulator.Runtime
    $_
}

Export-ModuleMember Get-Emulator, Build-EmulatedHost, ConvertTo-EmulatedRun
