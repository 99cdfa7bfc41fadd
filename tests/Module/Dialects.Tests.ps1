Describe '-Delimiter' {
    It 'edits <Path> in <Before>' -ForEach @(
        @{ Path = 'Db:Key'; Before = '{"Db":{"Host":0},"Db:Key":0}'; After = '{"Db":{"Host":0},"Db:Key":1}' }
        @{ Path = 'A:B:C:D'; Before = '{"A":{"B:C":{}}}'; After = '{"A":{"B:C":{"D":1}}}' }
        @{ Path = 'A:B:C'; Before = '{"A:B":0}'; After = '{"A:B":0,"A":{"B":{"C":1}}}' }
        @{ Path = '???:A:B'; Before = '[{"A:B":0},{"A":{}},{}]'; After = '[{"A:B":1},{"A":{"B":1}},{}]' }
    ) {
        ($Before | Set-JsonValue $Path 1 -Delimiter :) -replace ' ' | Should -BeExactly $After
        $live = ConvertFrom-Json $Before -NoEnumerate
        Set-JsonValue $Path 1 -Delimiter : -InputObject $live | ConvertTo-Json -Compress -Depth 9 | Should -BeExactly $After
    }

    It 'prefers the exact flat name under -KeyMatch' {
        '{"db:key":1,"Db:Key":2}' | Get-JsonValue Db:Key, DB:KEY -Delimiter : -KeyMatch IgnoreCase | Should -Be 2, 1
        '{"db:api-key":1,"dbapikey":2}' | Remove-JsonNode Db:ApiKey -Delimiter : -KeyMatch Similar | Should -BeExactly '{"dbapikey":2}'
    }

    It 'finds flat names for a large map' {
        $json = '{' + ((1..600).ForEach({ '"Section:Key{0}":0' -f $_ }) -join ',') + '}'
        $map = @{}
        1..20 | ForEach-Object { $map["SECTION__KEY$_"] = 1 }
        $json | Set-JsonValue -Map $map -Delimiter __ -KeyMatch IgnoreCase -IfExists | Get-JsonValue '*.sum()' | Should -Be 20
    }

    It 'names the step that fails after a flat name' {
        { '{"A:B":{"C":1}}' | Get-JsonValue A:B:D -Delimiter : -Required -ErrorAction Stop } | Should -Throw '*fails at the step .D*'
    }
}

Describe '-Dialect Jayway' {
    BeforeAll { $json, $jayway = '[{"id":1},{"id":2,"x":0,"y":3}]', @{ Dialect = 'Jayway' } }

    It 'shows every cmdlet the same matches' {
        $json | Get-JsonValue '$..["id","x"]' @jayway -Raw | Should -BeExactly '{"id":2,"x":0}'
        ($json | Select-JsonPath '$..["id","x"]' @jayway).JsonPath | Should -BeExactly "`$[1]['id','x']"
        $json | Set-JsonValue '$..["id","x"]' 9 @jayway | Should -BeExactly '[{"id":1},{"id":9,"x":9,"y":3}]'
        $json | Remove-JsonNode '$[*]["id","x"]' @jayway | Should -BeExactly '[{},{"y":3}]'
        $json | Compare-Json '[{"id":1},{"id":5,"x":5,"y":3}]' -Exclude '$..["id","x"]' @jayway -IsEqual | Should -BeTrue
    }

    It 'shapes a function of all the matches as one value' {
        $json | Get-JsonValue '$[*].id.sum()' @jayway -KeepShape | Should -Be 3
    }
}
