Describe 'The dashed operators' -Tag Once {
    BeforeAll {
        function New-Text([Random] $Random, [string[]] $Pieces, [int] $Most) {
            -join @(for ($left = $Random.Next($Most + 1); $left; $left--) { $Pieces[$Random.Next($Pieces.Count)] })
        }

        # The indexes of the values that pass, by the filter on text and on live objects, and by PowerShell itself.
        function Assert-Agreement([object[]] $Values, [string] $Operator, [object] $Right) {
            $own = [scriptblock]::Create("param(`$l, `$r) `$l $Operator `$r")
            $expected = @(0..($Values.Count - 1)).Where({ & $own $Values[$_] $Right }) -join ','
            foreach ($document in (ConvertTo-Json @{ v = $Values } -Compress), @{ v = $Values }) {
                $found = (Get-JsonValue "v[?@ $Operator `$r]~" -InputObject $document -Variable @{ r = $Right } 3> $null) -join ','
                if ($found -cne $expected) { throw "$Operator $(ConvertTo-Json $Right -Compress) passes $found and not $expected of $(ConvertTo-Json $Values -Compress)" }
            }
            if ($expected) { 1 } else { 0 }
        }

        $letters = 'a', 'A', 'b', 'B', 'z', '1', '9', ' ', '-', '_', '.', '@', '[', '{', "`n", "$([char]0xE9)", "$([char]0xC9)"
    }

    It 'orders and equates text as PowerShell does: <_>' -ForEach 'eq', 'ne', 'lt', 'le', 'gt', 'ge', 'in', 'notin' {
        $random = [Random]::new(14)
        $values = 1..24 | ForEach-Object { New-Text $random $letters 3 }
        $passed = foreach ($round in 1..8) {
            $right = if ($_ -like '*in') { 1..($round * 2) | ForEach-Object { New-Text $random $letters 2 } } else { $values[$round].ToUpper() }
            Assert-Agreement $values "-$(('', 'c', 'i')[$round % 3])$_" $right
        }
        $passed | Should -Contain 1
    }

    It 'compares numbers, and numbers with numeric text, as PowerShell does: <_>' -ForEach 'eq', 'ne', 'lt', 'le', 'gt', 'ge' {
        $values = -2.5, -1.0, 0.0, 0.25, 1.0, 7.0, 10.0, 1e15
        $passed = foreach ($right in 0, 7, 0.25, '7', '007', ' 10 ', '-2.50', '1e1', '+.25') { Assert-Agreement $values "-$_" $right }
        $passed | Should -Contain 1
    }

    It 'equates null and booleans as PowerShell does' {
        $passed = foreach ($operator in '-eq', '-ne') {
            foreach ($right in $null, $true, $false, 0, 1) { Assert-Agreement @($null, $true, $false, 0, 1, 'true') $operator $right }
        }
        $passed | Should -Not -Contain 0
    }

    It 'matches patterns as PowerShell does: <_>' -ForEach 'like', 'notlike', 'match', 'notmatch' {
        $random = [Random]::new(14)
        $values = @(1..24 | ForEach-Object { New-Text $random ($letters + '*', '?', ']') 3 }) + 19, 1.5, $true, $null
        $pieces = $_ -like '*like' ? ('*', '*', '*', '?', 'a', 'B', '1', '[a-c]', '[]_-]', '`*', '`[', '.', 'true') : ('^', '$', '.', '\d', 'a', 'B+', '[_-]', '\s?')
        $passed = foreach ($round in 1..20) { Assert-Agreement $values "-$(('', 'c')[$round % 2])$_" (New-Text $random $pieces 3) }
        $passed | Should -Contain 1
    }

    It 'takes a value for true where if does' {
        $json = '[null,false,true,0,0.0,2,"","0","false",[],[0],[1],[0,0],[[]],[[0]],[null],{}]'
        $values = ConvertFrom-Json $json -NoEnumerate
        Get-JsonValue '[?-not @]~' -InputObject $json | Should -Be @(0..16).Where({ -not $values[$_] })
    }
}

