BeforeAll {
    function Expand-Lines([string] $Text) { $Text.Replace('~', "`n") }
}

Describe 'What -Transform does not change' {
    It 'stays through <Block>' -ForEach @(
        @{ Block = { $_ -ne 'c' }; After = '[~  // tools~  "b", // pinned~  "a"~]' }
        @{ Block = { $_ | Sort-Object }; After = '[~  "a",~  // tools~  "b", // pinned~  "c"~]' }
        @{ Block = { , 'z' + $_ }; After = '[~  "z",~  // tools~  "b", // pinned~  "a",~  "c"~]' }
        @{ Block = { $_ -replace 'b', 'B' }; After = '[~  // tools~  "B", // pinned~  "a",~  "c"~]' }
        @{ Block = { if ($_.Count) { $_ -eq 'b' } else { $_ } }; After = '[~  // tools~  "b" // pinned~]' }
        @{ Block = { $_ -eq 'none' }; After = '[~  // tools~]' }
    ) {
        Expand-Lines '[~  // tools~  "b", // pinned~  "a",~  "c"~]' | Set-JsonValue '$' -Transform $Block |
            Should -BeExactly (Expand-Lines $After)
    }

    It 'is found again after <Block>' -ForEach @(
        @{
            Block  = { $_ | Sort-Object n | ForEach-Object { $_.k++; $_ } }
            Before = '[{"n":"b","k":1,"t":1700000000.123456789} /*b*/,{"n":"a","k":1,"t":1700000000.123456701}]'
            After  = '[{"n":"a","k":2,"t":1700000000.123456701},{"n":"b","k":2,"t":1700000000.123456789} /*b*/]'
        }
        @{
            Block  = { $_ | Sort-Object n | Select-Object n }
            Before = '[{"n":"\/b","x":1} /*b*/,{"n":"\/a","x":1}]'
            After  = '[{"n":"\/a"},{"n":"\/b"} /*b*/]'
        }
        @{
            Block  = { $_.s, $_.e = $_.e, $_.s; $_ }
            Before = '{"s":1700000000.123456789,"e":1700000000.123456801}'
            After  = '{"s":1700000000.123456801,"e":1700000000.123456789}'
        }
        @{ Block = { $_.b = 1.1; $_ }; Before = '{"a":1.10,"b":0}'; After = '{"a":1.10,"b":1.1}' }
        @{ Block = { $_.b = $_.a; $_ }; Before = '{"a":1.10 /*a*/,"b":0}'; After = '{"a":1.10 /*a*/,"b":1.10}' }
        @{ Block = { $_.a = 2; $_ }; Before = '{"//":"1","a":1,"//":"2"}'; After = '{"//":"1","a":2,"//":"2"}' }
        @{
            Block  = { $_.done += $_.todo[0]; $_.todo = @(); $_ }
            Before = '{~  "todo": [~    // first~    1.0 // one~  ],~  "done": []~}'
            After  = '{~  "todo": [],~  "done": [~    // first~    1.0 // one~  ]~}'
        }
        @{
            Block  = { $_ | Select-Object @{ n = 'new'; e = { $_.old } } }
            Before = '{~  "old": true // why~}'
            After  = '{~  "new": true // why~}'
        }
        @{ Block = { @{ all = $_ } }; Before = '{ "a": 1.0 /*a*/ }'; After = '{ "all": { "a": 1.0 /*a*/ } }' }
        @{
            Block  = { [array]::Reverse($_); $_ }
            Before = '[true /*a*/, null /*b*/, true /*c*/, "" /*d*/, null /*e*/]'
            After  = '[null /*e*/, "" /*d*/, true /*c*/, null /*b*/, true /*a*/]'
        }
        @{
            Block  = { $_ | ConvertTo-Json | ConvertFrom-Json }
            Before = '{"a":[1.10 /*a*/,"\/"]}'
            After  = '{"a":[1.10 /*a*/,"\/"]}'
        }
    ) {
        Expand-Lines $Before | Set-JsonValue '$' -Transform $Block | Should -BeExactly (Expand-Lines $After)
    }

    It 'is every byte under the identity' {
        $text = "[[],{},null,[[]],[null],[1],1e999,`"`",0x1F,{`"a`":1,`"A`":2,`"`":3,`"a`":4.0},$([char] 0xA0)'x']"
        $text | Set-JsonValue '$[*]' -Transform { $_ } | Should -BeExactly $text
        $text | Set-JsonValue '$' -Transform { $_ } | Should -BeExactly $text
    }

    It 'follows its element through any filter and order' {
        $random = [Random]::new(7)
        $kinds = '1700000000.12345678{0}', '"\/{0}"', '{{ "n": {0}.0 /* in */, "n": 1 }}', '[{0}.50]', 'true'
        foreach ($round in 1..60) {
            $lines = foreach ($i in 10..19) { "  // above $i`n  $($kinds[$random.Next(5)] -f $i), // after $i" }
            $order = @(0..9 | Where-Object { $random.Next(4) } | Sort-Object { $random.Next() })
            $edited = "[`n$($lines -join "`n")`n]" | Set-JsonValue '$' -Transform {
                $all = $_
                , @(foreach ($index in $order) { , $all[$index] })
            }

            $starts = @($order | ForEach-Object { $edited.IndexOf($lines[$_], [StringComparison]::Ordinal) })
            $starts | Should -Not -Contain -1 -Because $edited
            $starts | Should -Be ($starts | Sort-Object)
            $edited | Get-JsonValue '$.length()' | Should -Be $order.Count
        }
    }
}

