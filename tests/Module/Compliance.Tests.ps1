BeforeDiscovery {
    $suite = Get-SuitePath 'jsonpath-cts/cts.json'
    $jmesPath = Get-SuitePath jmespath
}

Describe 'The RFC 9535 compliance suite' -Skip:(-not $suite) {
    BeforeAll {
        # Read by System.Text.Json, so that the module is not the judge of its own answers.
        $text = [IO.File]::ReadAllText((Get-SuitePath 'jsonpath-cts/cts.json'))
        $cases = @([Text.Json.Nodes.JsonNode]::Parse($text)['tests'].GetEnumerator())

        function Test-Case([Text.Json.Nodes.JsonNode] $Case, [string] $Dialect) {
            $query = @{ JsonPath = $Case['selector'].ToString(); Dialect = $Dialect; WarningAction = 'Ignore'; ErrorAction = 'Stop' }
            if ($Case.ContainsKey('invalid_selector')) {
                try { '{}' | Get-JsonValue @query | Out-Null } catch { return $_.FullyQualifiedErrorId -like 'InvalidJsonPath,*' }
                return $false
            }

            $json = if ($null -eq $Case['document']) { 'null' } else { $Case['document'].ToJsonString() }
            $values = [Text.Json.Nodes.JsonNode]::Parse("[$(($json | Get-JsonValue @query -Raw) -join ',')]").ToJsonString()
            $paths = ($json | Select-JsonPath @query).JsonPath -join "`n"

            # Where the order of members is open, a case lists every allowed answer.
            $count = if ($Case.ContainsKey('results')) { $Case['results'].Count } else { 1 }
            for ($i = 0; $i -lt $count; $i++) {
                $wantedValues, $wantedPaths = $Case['result'], $Case['result_paths']
                if ($Case.ContainsKey('results')) { $wantedValues, $wantedPaths = $Case['results'][$i], $Case['results_paths'][$i] }
                if ($values.Equals($wantedValues.ToJsonString()) -and $paths.Equals($wantedPaths.GetEnumerator().ForEach({ $_.ToString() }) -join "`n")) { return $true }
            }
            $false
        }
    }

    It 'gives every value and normalized path, and refuses every invalid query' {
        $cases.Count | Should -BeGreaterOrEqual 703
        $cases.Where({ -not (Test-Case $_ Rfc9535) }).ForEach({ $_['name'].ToString() }) | Should -BeNullOrEmpty
    }

    It 'gives the same answers in the default dialect' {
        $valid = $cases.Where({ -not $_.ContainsKey('invalid_selector') })
        $valid.Count | Should -BeGreaterThan 400
        $valid.Where({ -not (Test-Case $_ Default) }).ForEach({ $_['name'].ToString() }) | Should -BeNullOrEmpty
    }
}

Describe 'The JMESPath compliance suite' -Skip:(-not $jmesPath) {
    BeforeAll {
        $cases = foreach ($file in Get-ChildItem -LiteralPath (Get-SuitePath jmespath) -Filter *.json | Where-Object Name -NE benchmarks.json) {
            foreach ($group in [Text.Json.Nodes.JsonNode]::Parse([IO.File]::ReadAllText($file)).GetEnumerator()) {
                foreach ($case in $group['cases'].GetEnumerator()) {
                    @{
                        Given = $null -eq $group['given'] ? 'null' : $group['given'].ToJsonString()
                        Expression = $case['expression'].ToString()
                        Error = $case.ContainsKey('error') ? $case['error'].ToString() : $null
                        Result = $null -eq $case['result'] ? 'null' : $case['result'].ToJsonString()
                    }
                }
            }
        }

        # One spelling for each JSON value: 1.0 as 1, and members by name.
        function ConvertTo-Canonical([Text.Json.JsonElement] $Value) {
            switch ($Value.ValueKind) {
                Number { $Value.GetDouble().ToString('R', [cultureinfo]::InvariantCulture) }
                String { "'$($Value.GetString())'" }
                Array { "[$(@(foreach ($item in $Value.EnumerateArray()) { ConvertTo-Canonical $item }) -join ',')]" }
                Object {
                    [string[]] $members = @(foreach ($member in $Value.EnumerateObject()) { "$($member.Name):$(ConvertTo-Canonical $member.Value)" })
                    [Array]::Sort($members, [StringComparer]::Ordinal)
                    "{$($members -join ',')}"
                }
                default { "$_" }
            }
        }

        function Test-Case([hashtable] $Case, [scriptblock] $ToInput) {
            $query = @{ Dialect = 'JmesPath'; Raw = $true; Default = 'null'; WarningAction = 'Ignore'; ErrorAction = 'Stop' }
            try { $json = Get-JsonValue $Case.Expression -InputObject (& $ToInput $Case.Given) @query }
            catch {
                # A function learns the type of a value only as it runs. A missing & is known before.
                $ids = $Case.Error -eq 'invalid-type' ? 'ConversionFailed', 'InvalidJsonPath' : 'InvalidJsonPath'
                return $Case.Error -and $_.FullyQualifiedErrorId.Split(',')[0] -in $ids
            }
            $got, $wanted = foreach ($text in $json, $Case.Result) { ConvertTo-Canonical ([Text.Json.JsonDocument]::Parse($text).RootElement) }
            -not $Case.Error -and $got.Equals($wanted)
        }
    }

    It 'gives every result and error on text' {
        $cases.Count | Should -BeGreaterOrEqual 892
        $cases.Where({ -not (Test-Case $_ { $args[0] }) }).Expression | Should -BeNullOrEmpty
    }

    It 'gives the same on live objects' -Tag Once {
        $objects = $cases.Where({ $_.Given.StartsWith('{') })
        $objects.Count | Should -BeGreaterThan 800
        $objects.Where({ -not (Test-Case $_ { $args[0] | ConvertFrom-Json -AsHashtable }) }).Expression | Should -BeNullOrEmpty
    }
}
