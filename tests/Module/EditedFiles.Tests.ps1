BeforeDiscovery {
    $isRoot = $IsLinux -and (id -u) -eq 0
    $canMount = $isRoot -and $(unshare --mount true 2>$null; $LASTEXITCODE -eq 0)
    if (-not $canMount) { Write-Host 'Skipped: the tests of a full disk, a read-only folder and a bind mount need Linux and the right to mount.' }
}

BeforeAll {
    function New-Folder { (New-Item -ItemType Directory (Join-Path $TestDrive (New-Guid))).FullName }

    function New-FileInOwnFolder([string] $Text) { New-TestFile $Text "$(Split-Path -Leaf (New-Folder))/a.json" }

    function Get-Neighbour([string] $File) { (Get-ChildItem -Force (Split-Path $File)).Name }

    function Start-Editor([scriptblock] $Script, [string] $File) {
        $saved = New-TestFile "Import-Module `$args[0]; $Script" "$(New-Guid).ps1"
        $module = Get-RepositoryPath JsonPathTools.psd1
        $program, $arguments = @(Get-PowerShellCommand) + '-NoProfile', '-File', $saved, $module, $File
        $start = [Diagnostics.ProcessStartInfo]::new($program, [string[]] $arguments)
        $start.RedirectStandardOutput = $true
        [Diagnostics.Process]::Start($start)
    }
}

