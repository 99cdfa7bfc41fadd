# Assertions.Tests.ps1 runs this file in a process of its own under each version of Pester.

BeforeDiscovery {
    $forms = @('Should -') + @(if ((Get-Module Pester).Version -ge '6.1') { 'Should-' })
}

BeforeAll {
    Add-JsonShouldOperator
    Add-JsonShouldOperator
    $json = '{"name":"a","tags":["x","y"],"rows":[{"k":1},{"k":2}],"none":null}'
}

Describe '<_>*' -ForEach $forms {
    BeforeAll {
        $form = $_
        function Invoke-Assertion([string] $Subject, [string] $Assertion) { & ([scriptblock]::Create("$Subject | $form$Assertion")) }
    }

    It 'passes <Subject> for <Assertion>, and fails it under -Not' -ForEach @(
        @{ Subject = '$json'; Assertion = 'HaveJsonPath none' }
        @{ Subject = '$json'; Assertion = 'HaveJsonPath none -WithValue $null' }
        @{ Subject = '$json'; Assertion = 'HaveJsonPath tags -WithValue x, y -WithCount 2' }
        @{ Subject = '$json'; Assertion = 'HaveJsonPath rows[*].k -WithValue 2' }
        @{ Subject = '$json'; Assertion = 'HaveJsonPath rows[*].k -WithValue 1, 2' }
        @{ Subject = '$json'; Assertion = 'HaveJsonPath other -WithCount 0' }
        @{ Subject = '$json'; Assertion = 'HaveJsonPath NAME -KeyMatch IgnoreCase -WithValue a' }
        @{ Subject = '$json'; Assertion = 'HaveJsonPath ''rows[?@.k >= $least].k'' -Variable @{ least = 1 } -WithValue 1, 2' }
        @{ Subject = '$json'; Assertion = 'HaveJsonPath ''rows[?(@.k in [1, 2])].k'' -Dialect Jayway -WithValue 1, 2' }
        @{ Subject = '$json'; Assertion = 'HaveJsonPath rows:0:k -Delimiter : -WithValue 1' }
        @{ Subject = '"{a:1, b:2}"'; Assertion = "BeJson '{a:1, b:3}' -Exclude B -KeyMatch IgnoreCase" }
        @{ Subject = '$json | ConvertFrom-Json'; Assertion = 'HaveJsonPath rows[0] -WithValue @{ k = 1 }' }
        @{ Subject = '"{", "a: 1", "}"'; Assertion = 'BeJson @{ a = 1 }' }
        @{ Subject = '@{ a = 1 }, @{ a = 2 }'; Assertion = "BeJson '[{a:2},{}]' -IgnoreArrayOrder -IgnoreExtraProperty" }
        @{ Subject = '[Text.Json.Nodes.JsonNode]::Parse($json)'; Assertion = 'BeJson $json' }
        @{ Subject = ', @()'; Assertion = "BeJson '[]'" }
        @{ Subject = '"[{id:1},{id:2}]"'; Assertion = "BeJson '[{id:2},{id:1}]' -ArrayKey id" }
        @{ Subject = '"[1.05, 7]"'; Assertion = "BeJson '[1]' -Tolerance 0.1 -IgnoreExtraItem" }
        @{ Subject = '"{a:1, b:null, c:2}"'; Assertion = "BeJson '{a:5}' -IgnoreValue -NullAsMissing -Exclude c" }
        @{ Subject = '"[1]"'; Assertion = 'BeJson ''["${json-unit.any-number}"]''' }
        @{ Subject = '"{a: 1 /* relaxed */}"'; Assertion = 'MatchJsonSchema @{ required = , "a" }' }
        @{ Subject = '$json'; Assertion = 'MatchJsonSchema (New-Item TestDrive:/schema.json -Value ($json | Get-JsonSchema) -Force)' }
    ) {
        Invoke-Assertion $Subject $Assertion | Should -BeNullOrEmpty
        { Invoke-Assertion $Subject "$Assertion -Not -Because 'it matters'" } | Should -Throw '*not to*, because it matters, but*' -ErrorId PesterAssertionFailed
    }

    It 'fails <Subject> for <Assertion>, and passes it under -Not' -ForEach @(
        @{ Subject = '$json'; Assertion = 'HaveJsonPath nmae'; Says = "nmae.*nearest name is 'name'" }
        @{ Subject = '$json'; Assertion = 'HaveJsonPath name -WithValue A'; Says = 'name with the value "A", but found "a" at \$\[''name''\]' }
        @{ Subject = '$json'; Assertion = 'HaveJsonPath rows[0].k -WithValue "1"'; Says = '"1", but found 1' }
        @{ Subject = '$json'; Assertion = 'HaveJsonPath rows[*].k -WithValue 2, 1'; Says = '\[2,1\], but found \[1,2\]' }
        @{ Subject = '$json'; Assertion = 'HaveJsonPath tags -WithCount 3'; Says = 'count of 3.*count of 2' }
        @{ Subject = '"{a:[1,3]}"'; Assertion = "BeJson '{a:[1,2]}'"; Says = '\$\[''a''\]\[1\]: expected 2, but got 3' }
        @{ Subject = '@(@{ a = 1 })'; Assertion = "BeJson '[{a:1}]'"; Says = 'array of one, put a comma' }
        @{ Subject = '@(@{ a = 1 })'; Assertion = 'HaveJsonPath [0].a'; Says = 'array of one, put a comma' }
        @{ Subject = '1..30'; Assertion = "BeJson '[]'"; Says = 'and 10 more' }
        @{ Subject = '$json'; Assertion = "MatchJsonSchema '{properties:{name:{type:`"integer`"}}}'"; Says = '\$\[''name''\].*integer.*got "a"' }
    ) {
        ({ Invoke-Assertion $Subject $Assertion } | Should -Throw -ErrorId PesterAssertionFailed -PassThru).Exception.Message | Should -Match $Says
        Invoke-Assertion $Subject "$Assertion -Not"
    }

    It 'holds each of several documents to the assertion' {
        { Invoke-Assertion '"{a:1}", "{}"' 'HaveJsonPath a' } | Should -Throw '*in document 2*'
        { Invoke-Assertion '"{a:1}", "{}"' 'HaveJsonPath a -Not' } | Should -Throw '*in document 1*'
    }

    It 'never passes <Subject> for <Assertion>' -ForEach @(
        @{ Subject = '""'; Assertion = 'HaveJsonPath a'; Says = '*no document*' }
        @{ Subject = '""'; Assertion = 'HaveJsonPath a -Not'; Says = '*no document*' }
        @{ Subject = '$null'; Assertion = 'BeJson 1 -Not'; Says = '*no document*' }
        @{ Subject = '@()'; Assertion = 'MatchJsonSchema @{ type = "string" } -Not'; Says = '*no document*' }
        @{ Subject = '"<html>"'; Assertion = 'HaveJsonPath a -Not'; Says = '*HTML*' }
        @{ Subject = '$json'; Assertion = "HaveJsonPath 'a[' -Not"; Says = '*position 2*' }
        @{ Subject = '$json'; Assertion = "BeJson '{' -Not"; Says = '*-Reference*' }
        @{ Subject = '$json'; Assertion = 'BeJson -Not'; Says = '*expected document*' }
        @{ Subject = '$json'; Assertion = "MatchJsonSchema '{type:5}' -Not"; Says = '*schema*' }
    ) {
        { Invoke-Assertion $Subject $Assertion } | Should -Throw $Says
    }
}
