Describe 'Tab completion' {
    BeforeAll {
        $json = '{"region":{"name":"n","a.b":1,"it''s":2,"$(x)":3,"a/b":4},"rows":[{"id":1,"net":{"ip":"x"}},{"id":2,"note":null}]}'
        $global:file = New-TestFile $json
        $global:text = $json
        $global:rows = $json | Get-JsonValue rows -Raw
        $global:lines = '{', '"region": 1', '}'
        $global:object = $json | ConvertFrom-Json
        $global:wrapped = [pscustomobject] @{ reply = @{ body = $json } }
        $global:indexed = $json | Import-JsonDocument

        # The cursor stands at the ¦.
        function Get-Completion([string] $Line) {
            (TabExpansion2 $Line.Replace('¦', '') $Line.IndexOf('¦')).CompletionMatches.Where({ $_.ResultType -eq 'ParameterValue' }).CompletionText
        }
    }

    AfterAll { Remove-Variable file, text, rows, lines, object, wrapped, indexed, probe -Scope Global -ErrorAction Ignore }

    It 'finishes <Typed>' -ForEach @(
        @{ Typed = '-JsonPath ¦'; Offered = 'region', 'rows' }
        @{ Typed = 'RE¦'; Offered = 'region' }
        @{ Typed = 'region.n¦'; Offered = 'region.name' }
        @{ Typed = 'region.a¦'; Offered = "'region[''a.b'']'", "'region[''a/b'']'" }
        @{ Typed = "'`$.re¦'"; Offered = "'`$.region'" }
        @{ Typed = "'`$¦'"; Offered = "'`$.region'", "'`$.rows'" }
        @{ Typed = "'region[""na¦'"; Offered = "'region.name'" }
        @{ Typed = "'region[''it¦'"; Offered = "'region[''it\''s'']'" }
        @{ Typed = 'rows.¦'; Offered = "'rows[*]'", "'rows[0]'" }
        @{ Typed = "'rows[*].n¦'"; Offered = "'rows[*].net'", "'rows[*].note'" }
        @{ Typed = "'`$..i¦'"; Offered = "'`$..[''it\''s'']'", "'`$..id'", "'`$..ip'" }
        @{ Typed = "'rows[?@.id > 0 && @.net.¦'"; Offered = "'rows[?@.id > 0 && @.net.ip'" }
        @{ Typed = "'rows[?@.id == `$.region.n¦'"; Offered = "'rows[?@.id == `$.region.name'" }
        @{ Typed = "'rows[?@.id == 2].n¦'"; Offered = "'rows[?@.id == 2].note'" }
        @{ Typed = "'rows[?no¦'"; Offered = "'rows[?note'" }
        @{ Typed = "'rows[?id -gt 1 -and -not net.¦'"; Offered = "'rows[?id -gt 1 -and -not net.ip'" }
        @{ Typed = "'rows[?`$_.ne¦'"; Offered = "'rows[?`$_.net'" }
        @{ Typed = "'rows[?length(no¦'"; Offered = "'rows[?length(note'" }
        @{ Typed = "'[?a¦'"; Offered = "'[?@[''a.b'']'", "'[?@[''a/b'']'" }
        @{ Typed = "'rows[*].{id, ip: net.¦'"; Offered = "'rows[*].{id, ip: net.ip'" }
        @{ Typed = "'rows[*].{id, no¦'"; Offered = "'rows[*].{id, note'" }
        @{ Typed = "'rows[*].{n: net.{i¦'"; Offered = "'rows[*].{n: net.{ip'" }
        @{ Typed = "'rows.sort(@.i¦'"; Offered = "'rows.sort(@.id'" }
        @{ Typed = "'rows[].ne¦' -Dialect JmesPath"; Offered = "'rows[].net'" }
        @{ Typed = "'rows[?id > ``0``].{A: net.¦' -Dialect JmesPath"; Offered = "'rows[?id > ``0``].{A: net.ip'" }
        @{ Typed = "'rows[].[id, no¦' -Dialect JmesPath"; Offered = "'rows[].[id, note'" }
        @{ Typed = "'rows | [?no¦' -Dialect JmesPath"; Offered = "'rows | [?note'" }
        @{ Typed = "'sort_by(rows, &i¦' -Dialect JmesPath"; Offered = "'sort_by(rows, &id'" }
        @{ Typed = 'region.a¦ -Dialect JmesPath'; Offered = "'region.""a.b""'", "'region.""a/b""'" }
        @{ Typed = '/region/a¦'; Offered = '/region/a.b', "'/region/a~1b'" }
        @{ Typed = 'region:a.¦ -Delimiter :'; Offered = 'region:a.b' }
        @{ Typed = 'region/a¦ -Delimiter /'; Offered = 'region/a.b', 'region/a/b' }
        @{ Typed = 'REGION.n¦ -KeyMatch IgnoreCase'; Offered = 'REGION.name' }
        @{ Typed = '-JsonPath ¦ -Dialect Rfc9535'; Offered = "'`$.region'", "'`$.rows'" }
        @{ Typed = 'rows, reg¦'; Offered = 'region' }
    ) {
        Get-Completion "Get-JsonValue $Typed -Path `$file" | Should -BeExactly $Offered
    }

    It 'finishes a name of the records in <Line>' -ForEach @(
        @{ Line = '$rows | Get-JsonValue id -Where no¦'; Offered = 'note' }
        @{ Line = '$rows | Get-JsonValue ne¦ -Where id'; Offered = 'net' }
        @{ Line = "`$rows | Remove-JsonNode -Where 'id -gt 1 -and net.¦'"; Offered = "'id -gt 1 -and net.ip'" }
        @{ Line = "Get-JsonTable rows `$file -Where '@.no¦'"; Offered = "'@.note'" }
        @{ Line = 'Get-JsonTable rows $file -Column id, net.¦'; Offered = 'net.ip' }
        @{ Line = "Get-JsonTable 'rows[*]' `$file -Column 'Id:id,IP:net.i¦'"; Offered = "'Id:id,IP:net.ip'" }
        @{ Line = "Get-JsonTable rows `$file -Column 'Id:.i¦'"; Offered = "'Id:id'" }
        @{ Line = '$rows | Get-JsonTable -GroupBy no¦'; Offered = 'note' }
        @{ Line = '$rows | Get-JsonTable -SortBy i¦'; Offered = 'id' }
        @{ Line = 'Get-JsonTable $file -Column reg¦'; Offered = 'region' }
    ) {
        Get-Completion $Line | Should -BeExactly $Offered
    }

    It 'finds the document in <_>' -ForEach @(
        'Get-JsonValue reg¦ FILE'
        'Select-JsonPath reg¦ -LiteralPath FILE'
        'Set-JsonValue reg¦ 1 FILE'
        'Test-JsonPath reg¦ -InputObject $object'
        '$text | Get-JsonTable reg¦'
        '$lines | Remove-JsonNode reg¦'
        '$object | Get-JsonValue reg¦'
        '$wrapped.reply.body | Get-JsonValue reg¦'
        '$indexed | Get-JsonValue reg¦'
        '''{"region":1}'' | Get-JsonValue reg¦'
        'Get-Content -Raw FILE | Get-JsonValue reg¦'
        'gc $file | Get-JsonValue reg¦'
    ) {
        Get-Completion $_.Replace('FILE', "'$file'") | Should -BeExactly region
    }

    It 'offers each name in a form that selects it' {
        $values = foreach ($path in Get-Completion 'Get-JsonValue region.¦ $file') { & ([scriptblock]::Create("Get-JsonValue $path `$file")) }
        $values | Should -Be 'n', 1, 2, 3, 4
    }

    It 'offers the names before a fault, and those of several lines' {
        $broken = New-TestFile "{""a1"":1}`n{""a2"":1}`n{""a3"
        Get-Completion "Get-JsonValue a¦ '$broken'" | Should -Be a1, a2
    }

    It 'stops early in a long document' {
        $long = New-TestFile ('[' + '{"early":1},' * 5000 + '{"end":1}]')
        Get-Completion "Get-JsonValue '[*].e¦' '$long'" | Should -Be "'[*].early'"
    }

    It 'offers nothing for <_>' -ForEach @(
        'Get-JsonValue reg¦'
        'Get-JsonValue reg¦ missing.json'
        'Get-JsonValue ''rows[?id -eq n¦'' $file'
        'Get-JsonValue ''a]].¦'' $file'
        'Get-JsonValue ''rows[?@.id == "r¦'' $file'
        '$nothing | Get-JsonValue reg¦'
    ) {
        Get-Completion $_ | Should -BeNullOrEmpty
    }

    It 'runs no command, script property or enumerator' {
        $calls = [Collections.Generic.List[string]]::new()
        $global:probe = [pscustomobject] @{ lazy = [Linq.Enumerable]::Select([int[]] 1, [Func[int, object]] { $calls.Add('enumerator'); @{ a = 1 } }) } |
            Add-Member ScriptProperty computed { $calls.Add('property'); @{ a = 1 } }.GetNewClosure() -PassThru
        Get-Completion '$probe | Get-JsonValue c¦' | Should -Be computed
        Get-Completion '$probe | Get-JsonValue computed.¦' | Should -BeNullOrEmpty
        Get-Completion '$probe | Get-JsonValue ''lazy[*].¦''' | Should -BeNullOrEmpty
        Get-Completion '$probe.computed | Get-JsonValue a¦' | Should -BeNullOrEmpty
        Get-Completion '& { $probe.computed } | Get-JsonValue a¦' | Should -BeNullOrEmpty
        Get-Completion 'Get-Content $($probe.computed) | Get-JsonValue a¦' | Should -BeNullOrEmpty
        $calls | Should -BeNullOrEmpty
    }
}
