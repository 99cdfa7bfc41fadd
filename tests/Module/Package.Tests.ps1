Describe 'The package' -Tag Once {
    BeforeAll {
        # A new user's first minute, in a pwsh that has to find the module by itself.
        function Assert-Usable([string] $Modules) {
            $file = New-TestFile '{ "port": 80 } // kept'
            $seen = Invoke-NewPowerShell {
                $ErrorActionPreference = 'Stop'
                $env:PSModulePath = $args[0], "$PSHOME/Modules" -join [IO.Path]::PathSeparator
                Set-Location -LiteralPath $args[0]
                Get-JsonValue port $args[1]
                Set-JsonValue port 443 $args[1]
                (Get-Module JsonPathTools).ModuleBase.StartsWith($args[0])
                (Get-Command -Module JsonPathTools).Where({ (Get-Help $_.Name -Examples).examples.example.Count -ge 3 }).Count
                (Select-JsonPath port $args[1] | Out-String) -match 'JsonPath +Type'
            } $Modules, $file
            $seen | Should -Be '80', 'True', (Get-Command -Module JsonPathTools).Count, 'True'
            [IO.File]::ReadAllText($file) | Should -BeExactly '{ "port": 443 } // kept'
        }

        function Invoke-Task([string] $Root, [string[]] $Arguments) {
            $program, $all = @(Get-PowerShellCommand) + '-NoProfile', '-File', "$Root/build.ps1" + $Arguments
            $output = & $program @all 2>&1
            $LASTEXITCODE | Should -Be 0 -Because "$output"
        }
    }

    It 'is installed over a copy that a running pwsh has loaded' {
        $modules = Join-Path $TestDrive loaded
        $install = 'Install', '-Destination', $modules, '-NoBuild'
        Invoke-Task (Get-RepositoryPath) $install
        $script = New-TestFile { Import-Module $args[0]; '[1]' | Get-JsonValue '[0]'; Start-Sleep 300 } user.ps1
        $program, $arguments = @(Get-PowerShellCommand) + '-NoProfile', '-File', $script, "$modules/JsonPathTools"
        $start = [Diagnostics.ProcessStartInfo]::new($program, [string[]] $arguments)
        $start.RedirectStandardOutput = $true
        $user = [Diagnostics.Process]::Start($start)
        try {
            $user.StandardOutput.ReadLine() | Should -Be 1
            Invoke-Task (Get-RepositoryPath) $install
        }
        finally { $user.Kill(); $user.WaitForExit() }
        Assert-Usable $modules
    }

    It 'works when it is published to a folder and saved from there, and holds only what ships' -Tag NeedsSdk {
        $repository = "JsonPathTools-$(New-Guid)"
        $feed, $modules = (New-Item -ItemType Directory "$TestDrive/feed", "$TestDrive/saved").FullName
        Register-PSResourceRepository $repository -Uri $feed -Trusted
        try {
            Invoke-Task (Get-RepositoryPath) 'Publish', '-Repository', $repository, '-NoBuild'
            Save-PSResource JsonPathTools -Repository $repository -Path $modules
        }
        finally { Unregister-PSResourceRepository $repository }

        Assert-Usable $modules
        (Get-ChildItem -LiteralPath $modules -Recurse -File).Name | Sort-Object -Unique | Should -Be (@(
                'JsonPathTools.psd1', 'JsonPathTools.Format.ps1xml', 'LICENSE', 'JsonPathTools.dll', 'JsonPathTools.Engine.dll'
                'JsonPathTools.Loader.dll', 'JsonPathTools.dll-Help.xml', 'about_JsonPath.help.txt', 'about_JsonPathTools.help.txt'
            ) | Sort-Object)
    }

    Context 'of a fresh clone' -Tag NeedsSdk -Skip:(-not (Test-Path -LiteralPath (Get-RepositoryPath .git))) {
        BeforeAll {
            $clone, $modules = (Join-Path $TestDrive clone), (Join-Path $TestDrive installed)
            git clone --quiet (Get-RepositoryPath) $clone
            Invoke-Task $clone 'Install', '-Destination', $modules
        }

        It 'works when it is installed' {
            Assert-Usable $modules
        }

        It 'has the same assemblies as this checkout, byte for byte' {
            if (git -C (Get-RepositoryPath) status --porcelain -- src '*.props') { Set-ItResult -Skipped -Because 'the source has uncommitted changes' }
            $ours, $theirs = (Get-RepositoryPath bin), $modules | ForEach-Object { , (Get-ChildItem -LiteralPath $_ -Recurse -Filter *.dll | Get-FileHash).Hash }
            $theirs | Should -Be $ours
        }
    }
}
