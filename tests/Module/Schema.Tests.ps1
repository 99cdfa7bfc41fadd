Describe 'Get-JsonSchema' {
    It 'refuses what no document had: <_>' -ForEach '{"id":"3"}', '{"id":1.5}', '{"tags":[]}', '{"id":1,"tags":[1]}', '[]' {
        $schema = '{"id":1,"tags":["a"]}', '{"id":2}' | Get-JsonSchema
        Test-Json -Json $_ -Schema $schema -ErrorAction Ignore | Should -BeFalse
    }

    It 'merges files, and gives nothing for no document' {
        Get-JsonSchema (New-TestFile '1'), (New-TestFile 'null') | Get-JsonValue type | Should -Be integer, null
        '' | Get-JsonSchema | Should -BeNullOrEmpty
    }

    It 'sums up the records that pass -Where, with paths that can be pasted' {
        $json = '[{"k":1,"a b":[null,"x"]},{"k":2,"c":1}]'
        $rows = $json | Get-JsonSchema -Summary -Where '@.k == $k' -Variable @{ k = 1 }
        $rows.JsonPath | Should -BeExactly '$', '$.k', "`$['a b']", "`$['a b'][*]"
        $rows[-1].Type, $rows[-1].Count, $rows[-1].Example | Should -Be 'String, Null', 2, 'x'
        $json | Get-JsonValue $rows[-1].JsonPath -Where '@.k == 1' | Should -Be $null, 'x'
    }

    It 'gives only the error for a large file that is cut, with <Option.Keys>' -Tag Once -ForEach @(
        @{ Option = @{ Summary = $false } }, @{ Option = @{ Where = '@.a' } }
    ) {
        $file = New-TestFile ('[' + ('{"a":"' + 'x' * 1000 + '"},') * 20000)
        Get-JsonSchema $file @Option -ErrorVariable faults 2>$null | Should -BeNullOrEmpty
        $faults | Should -HaveCount 1
    }

    It 'gives a schema that Test-Json passes each of its documents against' -Tag Once {
        $random = [Random]::new(6)
        $names = 'a', 'A', 'b', '', '$ref', '$id', 'type', 'properties', 'a/b~c', 'a b', '%41', '\"', 'é'
        $scalars = 'null', 'true', '0', '-7', '2.5', '3.0', '1e3', '12345678901234567890', ('9' * 40), '""', '"x"'
        function New-Value([int] $Depth) {
            $kind = $Depth ? $random.Next(3) : 0
            if ($kind -eq 0) { return $scalars[$random.Next($scalars.Count)] }
            $children = foreach ($name in $names.Where({ $random.Next(5) -eq 0 })) { ($kind -eq 1 ? "`"$name`":" : '') + (New-Value ($Depth - 1)) }
            $kind -eq 1 ? "{$($children -join ',')}" : "[$($children -join ',')]"
        }

        foreach ($round in 1..100) {
            $documents = 1..3 | ForEach-Object { New-Value 3 }
            $schema = $documents | Get-JsonSchema
            foreach ($document in $documents) { Test-Json -Json $document -Schema $schema | Should -BeTrue -Because $document }
        }
    }
}
