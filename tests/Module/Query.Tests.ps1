BeforeAll {
    $shop = @'
{
  "shop": { "name": "Quay", "manager": null, "floor.area": 80, "1.10": "v" },
  "goods": [
    { "sku": "tea", "price": 4.50, "tags": ["hot", "leaf"], "sizes": [1, "2", "x"] },
    { "sku": "jam", "price": 3, "tags": [] }
  ]
}
'@

    # The items that a block emits, as one JSON array with ' for every ".
    function Get-Emitted([scriptblock] $Run) {
        $items = [Collections.Generic.List[object]]::new()
        & $Run | ForEach-Object { $items.Add($_) }
        (ConvertTo-Json -InputObject $items -Compress -Depth 10).Replace('"', "'")
    }
}

Describe 'Get-JsonValue' {
    It '<Name>' -ForEach @(
        @{ Name = 'enumerates the array of a singular path'; Run = { $shop | Get-JsonValue 'goods[0].tags' }; Want = "['hot','leaf']" }
        @{ Name = 'keeps it whole with -NoEnumerate'; Run = { $shop | Get-JsonValue 'goods[1].tags' -NoEnumerate }; Want = '[[]]' }
        @{ Name = 'never unrolls one of several matches'; Run = { $shop | Get-JsonValue '..tags' }; Want = "[['hot','leaf'],[]]" }
        @{ Name = 'enumerates the result of a list function'; Run = { $shop | Get-JsonValue '..sku.sort()' }; Want = "['jam','tea']" }
        @{ Name = 'answers several paths in turn'; Run = { $shop | Get-JsonValue shop.name, no, '..sku' -Default 0 }; Want = "['Quay',0,'tea','jam']" }
        @{ Name = 'takes a bareword number as it was typed'; Run = { '{"1":{"10":"v"}}' | Get-JsonValue 1.10; '[7]' | Get-JsonValue 0 }; Want = "['v',7]" }
        @{ Name = 'gives a whole array as raw text'; Run = { $shop | Get-JsonValue 'goods[0].tags', 'goods[0].price' -Raw }; Want = "['[\'hot\', \'leaf\']','4.50']" }
        @{ Name = 'takes null and an empty array for matches'; Run = { $shop | Get-JsonValue shop.manager, 'goods[1].tags' -Default x }; Want = '[null]' }
        @{ Name = 'emits a default as it is, null too'; Run = { $shop | Get-JsonValue no -Default $null; $shop | Get-JsonValue no -Default @() }; Want = '[null,[]]' }
        @{ Name = 'tries fallbacks in order, for each document'; Run = { '{"c":3,"b":2}', '{"a":1,"b":2}', '{}' | Get-JsonValue a -Fallback b, c -Default 0 }; Want = '[2,1,0]' }
        @{ Name = 'takes empty input for a miss'; Run = { '' | Get-JsonValue a -Default 0; @() | Get-JsonValue a -AsArray }; Want = '[0,[]]' }
        @{ Name = 'counts items across documents for -First'; Run = { '[1,2]', '[3,4]', '[5]' | Get-JsonValue '$' -First 3 }; Want = '[1,2,3]' }
        @{ Name = 'gathers the whole call for -AsArray'; Run = { '{"a":[1,2]}', '{"a":3}', '{"a":4}' | Get-JsonValue a -AsArray -First 3 }; Want = '[[1,2,3]]' }
        @{ Name = 'emits nothing for -First 0'; Run = { $shop | Get-JsonValue shop -First 0 -Required }; Want = '[]' }
        @{ Name = 'keeps matches by type'; Run = { $shop | Get-JsonValue 'shop.*' -Type Number, Null; $shop | Get-JsonValue shop -Type Array -Default x }; Want = "[null,80,'x']" }
        @{ Name = 'defaults what -As cannot convert'; Run = { $shop | Get-JsonValue 'goods[0].sizes' -As int -Default 0 }; Want = '[1,2,0]' }
        @{ Name = 'converts the elements of an array kept whole'; Run = { '["1"]' | Get-JsonValue '$' -As int -NoEnumerate }; Want = '[[1]]' }
        @{ Name = 'shapes arrays'; Run = { $shop | Get-JsonValue 'goods[*].tags[*]' -KeepShape }; Want = "[[['hot','leaf'],[]]]" }
        @{ Name = 'shapes members by name'; Run = { $shop | Get-JsonValue "goods[*]['sku','no','sku']" -KeepShape }; Want = "[[{'sku':'tea'},{'sku':'jam'}]]" }
        @{ Name = 'shapes a descent as one list'; Run = { $shop | Get-JsonValue '..tags[0]' -KeepShape }; Want = "[['hot']]" }
        @{ Name = 'converts each leaf of a shape'; Run = { '{"a":["1"],"b":["2","x"]}' | Get-JsonValue '*[*]' -KeepShape -As int -Default 0 }; Want = "[{'a':[1],'b':[2,0]}]" }
        @{ Name = 'takes a shape without leaves for a miss'; Run = { $shop | Get-JsonValue 'goods[*].no' -KeepShape -Default x }; Want = "['x']" }
        @{ Name = 'merges names as Jayway does'; Run = { $shop | Get-JsonValue "goods[1]['sku','price']" -Dialect Jayway }; Want = "[{'sku':'jam','price':3}]" }
        @{ Name = 'reads variables of any type'; Run = { $shop | Get-JsonValue 'goods[?@.price < $MAX && @.tags == $none][$key]' -Variable @{ max = 4d; none = @(); key = 'sku' } }; Want = "['jam']" }
        @{ Name = 'splits at a delimiter'; Run = { $shop | Get-JsonValue 'shop/no' -Fallback 'shop/floor.area' -Delimiter / }; Want = '[80]' }
        @{ Name = 'takes a match as a path'; Run = { '{"shop":{"name":"Dock"}}' | Get-JsonValue ($shop | Select-JsonPath ..name) }; Want = "['Dock']" }
    ) {
        Get-Emitted $Run | Should -BeExactly $Want
    }

    It 'returns the live object itself, also through a list function' {
        $cheap = [pscustomobject]@{ price = 1 }
        [object]::ReferenceEquals((@{ goods = @{ price = 2 }, $cheap } | Get-JsonValue 'goods.sort(@.price).first()'), $cheap) | Should -BeTrue
    }

    It 'reports a value that does not convert, with its path, and goes on' {
        $shop | Get-JsonValue 'goods[0].sizes.reverse()' -As int -ErrorAction SilentlyContinue -ErrorVariable errors | Should -Be 2, 1
        "$errors" | Should -Match ([regex]::Escape("['sizes'][2]"))
    }

    It 'ends the call for a bad path before reading any input' {
        $fault = { & { throw 'read' } | Get-JsonValue 'a[' } | Should -Throw -ErrorId 'InvalidJsonPath,*' -PassThru
        $fault.Exception.Position | Should -Be 2
    }

    It 'refuses a path whose digits PowerShell has lost' {
        { $shop | Get-JsonValue shop, 1.10 } | Should -Throw '*Put it in quotes*'
    }

    It 'refuses to convert raw text' {
        { $shop | Get-JsonValue shop -Raw -As int } | Should -Throw -ErrorId 'InvalidArgument,*'
    }
}