Describe 'Editing a file' {
    It 'prints nothing without -PassThru, and leaves nothing beside the file' {
        $file = New-FileInOwnFolder '{"a":1}'
        Set-JsonValue a 2 $file | Should -BeNullOrEmpty
        Set-JsonValue b -RawValue 3 $file -PassThru | Should -BeExactly '{"a":2,"b":3}'
        Get-Neighbour $file | Should -Be a.json
    }

    It 'goes on to the next file after a bad one' {
        $files = (New-TestFile '{"a":'), (New-TestFile '{"a":1}')
        Get-Item $files | Set-JsonValue a 2 -ErrorVariable failures -ErrorAction SilentlyContinue
        $failures.FullyQualifiedErrorId | Should -BeLike 'InvalidJson,*'
        Get-Content $files | Should -BeExactly '{"a":', '{"a":2}'
    }

    It 'does not write when <_> changes nothing' -ForEach { Set-JsonValue a 1 @args }, { Merge-Json '{"a":1}' @args }, { Format-Json -Compress -SortKeys -InPlace @args } {
        $file = New-TestFile '{"a":1}'
        [IO.File]::SetLastWriteTimeUtc($file, '2020-06-01')
        & $_ -Path $file
        [IO.File]::GetLastWriteTimeUtc($file).Year | Should -Be 2020
    }

    It 'names each change under -WhatIf, and makes none' {
        $file = New-FileInOwnFolder '{"a":1,"b":2}'
        $said = (Start-Editor { Merge-Json '{"a":5,"b":null,"c":[1]}' $args[1] -WhatIf } $file).StandardOutput.ReadToEnd()
        ($said.Trim() -split '\r?\n')[1..3] | Should -BeExactly "  set `$['a'] to 5 (was 1)", "  remove `$['b'] (was 2)", "  add `$['c'] as [1]"
        Get-Content $file | Should -BeExactly '{"a":1,"b":2}'
        Get-Neighbour $file | Should -Be a.json
    }

    It 'writes a read-only file only with -Force, and leaves it read-only' {
        $file = Get-Item (New-TestFile '[1]')
        $file.IsReadOnly = $true
        { $file | Add-JsonValue '$' 2 -ErrorAction Stop } | Should -Throw -ErrorId 'EditFailed,*' -ExpectedMessage '*-Force*'
        $file | Add-JsonValue '$' 3 -Force -PassThru | Should -BeExactly '[1,3]'
        { $file | Add-JsonValue '$' 4 -ErrorAction Stop } | Should -Throw -ExpectedMessage '*read-only*'
    }

    It 'keeps a <_>' -ForEach 'SymbolicLink', 'HardLink' -Skip:$IsWindows {
        $file = New-FileInOwnFolder '[1, 2, 3]'
        $null = New-Item -ItemType $_ "$file.link" -Target $file
        Add-JsonValue '$' 4 "$file.link"
        Remove-JsonNode '[0,1]' "$file.link"
        Get-Content $file, "$file.link" | Should -BeExactly '[3, 4]', '[3, 4]'
        Get-Neighbour $file | Should -Be a.json, a.json.link
    }

    It 'keeps the mode, and shows the new text to no one else meanwhile' -Skip:$IsWindows {
        $file = New-FileInOwnFolder '[1,2]'
        chmod 640 $file
        Set-JsonValue '[*]' -Path $file -Transform { (Get-ChildItem -Force (Split-Path $file)).UnixMode -join ' ' }
        Get-JsonValue '[1]' $file | Should -Be '-rw------- -rw-r-----'
        (Get-Item $file).UnixMode | Should -Be '-rw-r-----'
    }

    It 'keeps the owner' -Skip:(-not $isRoot) {
        $file = New-TestFile '[1]'
        chown 1234:5678 $file
        Add-JsonValue '$' 2 $file -PassThru | Should -BeExactly '[1,2]'
        stat -c '%u:%g' $file | Should -Be '1234:5678'
    }

    It 'refuses a file that is open for writing, but for -OutFile and -Force' -Skip:$IsMacOS {
        $file = New-FileInOwnFolder '[1]'
        $writer = [IO.File]::Open($file, 'Append', 'Write', 'ReadWrite')
        try {
            { Add-JsonValue '$' 2 $file -ErrorAction Stop } |
                Should -Throw -ErrorId 'EditFailed,*' -ExpectedMessage '*open for writing*-OutFile*-Force*'
            Add-JsonValue '$' 3 $file -OutFile "$file.out" -PassThru | Should -BeExactly '[1,3]'
            Add-JsonValue '$' 4 $file -Force -PassThru | Should -BeExactly '[1,4]'
        }
        finally { $writer.Dispose() }
    }

    It 'names the rescue file of a killed copy in the error of <_>' -ForEach @(
        { Get-JsonValue '[0]' @args }, { Add-JsonValue '$' 3 @args }
    ) {
        $file = New-FileInOwnFolder '[1,2}'
        Set-Content (Join-Path (Split-Path $file) .a.json.jsonpathtools-new) '[1,2]'
        { & $_ -Path $file -ErrorAction Stop } | Should -Throw -ExpectedMessage '*.a.json.jsonpathtools-new*'
        Remove-Item $file
        { & $_ -Path $file -ErrorAction Stop } | Should -Throw -ExpectedMessage '*.a.json.jsonpathtools-new*'
    }

    It 'is whole when it would pass the limit on file size' -Tag Once -Skip:$IsWindows {
        $file = New-FileInOwnFolder '["old"]'
        $edit = New-TestFile -Name limit.ps1 -Text {
            Import-Module $args[0]
            try { Add-JsonValue '$' ('x' * 5MB) $args[1] -ErrorAction Stop } catch { "$($_.FullyQualifiedErrorId) $_" }
        }
        $command = @(Get-PowerShellCommand) + '-NoProfile', '-File', $edit, (Get-RepositoryPath JsonPathTools.psd1), $file

        # With W^X the runtime maps its code from a file, which the limit would stop too.
        sh -c 'trap "" XFSZ; ulimit -f 4096; DOTNET_EnableWriteXorExecute=0 exec "$@"' sh @command |
            Should -BeLike 'EditFailed,*left as it was*limit on file size*'
        Get-Content $file | Should -BeExactly '["old"]'
        Get-Neighbour $file | Should -Be a.json
    }

    It 'refuses a device' -Skip:$IsWindows {
        $pipe = Join-Path (New-Folder) pipe
        mkfifo $pipe
        { '[1]' | Format-Json -OutFile $pipe -ErrorAction Stop } | Should -Throw -ExpectedMessage '*not an ordinary file*'
    }
}