Describe 'Dates and versions' -Tag Once {
    It 'gives one answer in <_>' -Skip:$IsWindows -ForEach 'UTC', 'Asia/Tokyo', 'America/New_York', 'Asia/Kathmandu', 'Pacific/Kiritimati' {
        $random = [Random]::new(11)
        $start = [DateTimeOffset] '2024-11-03T00:00:00Z'
        $instants = 1..30 | ForEach-Object { $start.AddMinutes(30 * $random.Next(24)).ToOffset([TimeSpan]::FromMinutes(15 * $random.Next(-48, 56))) }
        $texts = $instants | ForEach-Object {
            ($_.ToString('o'), "$($_.UtcDateTime.ToString('s'))Z", "/Date($($_.ToUnixTimeMilliseconds()))/")[$random.Next(3)]
        }
        $json = ConvertTo-Json $texts -Compress
        $usualZone = $env:TZ
        try {
            $env:TZ = $_
            [TimeZoneInfo]::ClearCachedData()
            $live = ConvertFrom-Json $json.Replace('/', '\/') -NoEnumerate
            foreach ($pair in @('<', '-lt'), @('==', '-eq'), @('>=', '-ge'), @('-gt', '-gt'), @('-ne', '-ne'), @('in', '-eq'), @('-in', '-eq')) {
                $cut = $instants[$random.Next(30)]
                $own = [scriptblock]::Create("`$instants[`$_] $($pair[1]) `$cut")
                $expected = @(0..29).Where($own) -join ','
                $answers = foreach ($date in $cut, $cut.UtcDateTime, $cut.LocalDateTime) {
                    $right = $pair[0] -like '*in' ? @(1..9 | ForEach-Object { $start.AddDays(-$_) }) + $date : $date
                    foreach ($document in $json, $live) {
                        (Get-JsonValue "[?@ $($pair[0]) `$c]~" -InputObject $document -Variable @{ c = $right }) -join ','
                    }
                }
                $answers | Select-Object -Unique | Should -BeExactly $expected -Because $pair[0]
            }

            (Select-JsonPath '$.sort()[*]' -InputObject $live).Key | Should -Be (0..29 | Sort-Object { $instants[$_] } -Stable)
            Compare-Json $json -InputObject $live -IsEqual | Should -BeTrue

            # Text without an offset is local time.
            $local = ConvertTo-Json @($start.LocalDateTime.ToString('s'))
            Test-JsonPath '[?@ == $c]' -InputObject $local -Variable @{ c = $start } | Should -BeTrue
        }
        finally {
            $env:TZ = $usualZone
            [TimeZoneInfo]::ClearCachedData()
        }
    }

    It 'orders a live date as its text against text that is no timestamp' {
        $live = '{"t":["2023-06-01T10:00:00Z","2024-06-01T10:00:00Z"]}' | ConvertFrom-Json
        $live | Get-JsonValue 't[?@ > "2024"]~', 't[?"2024-05" < @]~', 't[?@ -ge "2024-05"]~' | Should -Be 1, 1, 1
    }

    It 'passes <Want> for <Filter>' -ForEach @(
        @{ Filter = '@ > $v'; Value = [version] '2.5'; Want = '2.15,v3.0.0-rc.1' }
        @{ Filter = '@ -lt $v'; Value = [version] '3.0.0'; Want = '2.4,2.15,v3.0.0-rc.1' }
        @{ Filter = '$v <= @'; Value = [semver] '3.0.0-beta'; Want = 'v3.0.0-rc.1' }
        @{ Filter = '@ >= $v'; Value = [datetime] '2024-03-01'; Want = '2024-03-01' }
        @{ Filter = '@ > $v'; Value = '2.3'; Want = '2.4,v3.0.0-rc.1,latest,2024-03-01' }
    ) {
        $json = '["2.4","2.15","v3.0.0-rc.1","latest","2024-03-01"]'
        ($json | Get-JsonValue "[?$Filter]" -Variable @{ v = $Value }) -join ',' | Should -BeExactly $Want
    }
}

Describe 'A lone $_' {
    It 'is the variable of that name, if -Variable has one: <Path>' -ForEach @(
        @{ Path = '[?@ == $_]'; Variable = @{ _ = 2 }; Expected = '2' }
        @{ Path = '[?@ in $PSItem]'; Variable = @{ psitem = 1, 3 }; Expected = '1 3' }
        @{ Path = '[*].concat($_)'; Variable = @{ _ = 'x' }; Expected = '1x 2x 3x' }
        @{ Path = '[?$_ -gt $n]'; Variable = @{ n = 2 }; Expected = '3' }
    ) {
        "$('[1,2,3]' | Get-JsonValue $Path -Variable $Variable)" | Should -BeExactly $Expected
    }

    It 'is that variable in -Where too, where $_.a still starts at the record' {
        '[{"a":1},{"a":2}]' | Get-JsonValue a -Where '$_.a -eq $_' -Variable @{ _ = 2 } | Should -Be 2
    }
}

Describe 'A test that would pass the wrong records' {
    It 'does not parse: <Where>' -ForEach @(
        @{ Where = "time -gt '$([datetime] '2025-03-14')'"; Says = '*ordered as text*-Variable*' }
        @{ Where = 'time -le "14.03.2025"'; Says = '*ordered as text*' }
        @{ Where = 'level -eq "warn" -or "error"'; Says = '*-in (*' }
    ) {
        { '{}' | Get-JsonValue '$' -Where $Where } | Should -Throw $Says -ErrorId 'InvalidJsonPath,*'
    }
}

Describe 'A configuration key given as a path' {
    It 'is sent to -Delimiter, and to no other dialect' {
        $message = try { '{}' | Get-JsonValue Logging:LogLevel:Default } catch { "$_" }
        $message | Should -Match "add -Delimiter ':'"
        $message | Should -Not -Match Dialect
    }
}
