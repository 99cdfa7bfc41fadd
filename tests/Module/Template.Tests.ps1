Describe 'Format-JsonTemplate' {
    It 'gives one string for each document, even an empty one' {
        '{"a":[1,2]}', '{}', '{"a":["x"]}' | Format-JsonTemplate '{range .a[*]}<{@}>{end}' | Should -BeExactly '<1><2>', '', '<x>'
    }

    It 'prints objects as it prints text' {
        $json = '{"b":{"y":[1.5,null],"x":true},"a":"é"}'
        $json | ConvertFrom-Json | Format-JsonTemplate '{.a} {.b}' | Should -BeExactly 'é {"x":true,"y":[1.5,null]}'
    }

    It 'ends at a bad template before it reads' {
        $failure = { Format-JsonTemplate 'a {range .b[*]}' 'no such file' } | Should -Throw '*template*{end}*' -ErrorId 'InvalidJsonPath,*' -PassThru
        $failure.Exception.Position | Should -Be 2
    }
}