Describe 'Editing into -OutFile' {
    It 'leaves the input, and writes also when nothing changed' {
        $file = New-TestFile '{"a":1}' -Encoding ([Text.Encoding]::Unicode)
        Set-JsonValue a 1 $file -OutFile "$file.same"
        Set-JsonValue a 2 $file -OutFile "$file.other"
        Get-Content -AsByteStream "$file.same" | Should -Be (Get-Content -AsByteStream $file)
        Get-JsonValue a $file, "$file.other" | Should -Be 1, 2
    }

    It 'takes text or an object' {
        $out = Join-Path (New-Folder) out.json
        '[1]' | Add-JsonValue '$' 2 -OutFile $out | Should -BeNullOrEmpty
        Get-Content -Raw $out | Should -BeExactly '[1,2]'
        @{ a = 1 } | Set-JsonValue a 2 -OutFile $out
        Get-Content -Raw $out | Should -BeExactly "{`n  `"a`": 2`n}"
    }

    It 'writes nothing for more than one input' {
        $out = Join-Path (New-Folder) out.json
        { Set-JsonValue a 2 (New-TestFile '{}'), (New-TestFile '{}') -OutFile $out } | Should -Throw -ExpectedMessage '*one input*'
        $out | Should -Not -Exist
    }

    It 'makes no public copy of a private file' -Skip:$IsWindows {
        $file = New-TestFile '[1]'
        chmod 600 $file
        Format-Json $file -OutFile "$file.out"
        (Get-Item "$file.out").UnixMode | Should -Be '-rw-------'
    }
}

Describe 'A file under stress' -Tag Once {
    It 'counts 200 parallel increments from runspaces and processes' {
        $file = New-FileInOwnFolder '{"n":0}'
        $processes = 1, 2 | ForEach-Object { Start-Editor { 'ready'; foreach ($i in 1..50) { Set-JsonValue n -Transform { $_ + 1 } -Path $args[1] } } $file }
        $null = $processes | ForEach-Object { $_.StandardOutput.ReadLine() }
        $module = Get-RepositoryPath JsonPathTools.psd1
        1..4 | ForEach-Object -Parallel {
            Import-Module $using:module
            foreach ($i in 1..25) { Set-JsonValue n -Transform { $_ + 1 } -Path $using:file }
        }
        $processes.WaitForExit()
        Get-JsonValue n $file | Should -Be 200
        Get-Neighbour $file | Should -Be a.json
    }

    It 'counts the increments of four writers beside a virus scanner' {
        $each = $IsWindows ? 500 : 25
        $file = New-FileInOwnFolder '{"n":0}'
        $done = [Threading.ManualResetEventSlim]::new()
        $scanner = [powershell]::Create().AddScript({
                $temporary, $done = $args
                $random = [Random]::new(1)
                while (-not $done.Wait($random.Next(2))) {
                    if (-not [IO.File]::Exists($temporary)) { continue }
                    try { $held = [IO.File]::Open($temporary, 'Open', 'Read', 'ReadWrite') } catch { continue }
                    [Threading.Thread]::Sleep($random.Next(1, 4))
                    $held.Dispose()
                }
            }).AddArgument((Join-Path (Split-Path $file) .a.json.jsonpathtools-tmp)).AddArgument($done)
        $scanning = $scanner.BeginInvoke()
        $module = Get-RepositoryPath JsonPathTools.psd1
        $errors = 1..4 | ForEach-Object -Parallel {
            Import-Module $using:module
            foreach ($i in 1..$using:each) { Set-JsonValue n -Transform { $_ + 1 } -Path $using:file 2>&1 }
        }
        $done.Set()
        $scanner.EndInvoke($scanning)
        $scanner.Dispose()
        $errors | Should -BeNullOrEmpty
        Get-JsonValue n $file | Should -Be (4 * $each)
        Get-Neighbour $file | Should -Be a.json
    }

    It 'is whole after its writer is killed at a random moment' {
        $padding = 'x' * 4MB
        $file = New-FileInOwnFolder "{`"n`":0,`"padding`":`"$padding`"}"
        $random = [Random]::new(1)
        foreach ($round in 1..5) {
            $writer = Start-Editor { while ($true) { Set-JsonValue n -Transform { $_ + 1 } -Path $args[1]; 'saved' } } $file
            $writer.StandardOutput.ReadLine() | Should -Be saved
            Start-Sleep -Milliseconds $random.Next(100)
            $writer.Kill()
            $writer.WaitForExit()
            (Get-JsonValue padding $file).Length | Should -Be $padding.Length
        }

        Set-JsonValue n 0 $file
        Get-Neighbour $file | Should -Be a.json
    }

    It 'is whole, and free for the next writer, after Ctrl+C' {
        $file = New-FileInOwnFolder '[1,2]'
        $reached = [Threading.ManualResetEventSlim]::new()
        $shell = [powershell]::Create().AddScript({
                Import-Module $args[0]
                $reached = $args[2]
                Set-JsonValue '[*]' -Path $args[1] -Transform { if ($_ -eq 2) { $reached.Set(); Start-Sleep 60 }; 0 }
            }).AddArgument((Get-RepositoryPath JsonPathTools.psd1)).AddArgument($file).AddArgument($reached)
        $null = $shell.BeginInvoke()
        $reached.Wait(30000) | Should -BeTrue
        $shell.Stop()
        $shell.Dispose()
        Get-Neighbour $file | Should -Be a.json
        Add-JsonValue '$' 3 $file -PassThru | Should -BeExactly '[1,2,3]'
    }
}

