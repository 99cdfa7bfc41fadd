Describe 'Ctrl+C' {
    # Forty levels of one shared object stand for more JSON than any machine could go through.
    It 'stops <_>' -Tag Once -ForEach @(
        '$tree | Get-JsonValue x -Raw'
        '$tree | Get-JsonValue x -AsHashtable'
        '$tree | Get-JsonValue ''$[?@.x == @.y]'''
        '$tree | Select-JsonPath x | Format-Json'
        '$tree | Test-JsonPath x -Value $tree.y'
        '"[1]" | Get-JsonValue ''$[?$a == $b]'' -Variable @{ a = $tree.x; b = $tree.y }'
        '$tree | Compare-Json $tree'
        '$tree | Import-JsonDocument'
        '$tree | Get-JsonSchema'
        '$tree | Compare-Json 1 -AsPatch'
        '$tree | Get-JsonTable -GroupBy x'
        '@{ a = [Linq.Enumerable]::Repeat[object](1, [int]::MaxValue) } | Get-JsonValue ''a.length()'''
    ) {
        $shell = [powershell]::Create()
        $started = [Threading.ManualResetEventSlim]::new()
        $setUp = 'Import-Module $args[0]; $tree = 1; 1..40 | ForEach-Object { $tree = @{ x = $tree; y = $tree } }; $args[1].Set()'
        $null = $shell.AddScript("$setUp; $_").AddArgument((Get-RepositoryPath JsonPathTools.psd1)).AddArgument($started)
        $running = $shell.BeginInvoke()
        $started.Wait(60000) | Should -BeTrue
        $running.AsyncWaitHandle.WaitOne(200) | Should -BeFalse
        $shell.BeginStop($null, $null).AsyncWaitHandle.WaitOne(30000) | Should -BeTrue
        $shell.Dispose()
    }

    It 'is not needed to show a match of such an object' {
        $tree = 1
        1..40 | ForEach-Object { $tree = [ordered] @{ x = $tree; y = $tree } }
        $tree | Select-JsonPath x | Out-String | Should -BeLike '*{"x":{"x":*'
    }
}

Describe 'A large <Kind>' -ForEach @(
    @{ Kind = 'hashtable'; New = { @{} } }
    @{ Kind = 'ordered dictionary'; New = { [ordered] @{} } }
    @{ Kind = 'generic dictionary'; New = { [Collections.Generic.Dictionary[string, object]]::new() } }
    @{ Kind = 'dictionary without case'; New = { [Collections.Generic.Dictionary[string, int]]::new([StringComparer]::OrdinalIgnoreCase) } }
    @{ Kind = 'concurrent dictionary'; New = { [Collections.Concurrent.ConcurrentDictionary[string, int]]::new([StringComparer]::OrdinalIgnoreCase) } }
) {
    It 'answers by exact name, also after it has changed' {
        [Collections.IDictionary] $table = & $New
        1..200 | ForEach-Object { $table["Key$_"] = $_ }
        $ask = { (1..3).ForEach({ Get-JsonValue Key7, KEY7, Key201 -InputObject $table -Default no -WarningAction Ignore }) -join ' ' }

        & $ask | Should -BeExactly '7 no no 7 no no 7 no no'
        [Collections.IDictionary].GetMethod('Remove').Invoke($table, @('Key7'))
        $table['KEY7'] = 8
        & $ask | Should -BeExactly 'no 8 no no 8 no no 8 no'
    }
}

Describe 'Objects with code of their own' -Tag Once {
    BeforeAll {
        Add-Type -TypeDefinition '
            using System;
            using System.Collections;

            public class CountedTable : Hashtable
            {
                public int Scans;
                public override IDictionaryEnumerator GetEnumerator() { Scans++; return base.GetEnumerator(); }
            }

            public class BrokenStream : System.IO.MemoryStream
            {
                public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();
            }

            public class BrokenList : IEnumerable
            {
                public IEnumerator GetEnumerator() { yield return 1; throw new InvalidOperationException("gone\u001b"); }
            }'
    }

    It 'are not scanned for each look-up' {
        $table = [CountedTable]::new()
        1..500 | ForEach-Object { $table[$_] = -$_ }
        1..500 | ForEach-Object { Get-JsonValue "['$_']" -InputObject $table } | Should -Be (-1..-500)
        $table.Scans | Should -BeLessThan 10
    }

    It 'fail with one of our errors: <Id> for <Shown>' -ForEach @(
        @{ Id = 'ConversionFailed'; Shown = 'an enumerator'; Make = { @{ a = [BrokenList]::new() } } }
        @{ Id = 'ConversionFailed'; Shown = 'a disposed document'; Make = { $json = [Text.Json.JsonDocument]::Parse('1'); $json.Dispose(); $json } }
        @{ Id = 'IOError'; Shown = 'a stream'; Make = { [BrokenStream]::new() } }
    ) {
        $failure = { & $Make | Get-JsonValue '$' -Raw -ErrorAction Stop } | Should -Throw -ErrorId "$Id,*" -PassThru
        "$failure" | Should -Not -Match '\e'
    }
}

Describe 'The error lines of a native command' -Tag Once {
    BeforeAll {
        $output = Invoke-NewPowerShell {
            [Console]::Error.WriteLine('in preview')
            '{"name":'
            [Console]::Error.WriteLine('{"name":"wrong"}')
            '"web"}'
        } 2>&1
    }

    It 'are warnings, and never data, for <_>' -ForEach @(
        '$output | Get-JsonValue name -Default none'
        'Get-JsonValue name -InputObject $output'
        '$output | Get-JsonValue ''$[*].name'' -Collect'
        '$output | Set-JsonValue other 1 | Get-JsonValue name'
    ) {
        $results = & ([scriptblock]::Create($_)) 3>&1
        $warnings, $values = $results.Where({ $_ -is [Management.Automation.WarningRecord] }, 'Split')
        $values | Should -BeExactly web
        $warnings.Message | Should -BeExactly 'in preview', '{"name":"wrong"}'
    }

    It 'are not confused with the errors of cmdlets' {
        Write-Error 'an object' -ErrorAction Continue 2>&1 | Get-JsonValue Exception.Message | Should -Be 'an object'
    }
}