Describe 'A miss' {
    It 'is an error under -Required, for each document that misses' {
        $file = New-TestFile "{`"a`":{`"id`":1}}`n{`"a`":{`"di`":2}}`n{`"a`":{`"id`":3}}"
        Get-JsonValue a.id $file -Required -ErrorAction SilentlyContinue -ErrorVariable errors | Should -Be 1, 3
        $errors.FullyQualifiedErrorId | Should -BeLike 'JsonPathNotFound,*'
        $errors.Exception.Reason, $errors.Exception.SegmentIndex | Should -Be NameNotFound, 1
        "$errors" | Should -BeLike "*$file*line 2*nearest name is 'di'*"
    }

    It 'names the type that -Type did not find' {
        { $shop | Select-JsonPath shop.name -Type Number -Required -ErrorAction Stop } | Should -Throw '*of type Number*the string "Quay"*'
    }

    It 'names empty input' {
        { '' | Get-JsonValue a -Required -ErrorAction Stop } | Should -Throw '*the input is empty*'
    }

    It 'is explained by -Verbose, and by the preference' {
        "$($shop | Get-JsonValue shop.nmae -Verbose 4>&1)" | Should -BeLike "*nearest name is 'name'*"
        $VerbosePreference = 'Continue'
        "$($shop | Select-JsonPath shop.nmae 4>&1)" | Should -BeLike "*nearest name is 'name'*"
    }

    It 'warns once when <Name>' -ForEach @(
        @{ Name = 'only case differs'; Run = { $shop, $shop | Get-JsonValue Shop }; Says = '*-KeyMatch*' }
        @{ Name = 'a fallback nearly matches'; Run = { $shop | Get-JsonValue no -Fallback shop.floor.area }; Says = "*'floor.area'*" }
        @{ Name = 'the one piped object would pass'; Run = { @{ n = 1 } | Select-JsonPath '[?@.n == 1]' }; Says = '*Jayway*' }
        @{ Name = 'an array was unrolled'; Run = { @{ n = 1 }, @{ n = 2 }, @{ n = 1 } | Get-JsonValue '[?@.n == 1]' }; Says = '*-Collect*' }
    ) {
        $warnings = @(& $Run 3>&1)
        $warnings.Count | Should -Be 1
        $warnings[0].Message | Should -BeLike $Says
    }

    It 'warns of the near miss behind the 0 of <_>' -ForEach 'Goods.count()', 'goods[*].Price.sum()' {
        $shop | Get-JsonValue $_ -WarningVariable warnings -WarningAction SilentlyContinue | Should -Be 0
        "$warnings" | Should -BeLike '*-KeyMatch*'
    }

    It 'does not warn when <Name>' -ForEach @(
        @{ Name = 'a total is rightly 0'; Run = { '{"a":[],"A":[1]}' | Get-JsonValue 'a.sum()', 'a[*].count()' } }
        @{ Name = 'a fallback matches'; Run = { $shop | Get-JsonValue Shop -Fallback shop.name } }
        @{ Name = 'a path is only tested'; Run = { $shop | Test-JsonPath Shop } }
        @{ Name = 'the members of each object are asked for'; Run = { @{ n = 1 }, @{ n = 2 } | Get-JsonValue '$.*' } }
        @{ Name = 'Jayway filters each object'; Run = { @{ n = 1 }, @{ n = 2 } | Get-JsonValue '$[?(@.n == 2)]' -Dialect Jayway } }
    ) {
        (& $Run 3>&1).Where({ $_ -is [Management.Automation.WarningRecord] }) | Should -BeNullOrEmpty
    }
}