Describe 'A new array or object in the place of a commented one' {
    It 'leaves the comments of what stays: <Edit>' -ForEach @(
        @{ Edit = { Set-JsonValue l b, c, a @args }; After = '{"l":[~  "b", // B~  "c",~  // top~  "a" // A~]}' }
        @{ Edit = { Merge-Json @{ l = 'a', 'x', 'y' } @args }; After = '{"l":[~  // top~  "a", // A~  "x",~  "y"~]}' }
        @{ Edit = { Set-JsonValue '$' @{ l = @('b') } @args }; After = '{"l":[~  // top~  "b" // B~]}' }
        @{ Edit = { Set-JsonValue l -RawValue '[1]' @args }; After = '{"l":[1]}' }
    ) {
        & $Edit -InputObject (Expand-Lines '{"l":[~  // top~  "a", // A~  "b" // B~]}') |
            Should -BeExactly (Expand-Lines $After)
    }
}

Describe 'An array out of -Transform' {
    It 'is not emptied by a block that forgets its output' {
        { '[{"n":1}]' | Set-JsonValue '$' -Transform { $_ | ForEach-Object { $_.n++ } } -ErrorAction Stop } |
            Should -Throw -ErrorId 'EditFailed,*' -ExpectedMessage '*no output*'
    }

    It 'brings <Count> warnings for <Block>' -ForEach @(
        @{ Block = { $sorted = $_ | Sort-Object; $sorted }; Count = 1 }
        @{ Block = { $sorted = $_ | Sort-Object; @($sorted) }; Count = 0 }
        @{ Block = { $_ -join ',' }; Count = 0 }
        @{ Block = { $_[0] }; Count = 0 }
        @{ Block = { $_.Count }; Count = 0 }
    ) {
        $null = '[["a"],[{}]]' | Set-JsonValue '[*]' -Transform $Block -WarningVariable said -WarningAction SilentlyContinue
        $said.Count | Should -Be $Count
        $said | ForEach-Object { "$_" | Should -Match '@\(' }
    }
}