Describe 'A file on a mount' -Tag Once -Skip:(-not $canMount) {
    BeforeEach {
        $disk = New-Folder
        mount -t tmpfs -o size=256k tmpfs $disk
        $file = Join-Path $disk a.json
        Set-Content $file '["old"]' -NoNewline
    }

    AfterEach { umount $disk }

    It 'is whole when the disk is full' {
        { Add-JsonValue '$' ('x' * 300kb) $file -ErrorAction Stop } | Should -Throw -ErrorId 'EditFailed,*' -ExpectedMessage '*left as it was*'
        Get-Content $file | Should -BeExactly '["old"]'
        Get-Neighbour $file | Should -Be a.json
    }

    It 'is whole when the disk fills while a hard link is copied into' {
        $null = New-Item -ItemType HardLink "$file.link" -Target $file
        { Add-JsonValue '$' ('x' * 150kb) $file -ErrorAction Stop } | Should -Throw -ErrorId 'EditFailed,*'
        Get-Content $file | Should -BeExactly '["old"]'
        Get-Neighbour $file | Should -Be a.json, a.json.link
    }

    It 'is whole when its folder is read-only' {
        mount -o remount,ro $disk
        { Add-JsonValue '$' new $file -Force -ErrorAction Stop } | Should -Throw -ErrorId 'EditFailed,*'
        Get-Content $file | Should -BeExactly '["old"]'
    }

    It 'loses no update where the runtime cannot keep a named mutex' {
        Set-JsonValue '[0]' -RawValue 0 $file
        $count = New-TestFile -Name count.ps1 -Text {
            $module, $file = $args
            1..4 | ForEach-Object -Parallel {
                Import-Module $using:module
                foreach ($i in 1..10) { Set-JsonValue '[0]' -Transform { $_ + 1 } -Path $using:file }
            }
        }
        $command = @(Get-PowerShellCommand) + '-NoProfile', '-File', $count, (Get-RepositoryPath JsonPathTools.psd1), $file
        unshare --mount sh -c 'mount -t tmpfs -o ro tmpfs /tmp/.dotnet && exec "$@"' sh @command
        Get-Content $file | Should -BeExactly '[40]'
    }

    It 'is edited through a bind mount' {
        $mounted = New-FileInOwnFolder ''
        mount --bind $file $mounted
        try { Add-JsonValue '$' new $mounted } finally { umount $mounted }
        Get-Content $file | Should -BeExactly '["old","new"]'
        Get-Neighbour $mounted | Should -Be a.json
    }
}