Describe 'Select-JsonPath' {
    It 'gives a match that outlives its file' {
        $file = New-TestFile $shop
        $match = Select-JsonPath 'goods[0].price' $file
        Remove-Item $file
        $match.JsonPath, $match.Pointer, $match.Key, $match.Type, $match.Value, $match.Raw, $match.Path, $match.Line, $match.Column |
            Should -BeExactly "`$['goods'][0]['price']", '/goods/0/price', price, Number, 4.5, '4.50', $file, 4, 30
    }

    It 'makes a match the root, and keeps the lines of its file' {
        $inner = Select-JsonPath goods (New-TestFile $shop) | Select-JsonPath '[0]' | Select-JsonPath price
        $inner.Pointer, $inner.Line, $inner.Column | Should -Be '/price', 4, 30
    }

    It 'gives no position for a live or a computed value' {
        $live = @{ a = 1, 2 } | Select-JsonPath 'a[-1]'
        $live.Key, $live.Raw, $live.Line | Should -Be 1, '2', $null
        $computed = $shop | Select-JsonPath '..price.sum()'
        $computed.JsonPath, $computed.Value, $computed.Pointer, $computed.Line | Should -Be '$..price.sum()', 7.5, $null, $null
    }

    It 'lists every leaf in the order of the text' {
        ('{"a":[1,{}],"b":null,"c":{"d":[]}}', '7' | Select-JsonPath -Leaf).Pointer | Should -Be '/a/0', '/a/1', '/b', '/c/d', ''
    }

    It 'keeps the leaves among the matches of a path, by type and up to -First' {
        ($shop | Select-JsonPath 'goods[*].*' -Leaf -Type Array, Number -First 3).Pointer | Should -Be '/goods/0/price', '/goods/1/price', '/goods/1/tags'
    }

    It 'needs a path or -Leaf' {
        { $shop | Select-JsonPath } | Should -Throw '*-Leaf*'
    }
}

