Describe 'The output of <Cmdlet>' -ForEach @{ Cmdlet = 'Invoke-RestMethod' }, @{ Cmdlet = 'Invoke-WebRequest' } {
    BeforeAll {
        $server = Start-LoopbackServer @{
            '/issues' = '{"path":"no file","items":[{"name":"Ålesund","state":"open"},{"name":"b","state":"closed"}]}'
            '/twins'  = '{"id":1,"ID":2}'
            '/lines'  = @{ Body = "{""n"":1}`n{""n"":2}`n"; ContentType = 'application/x-ndjson' }
            '/list'   = '[{"n":1},{"n":2}]'
            '/page'   = @{ Body = '<!DOCTYPE html><html><body>Sign in<br></body></html>'; ContentType = 'text/html' }
        }

        function Get-Reply([string] $Route) { & $Cmdlet "$($server.Uri)$Route" -NoProxy }
    }

    AfterAll { $server.Dispose() }

    It 'of <Route> answers <JsonPath>' -ForEach @(
        @{ Route = '/issues'; JsonPath = 'items[?@.state == "open"].name'; Expected = 'Ålesund' }
        @{ Route = '/issues'; JsonPath = 'path'; Expected = 'no file' }
        @{ Route = '/twins'; JsonPath = 'ID'; Expected = 2 }
        @{ Route = '/lines'; JsonPath = 'n'; Expected = 1, 2 }
        @{ Route = '/list'; JsonPath = '$[*].n'; Expected = 1, 2 }
    ) {
        Get-Reply $Route | Get-JsonValue $JsonPath -ErrorAction Stop | Should -BeExactly $Expected
    }

    It 'can be edited' {
        Get-Reply /issues | Set-JsonValue 'items[0].state' closed | Get-JsonValue 'items[*].state' | Should -Be closed, closed
    }

    It 'is called HTML when it is' {
        { Get-Reply /page | Get-JsonValue a -ErrorAction Stop } | Should -Throw -ErrorId 'InvalidJson,*' -ExpectedMessage '*HTML*'
    }
}
