BeforeAll {
    $farm = @'
{
  "site": { "name": "north", "rack.row": 4 },
  "hosts": [
    { "name": "web1", "cpu": 2, "age": "26", "up": true, "tags": ["edge", "tls"], "disks": [{ "gb": 40 }, { "gb": 80 }] },
    { "name": "web2", "cpu": 4, "age": "3", "up": false, "tags": ["edge"], "disks": [{ "gb": 40 }] },
    { "name": "db1", "cpu": 12, "age": "7", "up": true, "tags": [], "disks": [], "body": "{\"id\":9}" }
  ]
}
'@
    $log = '{"level":"info","ms":1}', '{"level":"error","ms":2}', '{"level":"info","ms":3}'

    function Invoke-Warned([scriptblock] $Run) {
        $warnings, $output = @(& $Run 3>&1).Where({ $_ -is [Management.Automation.WarningRecord] }, 'Split')
        @{ Warnings = @($warnings.Message); Output = @($output) }
    }

    # Runs a command with the arguments that a message offers, as someone who pastes them would.
    function Invoke-Offer([string] $Message, [string] $Command, [object] $Json, [string] $Kept) {
        $Message | Should -Match "[Tt]ry: ('|-Where)"
        $pasted = [scriptblock]::Create("`$args[0] | $Command $Kept $($Message -replace '(?s)^.* [Tt]ry: ')")
        $run = Invoke-Warned { & $pasted $Json }
        $run.Warnings | Should -BeNullOrEmpty
        $run.Output
    }
}

