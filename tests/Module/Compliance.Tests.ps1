BeforeDiscovery {
    $suite = Get-SuitePath 'jsonpath-cts/cts.json'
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
