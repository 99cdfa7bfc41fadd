Describe 'JMESPath' {
    BeforeAll {
        $calls = '{"host":"a","ms":10,"at":"2025-02","tags":["x"]}', '{"host":"b","ms":30,"at":"2025-01"}', '{"host":"a","ms":20,"at":"2025-03"}'
        $array = "[$($calls -join ',')]"
    }

    It 'emits an array by its elements, and takes null, but no empty array, for a miss' {
        $array | Get-JsonValue '[].ms' -Dialect JmesPath | Should -Be 10, 30, 20
        $array | Get-JsonValue '[].ms' -Dialect JmesPath -Raw | Should -Be '[10,30,20]'
        $array | Get-JsonValue '[1].tags' -Dialect JmesPath -Default none | Should -Be none
        $array | Get-JsonValue '[?ms > `99`]' -Dialect JmesPath -Default none | Should -BeNullOrEmpty
    }

    It 'is the language of -Where and -Column' {
        $rows = $calls | Get-JsonTable -Dialect JmesPath -Where 'ms < `25`' -Column host, "Tags:join('+', tags || ``[]``)"
        $rows.ForEach({ "$($_.host):$($_.Tags)" }) | Should -Be 'a:x', 'a:'
    }

    It 'adds up a group with its own functions' {
        $rows = $calls | Get-JsonTable -Dialect JmesPath -GroupBy host -Column 'N:length(@)', 'Sum:sum(ms)', 'Last:max(at)'
        $rows.ForEach({ "$($_.host) $($_.N) $($_.Sum) $($_.Last)" }) | Should -Be 'a 2 30 2025-03', 'b 1 30 2025-01'
    }

    It 'answers <Expression> on a large array, also compressed and as objects' -ForEach @(
        @{ Expression = 'items[?n >= `29998`].{v: tags[0]} | [].v'; Result = '29998 29999' }
        @{ Expression = 'items[].tags[] | [-1]'; Result = '29999' }
        @{ Expression = '[length(items[?n < `7`]), max_by(items, &n).n, sort_by(items, &pad)[0].n]'; Result = '7 29999 0' }
    ) -Tag Once {
        $json = '{"items":[' + ((0..29999).ForEach({ "{""n"":$_,""tags"":[$_],""pad"":""$('x' * 99)""}" }) -join ',') + ']}'
        $file = New-TestFile $json
        $packer = [IO.Compression.GZipStream]::new([IO.File]::Create("$file.gz"), [IO.Compression.CompressionMode]::Compress)
        try { $packer.Write([IO.File]::ReadAllBytes($file), 0, $json.Length) } finally { $packer.Dispose() }
        foreach ($source in (Get-Item $file), (Get-Item "$file.gz"), ($json | ConvertFrom-Json)) {
            "$($source | Get-JsonValue $Expression -Dialect JmesPath)" | Should -Be $Result
        }
    }
}