Describe 'Test-JsonPath' {
    It 'is <Want> for <Path> <With.Keys> <With.Values>' -ForEach @(
        @{ Want = $true; Path = 'shop.manager'; With = @{} }
        @{ Want = $true; Path = 'goods[1].tags'; With = @{} }
        @{ Want = $false; Path = 'no'; With = @{ Value = $null } }
        @{ Want = $true; Path = 'shop.manager'; With = @{ Value = $null } }
        @{ Want = $true; Path = '..price'; With = @{ Value = 3.0 } }
        @{ Want = $false; Path = 'shop.name'; With = @{ Value = 'quay' } }
        @{ Want = $true; Path = 'goods[0].tags'; With = @{ Value = 'hot', 'leaf' } }
        @{ Want = $true; Path = 'shop.name'; With = @{ Match = '^qu' } }
        @{ Want = $false; Path = 'shop'; With = @{ Match = 'Quay' } }
        @{ Want = $false; Path = 'shop.name'; With = @{ Type = 'Number' } }
        @{ Want = $true; Path = 'goods'; With = @{ Count = 2 } }
        @{ Want = $false; Path = '..sku'; With = @{ Count = 1 } }
        @{ Want = $true; Path = '..sku'; With = @{ Count = 1; Match = 'j' } }
        @{ Want = $true; Path = 'no'; With = @{ Count = 0 } }
    ) {
        $shop | Test-JsonPath $Path @With | Should -BeExactly $Want
    }

    It 'answers for each document, and for empty input' {
        '{"a":1}', '{}' | Test-JsonPath a | Should -Be $true, $false
        '' | Test-JsonPath '$' | Should -BeExactly $false
    }

    It 'checks only the syntax with -IsValid' {
        Test-JsonPath 'a[$unbound]', 'a[', '' -IsValid | Should -Be $true, $false, $false
        Test-JsonPath a -IsValid -Dialect Rfc9535 | Should -BeExactly $false
    }

    It 'refuses a bad -Match' {
        { $shop | Test-JsonPath shop -Match '(' } | Should -Throw '*-Match is not a regular expression*'
    }
}

Describe 'Join-JsonPath' {
    It 'builds <Want>' -ForEach @(
        @{ Want = '$'; Run = { Join-JsonPath } }
        @{ Want = "$.a[1]['1'][-1]"; Run = { Join-JsonPath a 1 '1' (-1) } }
        @{ Want = "$['*']['']['it\'s']"; Run = { Join-JsonPath * '' "it's" } }
        @{ Want = '$.a.b[0].c'; Run = { Join-JsonPath a ('b', 0) c } }
        @{ Want = "$.a[*]['x.y']"; Run = { Join-JsonPath x.y -Parent 'a[*]' } }
        @{ Want = '$.goods[1].sku'; Run = { Join-JsonPath sku -Parent ($shop | Select-JsonPath 'goods[-1]') } }
    ) {
        $path = & $Run
        "$path" | Should -BeExactly $Want
        $path -eq [JsonPathTools.JsonPath] $Want | Should -BeTrue
    }

    It 'refuses what is neither a name nor an index' -ForEach @(@{ Step = $null }, @{ Step = 1.5 }, @{ Step = @{} }) {
        { Join-JsonPath a $Step } | Should -Throw '*is neither*'
    }

    It 'does not take the bareword 007 for the index 7' {
        { Join-JsonPath a 007 } | Should -Throw "*'007' is neither*"
    }
}