Describe 'An edit of a live object' {
    It 'reads nothing beside its path: <Edit>' -ForEach @(
        @{ Edit = { Set-JsonValue a.n 2 @args } }
        @{ Edit = { Set-JsonValue a.n -Transform { $_ + 1 } @args } }
        @{ Edit = { Set-JsonValue -Map @{ 'a.n' = 2 } @args } }
        @{ Edit = { Merge-Json @{ a = @{ n = 2 } } @args } }
        @{ Edit = { Invoke-JsonPatch @{ op = 'replace'; path = '/a/n'; value = 2 } @args } }
        @{ Edit = { Move-JsonNode a.two a.n -Overwrite @args } }
        @{ Edit = { Copy-JsonNode a.two a.n -Overwrite @args } }
        @{ Edit = { Remove-JsonNode a.n @args | Rename-JsonProperty a.two n | Add-JsonValue a.list 1 } }
    ) {
        $reads = [Collections.Generic.List[int]]::new()
        $watched = [pscustomobject] @{} | Add-Member ScriptProperty p { $reads.Add(1) }.GetNewClosure() -PassThru
        $element = [Text.Json.JsonDocument]::Parse('[1]').RootElement
        $original = @{ a = @{ n = 1; two = 2; watched = $watched }; file = Get-Item $PSHOME; element = $element }
        $original.self = $original

        $copy = & $Edit -InputObject $original
        $copy.a.n, $original.a.n, $reads.Count | Should -Be 2, 1, 0
        $copy.file | Should -BeOfType IO.DirectoryInfo
        $copy.element.GetType().Name | Should -Be JsonElement
    }

    It 'comes before the text for -OutFile is made' {
        $ring = [ordered] @{ n = 1; list = 1, 2 }
        $ring.next = $ring
        $ring | Set-JsonValue -Map @{ next = 1.10d; 'list[2]' = 3 } -Coerce -OutFile "$TestDrive/ring.json"
        Format-Json "$TestDrive/ring.json" -Compress | Should -BeExactly '{"n":1,"list":[1,2,3],"next":1.10}'
    }

    It 'goes round a cycle as often as its path says' {
        $ring = @{ n = 1 }
        $ring.next = $ring
        ($ring | Set-JsonValue next.next.n 3).next.next.n, $ring.n | Should -Be 3, 1
        ($ring | Set-JsonValue '$' -Transform { $_.n++; $_ }).n, $ring.n | Should -Be 2, 1
    }

    It 'gives -Transform a copy, in which a shared part is made once' {
        class Service { [int] $Port = 1; [hashtable] $Tags = @{ a = 1 } }
        $shared = @{}
        1..40 | ForEach-Object { $shared = @{ a = $shared; b = $shared } }
        $original = @{ shared = $shared; service = [Service]::new(); days = [datetime[]] ('2024-02-01', '2024-01-01') }
        $copy = $original | Set-JsonValue '$' -Transform {
            $_.service.Port = $_.service.Tags.a = 2
            $_.days = $_.days | Sort-Object
            $_
        }

        $copy.service.Port, $copy.service.Tags.a, $original.service.Port, $original.service.Tags.a | Should -Be 2, 2, 1, 1
        $copy.days.GetType().Name, $copy.days[0].Month | Should -Be 'DateTime[]', 1
        [object]::ReferenceEquals($copy.shared, $shared) | Should -BeTrue
    }

    It 'loses no digit of a new number' {
        "$((@{ p = 1 } | Set-JsonValue p 12345678901234567.89d).p)" | Should -Be '12345678901234567.89'
        "$((@{ p = 1 } | Merge-Json '{"p":12345678901234567.89}').p)" | Should -Be '12345678901234567.89'
        (@{ p = [double[]] 1 } | Add-JsonValue p 9007199254740993).p[1] | Should -BeExactly 9007199254740993
        { @{} | Set-JsonValue p -RawValue ('0.' + '1' * 40) -ErrorAction Stop } | Should -Throw -ErrorId 'ConversionFailed,*'
    }

    It 'gives the answer that the text gives: <Edit>' -ForEach @(
        @{ Edit = { Set-JsonValue '..n' 0 @args } }
        @{ Edit = { Set-JsonValue 'l[*].x.y' 1 @args } }
        @{ Edit = { Remove-JsonNode '..n', 'l[0]' @args } }
        @{ Edit = { Add-JsonValue l 8, 9 -Index 1 @args } }
        @{ Edit = { Rename-JsonProperty '..*' { $_.ToUpper() } @args } }
        @{ Edit = { Move-JsonNode 'l[0]' 'l[1]' @args } }
        @{ Edit = { Set-JsonValue 's.json().k' 2 @args } }
        @{ Edit = { Merge-Json '{"l":[{"n":2,"z":1},{"n":7}],"o":null}' -ArrayKey n @args } }
    ) {
        $text = '{"l":[{"n":1},{"n":2,"x":{"n":3}}],"o":{"n":4},"s":"{\"k\":1}"}'
        & $Edit -InputObject ($text | ConvertFrom-Json) | Format-Json -Compress | Should -BeExactly (& $Edit -InputObject $text)
    }

    It 'stops on Ctrl+C: <_>' -Tag Once -ForEach @(
        'Set-JsonValue ..z 1'
        'Remove-JsonNode ..z'
        'Set-JsonValue z $endless'
        'Set-JsonValue z -Transform { $endless }'
        'Add-JsonValue list @{} -Unique'
        'Format-Json'
        'Set-JsonValue z 1 -OutFile $args[2]'
    ) {
        $shell = [powershell]::Create()
        $started = [Threading.ManualResetEventSlim]::new()
        $script = 'Import-Module $args[0]; $endless = @{}; 1..40 | % { $endless = @{ a = $endless; b = $endless } }; ' +
        "`$args[1].Set(); @{ z = 0; list = , `$endless } | $_"
        $null = $shell.AddScript($script).AddArgument((Get-RepositoryPath JsonPathTools.psd1)).AddArgument($started).
        AddArgument((Join-Path $TestDrive out.json)).BeginInvoke()
        $started.Wait()
        Start-Sleep -Milliseconds 200
        $shell.BeginStop($null, $null).AsyncWaitHandle.WaitOne(60000) | Should -BeTrue
        $shell.InvocationStateInfo.State | Should -Be Stopped
        $shell.Dispose()
    }
}