Describe 'The path that a warning offers' -Tag Once {
    It 'answers <Path>' -ForEach @(
        @{ Path = 'hosts.name'; Says = 'is an array'; Meant = 'web1 web2 db1' }
        @{ Path = 'Hosts.disks.GB.sum()'; Says = 'letter case'; Meant = '160' }
        @{ Path = 'site.rack.row'; Says = 'holds dots'; Meant = '4' }
        @{ Path = 'hosts[?disks.gb > 50].name'; Says = 'filter of their own'; Meant = 'web1' }
        @{ Path = 'hosts[?disks.gb.sum() > 50].name'; Says = 'is an array'; Meant = 'web1' }
        @{ Path = 'hosts.Count'; Says = 'length()'; Meant = '3' }
        @{ Path = 'site.Count'; Says = 'length()'; Meant = '2' }
        @{ Path = 'site.name.length'; Says = 'length()'; Meant = '5' }
        @{ Path = 'hosts[?cpu > 2].Count'; Says = 'count()'; Meant = '2' }
        @{ Path = 'hosts[?cpu > 2].length'; Says = 'count()'; Meant = '2' }
        @{ Path = '$.hosts[?(@.tags.length > 1 && @.disks.length > 1)].name'; Says = 'length()'; Meant = 'web1' }
        @{ Path = 'hosts[?@.name =~ /^web/].cpu'; Says = '-match'; Meant = '2 4' }
        @{ Path = 'hosts[?@.name =~ /^WEB/i].cpu'; Says = '-match'; Meant = '2 4' }
        @{ Path = 'hosts[?match(@.name, "db")].cpu'; Says = 'search()'; Meant = '12' }
        @{ Path = 'site[/rack/]'; Says = 'whole name'; Meant = '4' }
        @{ Path = 'hosts[?@.cpu == "4"].name'; Says = 'the number 4'; Meant = 'web2' }
        @{ Path = 'hosts[?age > 5 && cpu == "2"].name'; Says = 'the string "26"'; Meant = 'web1' }
        @{ Path = 'hosts[?age in [3, 7]].count()'; Says = 'A number and a string'; Meant = '2' }
        @{ Path = 'hosts[?tags == "tls"].name'; Says = 'contains'; Meant = 'web1' }
        @{ Path = 'hosts[?name -contains "WEB"].cpu'; Says = '-like'; Meant = '2 4' }
        @{ Path = 'hosts[?name -eq "WEB*"].cpu'; Says = '-like'; Meant = '2 4' }
        @{ Path = 'hosts[?up == "true"].cpu'; Says = 'boolean'; Meant = '2 12' }
        @{ Path = 'site.Keys'; Says = 'keys()'; Meant = 'name rack.row' }
        @{ Path = 'hosts[?cpu > 2][0].name'; Says = 'first()'; Meant = 'web2' }
        @{ Path = 'hosts[?cpu > 1].name[-1]'; Says = 'last()'; Meant = 'db1' }
        @{ Path = 'hosts[?cpu > 1][1].name'; Says = 'index(1)'; Meant = 'web2' }
        @{ Path = 'hosts[*].name[0]'; Says = 'first()'; Meant = 'web1' }
        @{ Path = 'hosts[?cpu > 1][1:].name'; Says = 'list()'; Meant = 'web2 db1' }
        @{ Path = 'hosts[*].cpu[:2]'; Says = 'list()'; Meant = '2 4' }
        @{ Path = 'site.name[0:3]'; Says = 'replace()'; Meant = 'nor' }
        @{ Path = 'hosts[*].age.sum()'; Says = 'only numbers'; Meant = '36' }
        @{ Path = 'hosts[*].name.max()'; Says = 'only numbers'; Meant = 'web2' }
        @{ Path = 'hosts[0].tags.min()'; Says = 'only numbers'; Meant = 'edge' }
        @{ Path = 'hosts[*].cpu.Average'; Says = 'avg()'; Meant = '6' }
        @{ Path = 'hosts.web2.cpu'; Says = 'name of an element'; Meant = '4' }
        @{ Path = 'site__name'; Says = '-Delimiter __'; Meant = 'north' }
        @{ Path = 'hosts[2].body.id'; Says = 'json()'; Meant = '9' }
        @{ Path = 'site[?name == "north"].name'; Says = 'object itself'; Meant = 'north' }
        @{ Path = 'hosts[*][?cpu == 4].name'; Says = 'object itself'; Meant = 'web2' }
        @{ Path = 'hosts.{n: name}.n'; Says = 'whole array'; Meant = 'web1 web2 db1' }
        @{ Path = 'hosts[?@.up].name'; Says = 'false too'; Meant = 'web1 db1' }
        @{ Path = 'hosts[?!@.up].name'; Says = 'false too'; Meant = 'web2' }
        @{ Path = 'hosts[?search(@.name, "b\\d")].cpu'; Says = 'I-Regexp'; Meant = '2 4 12' }
        @{ Path = 'hosts[?!match(@.name, "(?i)WEB.")].cpu'; Says = 'I-Regexp'; Meant = '12' }
        @{ Path = '$..[?@.cpu != 4].cpu'; Says = 'Only the object itself'; Meant = '2 12' }
    ) {
        $run = Invoke-Warned { $farm | Get-JsonValue $Path }
        $run.Warnings.Count | Should -Be 1
        $run.Warnings[0].Contains($Says) | Should -BeTrue -Because $run.Warnings[0]
        "$(Invoke-Offer $run.Warnings[0] Get-JsonValue $farm)" | Should -BeExactly $Meant
    }

    It 'answers <Path> on JSON Lines' -ForEach @(
        @{ Path = '[*].level'; Says = '-Collect'; Meant = 'info error info' }
        @{ Path = '$[*].ms.sum()'; Says = '-Collect'; Meant = '6' }
        @{ Path = 'ms.sum()'; Says = 'by itself'; Meant = '6' }
        @{ Path = 'count()'; Says = 'by itself'; Meant = '3' }
        @{ Path = 'level.distinct()'; Says = 'by itself'; Meant = 'info error' }
        @{ Path = '[1].ms'; Says = '-Collect'; Meant = '2' }
        @{ Path = '[?@.level == "error"].ms'; Says = '-Where'; Meant = '2' }
        @{ Path = '[?@.level != "error"].ms'; Says = '-Where'; Meant = '1 3' }
        @{ Path = '[?level == "info"].ms.sum()'; Says = '-Collect'; Meant = '4' }
    ) {
        $run = Invoke-Warned { $log | Get-JsonValue $Path }
        $run.Warnings.Count | Should -Be 1
        $run.Warnings[0] | Should -Match $Says
        "$(Invoke-Offer $run.Warnings[0] Get-JsonValue $log)" | Should -BeExactly $Meant
    }

    It 'answers <Path> in JMESPath' -ForEach @(
        @{ Path = 'hosts.name'; Meant = 'web1 web2 db1' }
        @{ Path = 'hosts[?name=="web2"].cpu'; Meant = '4' }
        @{ Path = 'hosts[?name==web2].cpu'; Meant = '4' }
        @{ Path = 'length(hosts[?up==true])'; Meant = '2' }
        @{ Path = "hosts[?cpu=='4'].name"; Meant = 'web2' }
        @{ Path = 'hosts[?age > `5`].name'; Meant = 'web1 db1' }
        @{ Path = 'hosts[?cpu > `2`].name[0]'; Meant = 'web2' }
        @{ Path = 'hosts[?!site.name].cpu'; Meant = '2 4 12' }
        @{ Path = 'hosts.length'; Meant = '3' }
    ) {
        $run = Invoke-Warned { $farm | Get-JsonValue $Path -Dialect JmesPath }
        $run.Warnings.Count | Should -Be 1
        "$(Invoke-Offer $run.Warnings[0] Get-JsonValue $farm '-Dialect JmesPath')" | Should -BeExactly $Meant
    }

    It 'answers -Where <Where>' -ForEach @(
        @{ Where = 'cpu == "4"'; Meant = 'web2' }
        @{ Where = 'tags.Count -gt 1'; Meant = 'web1' }
        @{ Where = 'disks.gb -eq 80'; Meant = 'web1' }
        @{ Where = 'name =~ /db/'; Meant = 'db1' }
    ) {
        $hosts = $farm | Get-JsonValue hosts -Raw
        $run = Invoke-Warned { $hosts | Get-JsonValue name -Where $Where }
        $run.Warnings.Count | Should -Be 1
        "$(Invoke-Offer $run.Warnings[0] Get-JsonValue $hosts name)" | Should -BeExactly $Meant
    }

    It 'moves -Where <Where> to the array that has its name' -ForEach @(
        @{ Where = 'cpu -gt 2'; Meant = 'web2 db1' }
        @{ Where = 'up'; Meant = 'web1 db1' }
        @{ Where = 'age'; Meant = 'web1 web2 db1' }
    ) {
        $run = Invoke-Warned { $farm | Get-JsonValue name -Where $Where }
        "$($farm | Get-JsonValue ($run.Warnings[0] -replace ".* starts with '(.*)'", '$1.name'))" | Should -BeExactly $Meant
    }

    It 'answers <Path> in <Json>' -ForEach @(
        @{ Path = 'Tags.Env'; Json = '{"Tags":[{"Key":"Env","Value":"prod"}]}'; Meant = 'prod' }
        @{ Path = '[?user -eq "CORP\tom"].id'; Json = '[{"user":"corp\\tom","id":7}]'; Meant = '7' }
        @{ Path = '[?user == "CORP\tom"].id'; Json = '[{"user":"CORP\\tom","id":7}]'; Meant = '7' }
    ) {
        $run = Invoke-Warned { $Json | Get-JsonValue $Path }
        "$(Invoke-Offer $run.Warnings[0] Get-JsonValue $Json)" | Should -BeExactly $Meant
    }

    It 'tells an edit that -Collect does not change the lines of a file' {
        $file = New-TestFile "{`"a`":1}`n{`"a`":2}"
        (Invoke-Warned { Remove-JsonNode '[0]' $file }).Warnings | Should -BeLike '*prints the result*-Where*'
    }

    It 'does not say that no record passed when a later one has' {
        $run = Invoke-Warned { '{"A":5}', '{"a":5}' | Get-JsonValue a -Where '@.a == 5' }
        $run.Warnings | Should -BeNullOrEmpty
        (Invoke-Warned { '{"A":5}' | Get-JsonValue a -Where '@.a == 5' }).Warnings | Should -BeLike 'No record passed*'
    }

    It 'names -Collect where JMESPath would count piped objects one by one' {
        $objects = $log | ConvertFrom-Json
        (Invoke-Warned { $objects | Get-JsonValue 'length(@)' -Dialect JmesPath }).Warnings | Should -BeLike '*-Collect*'
        $objects | Get-JsonValue 'length(@)' -Dialect JmesPath -Collect | Should -Be 3
    }

    It 'finds a record that lies far beyond the sample' {
        $file = Get-Item (New-TestFile ((1..20000).ForEach({ "{""id"":$_}" }) -join "`n"))
        $run = Invoke-Warned { $file | Get-JsonValue id -Where 'id == "19999"' }
        Invoke-Offer $run.Warnings[0] Get-JsonValue $file id | Should -Be 19999
    }

    It 'replaces a delimited path' {
        $run = Invoke-Warned { $farm | Get-JsonValue hosts:cpu -Delimiter : }
        $run.Warnings[0] | Should -Match 'Without -Delimiter'
        Invoke-Offer $run.Warnings[0] Get-JsonValue $farm | Should -Be 2, 4, 12
    }
}

Describe 'A query that may be right' {
    It 'brings no warning: <Path>' -ForEach @(
        @{ Path = 'hosts.owner' }
        @{ Path = 'site.count' }
        @{ Path = 'hosts[*].size' }
        @{ Path = 'hosts[?cpu == "many" || age == "5"]' }
        @{ Path = 'hosts[?name =~ /^mail/]' }
        @{ Path = 'hosts[?cpu > 4].tags[0]' }
        @{ Path = 'hosts[2].body.other' }
        @{ Path = '$.*.level' }
        @{ Path = 'hosts[?@.body]' }
        @{ Path = 'hosts[?@.up && @.cpu > 4]' }
        @{ Path = 'hosts[?@.up && @.up == false]' }
        @{ Path = 'hosts[?count(@.up) > 0]' }
        @{ Path = 'hosts[?@.cpu != 4]' }
        @{ Path = 'hosts[?!@.ip && @.gpu != 1 && @.name2 != 1]' }
        @{ Path = '$..[?!@.length]' }
        @{ Path = '[?@.name != "south"]' }
        @{ Path = 'hosts[?search(@.name, "[0-9]")]' }
        @{ Path = '$.hosts[?@.up || search(@.name, "\\d")]'; Dialect = 'Rfc9535' }
        @{ Path = '$.site[?@.name != "x"]'; Dialect = 'Rfc9535' }
        @{ Path = '$.hosts.name'; Dialect = 'Rfc9535' }
        @{ Path = "hosts[?name=='mail']"; Dialect = 'JmesPath' }
        @{ Path = 'hosts[?up].owner'; Dialect = 'JmesPath' }
    ) {
        (Invoke-Warned { $farm | Get-JsonValue $Path -Dialect ($Dialect ?? 'Default') }).Warnings | Should -BeNullOrEmpty
    }

    It 'brings none if another document matches' {
        $run = Invoke-Warned { '["web1"]', '["web"]' | Get-JsonValue '[?@ =~ /web/]' }
        $run.Output | Should -Be web
        $run.Warnings | Should -BeNullOrEmpty
    }

    It 'brings none for a total of a value that is a list in some records' {
        $run = Invoke-Warned { '{"ms":1}', '{"ms":2}', '{"ms":[3,4]}' | Get-JsonValue 'ms.sum()' }
        $run.Output | Should -Be 1, 2, 7
        $run.Warnings | Should -BeNullOrEmpty
    }

    It 'brings none from Test-JsonPath' {
        $run = Invoke-Warned { $farm | Test-JsonPath 'hosts[?@.up]', 'site[?@.name != "x"]', '$..[?search(@, "\\d")]' }
        $run.Output | Should -Be $true, $true, $false
        $run.Warnings | Should -BeNullOrEmpty
    }
}

Describe 'A query that is probably not meant' {
    It 'keeps its result by RFC 9535' {
        $log | Get-JsonValue '[?@.level != "error"]' -WarningAction Ignore | Should -Be info, 1, error, 2, info, 3
    }

    It 'is noticed at the end of a long input, in <_>' -ForEach 'text', 'objects' {
        $lines = @('{"on":[{"v":true}]}') * 3000 + '{"on":[{"v":false}]}'
        $source = $_ -eq 'text' ? (Get-Item (New-TestFile ($lines -join "`n"))) : ($lines | ConvertFrom-Json)
        (Invoke-Warned { $source | Get-JsonValue 'on[?@.v].count()' }).Warnings.Count | Should -Be 1
    }

    It 'is noticed in a pattern from <Name>' -ForEach @(
        @{ Name = 'a variable'; Pattern = '$p' }
        @{ Name = 'the document'; Pattern = '$.p' }
    ) {
        $run = Invoke-Warned { '{"p":"\\d","l":["1"]}' | Get-JsonValue "l[?match(@, $Pattern)]" -Variable @{ p = '\d' } }
        Invoke-Offer $run.Warnings[0] Get-JsonValue '{"p":"\\d","l":["1"]}' '-Variable @{ p = "\d" }' | Should -Be 1
    }
}

Describe 'An edit that is probably not meant' {
    It 'is refused, and offers the command that was: <Path>' -ForEach @(
        @{ Path = '[?@.level != "error"]'; Before = 'log'; After = '{"level":"error","ms":2}' }
        @{ Path = '[?level -ne "info"].ms'; Before = 'log'; After = '{"level":"info","ms":1} {"level":"error"} {"level":"info","ms":3}' }
        @{ Path = '$[?!match(@, "vm\\d+")]'; Before = '["vm1","lab"]'; After = '["vm1"]' }
    ) {
        $text = $Before -eq 'log' ? ($log -join "`n") : $Before
        $file = New-TestFile $text
        Remove-JsonNode $Path $file -ErrorVariable failure -ErrorAction SilentlyContinue
        $failure.FullyQualifiedErrorId | Should -BeLike 'EditFailed,*'
        $failure.Exception.SegmentIndex | Should -Be 0
        [IO.File]::ReadAllText($file) | Should -BeExactly $text
        Invoke-Offer "$failure" Remove-JsonNode (Get-Item $file)
        (Get-Content $file) -join ' ' | Should -BeExactly $After
    }

    It 'is refused for the last of many records, and for <_>' -ForEach 'text', 'objects' {
        $json = '[' + '{"a":{"on":1}},' * 5000 + '{"on":1,"b":2}]'
        $source = $_ -eq 'text' ? $json : ($json | ConvertFrom-Json)
        { Set-JsonValue '[*][?@.on != 1]' 0 -InputObject $source -ErrorAction Stop } | Should -Throw -ErrorId 'EditFailed,*'
    }

    It 'is made without a word under <Option.Keys>' -ForEach @(@{ Option = @{ Coerce = $true } }, @{ Option = @{ Dialect = 'Rfc9535' } }) {
        $run = Invoke-Warned { $log[0] | Remove-JsonNode '$[?@.level != "error"]' @Option }
        $run.Output | Should -Be '{}'
        $run.Warnings | Should -BeNullOrEmpty
    }

    It 'only warns of a bare test' {
        $run = Invoke-Warned { '[{"on":false},{}]' | Remove-JsonNode '[?@.on]' }
        $run.Output | Should -Be '[{}]'
        $run.Warnings | Should -BeLike '*== true*'
    }

    It 'removes no records by a misspelled name' {
        $file = New-TestFile ($log -join "`n")
        { Remove-JsonNode -Where 'levl -ne "error"' -Path $file -ErrorAction Stop } | Should -Throw "*-Coerce*'level'*"
        Get-Content $file | Should -Be $log
    }

    It 'removes nothing by <Path>, which passes everything' -ForEach @(
        @{ Path = 'hosts[?@.Up != true]'; Says = 'letter case' }
        @{ Path = 'hosts[?tags.Count != 1]'; Says = '@.tags.length()' }
        @{ Path = 'hosts[?disks.gb -ne 80]'; Says = 'elements of the array' }
        @{ Path = 'hosts[?cpu != "4"]'; Says = 'the number 2' }
    ) {
        { $farm | Remove-JsonNode $Path -ErrorAction Stop } | Should -Throw "*-Coerce*$Says*"
        (Invoke-Warned { $farm | Get-JsonValue $Path }).Warnings | Should -BeLike "*$Says*"
        $farm | Remove-JsonNode $Path -Coerce | Get-JsonValue 'hosts.count()' | Should -Be 0
    }

    It 'is one in JMESPath' {
        { $farm | Remove-JsonNode site -Dialect JmesPath } | Should -Throw '*JMESPath only reads*'
    }
}

Describe 'A removal that misses' {
    It 'offers the path that was meant' {
        $json = '{"hosts":[{"key":1}]}'
        $run = Invoke-Warned { $json | Remove-JsonNode hosts.key }
        Invoke-Offer $run.Warnings[0] Remove-JsonNode $json | Should -Be '{"hosts":[{}]}'
    }

    It 'is silent if the value is simply gone' {
        (Invoke-Warned { $farm | Remove-JsonNode site.owner, 'hosts[?cpu > 99]' }).Warnings | Should -BeNullOrEmpty
    }
}

Describe 'A name that no record has' {
    It 'warns once in <Name>' -ForEach @(
        @{ Name = '-Where'; Run = { $log | Get-JsonValue ms -Where 'levl -ne "error"' } }
        @{ Name = '-Where in JMESPath'; Run = { $log | Get-JsonValue ms -Where "levl == 'error'" -Dialect JmesPath } }
        @{ Name = '-Where of a removal'; Run = { $log | Remove-JsonNode -Where 'levl -eq "error"' } }
        @{ Name = '-Where of a change'; Run = { $log | Set-JsonValue ms 0 -Where 'levl -eq "error"' } }
        @{ Name = '-Where of a schema'; Run = { $log | Get-JsonSchema -Where 'levl -ne "error"' } }
        @{ Name = '-Where of a table'; Run = { $log | Get-JsonTable -Where 'Level -eq "error"' } }
        @{ Name = '-Column'; Run = { $log | Get-JsonTable -Column ms, levl } }
        @{ Name = 'an object'; Run = { $log | Get-JsonValue '.{ms, levl}' } }
        @{ Name = 'an object in JMESPath'; Run = { $log | Get-JsonValue '{L: Level}' -Dialect JmesPath } }
        @{ Name = '-GroupBy'; Run = { $log | Get-JsonTable -GroupBy levl } }
        @{ Name = 'a total'; Run = { $log | Get-JsonTable -GroupBy ms -Column 'N:levl.count()' } }
        @{ Name = 'a formula of totals'; Run = { $log | Get-JsonTable -GroupBy ms -Column 'N:levl.count() * 2' } }
        @{ Name = 'the filter of a total'; Run = { $log | Get-JsonTable -GroupBy ms -Column 'N:[?levl -eq "info"].count()' } }
        @{ Name = 'sort()'; Run = { $log | Get-JsonValue 'sort(levl).last()' -Collect } }
        @{ Name = '-SortBy'; Run = { $log | Get-JsonTable -SortBy levl } }
    ) {
        $warnings = (Invoke-Warned $Run).Warnings
        $warnings.Count | Should -Be 1
        $warnings[0] | Should -Match "'level'"
    }

    It 'is explained by <Says>' -ForEach @(
        @{ Option = @{ GroupBy = 'cpu' }; Says = "the path 'hosts[*]'" }
        @{ Option = @{ Where = 'cpu -ne 4' }; Says = '@.hosts[*].cpu' }
        @{ Option = @{ Where = 'site.rack.row -ne 4' }; Says = "['rack.row']" }
        @{ Option = @{ JsonPath = 'hosts'; Column = 'cpu*2' }; Says = 'read as one name' }
        @{ Option = @{ JsonPath = 'hosts'; Column = 'n*' }; Says = 'no wildcards' }
        @{ Option = @{ JsonPath = 'hosts'; GroupBy = 'name.Date' }; Says = 'has no members' }
        @{ Option = @{ JsonPath = 'hosts'; GroupBy = 'up'; Where = 'Count -gt 1' }; Says = 'Where-Object' }
        @{ Option = @{ JsonPath = 'hosts'; Column = 'Cores:cpu'; Where = 'Cores -gt 1' }; Says = 'before any column' }
        @{ Option = @{ JsonPath = 'hosts'; Column = @{ n = 'Host'; e = 'name' } }; Says = "try: 'Host:name'" }
        @{ Option = @{ JsonPath = 'hosts[*].disks'; Column = 'gb' }; Says = "Try: 'hosts[*].disks[*]'" }
    ) {
        $warnings = (Invoke-Warned { $farm | Get-JsonTable @Option }).Warnings
        $warnings.Count | Should -Be 1
        $warnings[0].Contains($Says) | Should -BeTrue -Because $warnings[0]
    }

    It 'keeps a document whose records lie deeper from being removed' {
        $file = New-TestFile $farm
        $refusal = { Remove-JsonNode -Where 'cpu -ne 4' -Path $file -ErrorAction Stop } |
            Should -Throw '*-Coerce*none of them has ''cpu''. The elements of $.hosts do.*' -PassThru
        [IO.File]::ReadAllText($file) | Should -BeExactly $farm

        Remove-JsonNode ($refusal.Exception.Message -split 'as in ')[-1] $file
        Get-JsonValue 'hosts[*].cpu' $file | Should -Be 4
    }

    It 'is silent if it is close to none, or if one record has it' {
        (Invoke-Warned { $log | Get-JsonTable -Column ms, owner }).Warnings | Should -BeNullOrEmpty
        (Invoke-Warned { $log + '{"levels":2}' | Get-JsonTable -Column levels }).Warnings | Should -BeNullOrEmpty
    }
}