Describe 'A failed edit' {
    It 'has the reason <Reason> at step <Index> for <Edit>' -ForEach @(
        @{ Edit = { Set-JsonValue u.n.first a @args }; Reason = 'WrongType'; Index = 2 }
        @{ Edit = { Set-JsonValue 'l[5].x' a @args }; Reason = 'IndexOutOfRange'; Index = 1 }
        @{ Edit = { Set-JsonValue u.N a @args }; Reason = 'NameNotFound'; Index = 1 }
        @{ Edit = { Set-JsonValue 's.json().k.x' a @args }; Reason = 'WrongType'; Index = 3 }
        @{ Edit = { Set-JsonValue u.n -Transform { throw } @args }; Reason = 'NoResult'; Index = 1 }
        @{ Edit = { Add-JsonValue u.n a @args }; Reason = 'WrongType'; Index = 1 }
        @{ Edit = { Rename-JsonProperty u l @args }; Reason = 'Conflict'; Index = 0 }
        @{ Edit = { Move-JsonNode l u.n @args }; Reason = 'Conflict'; Index = 1 }
        @{ Edit = { Invoke-JsonPatch @{ op = 'remove'; path = '/u/x/y' } @args }; Reason = 'NameNotFound'; Index = 1 }
    ) {
        $failures = @(& $Edit -InputObject '{"u":{"n":"x"},"l":[],"s":"{\"k\":1}"}' -ErrorAction Continue 2>&1)
        $failures[0].FullyQualifiedErrorId | Should -BeLike 'EditFailed,*'
        "$($failures[0].Exception.Reason)", $failures[0].Exception.SegmentIndex | Should -Be $Reason, $Index
    }
}
