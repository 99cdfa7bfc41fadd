BeforeAll {
    class Disk { [string] $Mount; [ValidateRange(1, 1000)] [int] $Gb }
    class Server { [string] $Name; [int] $Cores = 1; [Disk[]] $Disks; [Server] $Standby; [Nullable[datetime]] $Patched }
    class Point {
        [int] $X; [int] $Y; [string] $Label
        Point([int] $x, [int] $y) { $this.X = $x; $this.Y = $y }
    }

    function Convert-Value([string] $Json, [type] $Type) {
        , ("{""v"":$Json}" | Get-JsonValue v -As $Type -NoEnumerate -ErrorAction Stop)
    }
}

Describe '-As' {
    BeforeAll {
        $culture = [cultureinfo]::CurrentCulture
        $commas = [cultureinfo]::InvariantCulture.Clone()
        $commas.NumberFormat.NumberDecimalSeparator, $commas.NumberFormat.NumberGroupSeparator = ',', '.'
        [cultureinfo]::CurrentCulture = $commas
    }

    AfterAll { [cultureinfo]::CurrentCulture = $culture }

    It 'makes <Json> the <Type> <Shown>' -ForEach @(
        @{ Json = '"42"'; Type = [int]; Shown = '42' }
        @{ Json = '" +007 "'; Type = [int]; Shown = '7' }
        @{ Json = '1.0e2'; Type = [byte]; Shown = '100' }
        @{ Json = '-0.0'; Type = [uint]; Shown = '0' }
        @{ Json = '0e999999999'; Type = [int]; Shown = '0' }
        @{ Json = '18446744073709551615'; Type = [ulong]; Shown = '18446744073709551615' }
        @{ Json = '1.5e30'; Type = [bigint]; Shown = '1500000000000000000000000000000' }
        @{ Json = '1.50'; Type = [decimal]; Shown = '1.50' }
        @{ Json = '"0.1234567890123456789012345"'; Type = [decimal]; Shown = '0.1234567890123456789012345' }
        @{ Json = '"1.5"'; Type = [double]; Shown = '1.5' }
        @{ Json = 'NaN'; Type = [double]; Shown = 'NaN' }
        @{ Json = '"FALSE"'; Type = [bool]; Shown = 'False' }
        @{ Json = '1'; Type = [bool]; Shown = 'True' }
        @{ Json = '1.10'; Type = [string]; Shown = '1.10' }
        @{ Json = 'true'; Type = [string]; Shown = 'true' }
        @{ Json = '"false"'; Type = [switch]; Shown = 'False' }
        @{ Json = '"x"'; Type = [char]; Shown = 'x' }
        @{ Json = '1.10'; Type = [version]; Shown = '1.10' }
        @{ Json = '"1.2.3-rc.1"'; Type = [semver]; Shown = '1.2.3-rc.1' }
        @{ Json = '"friday"'; Type = [DayOfWeek]; Shown = 'Friday' }
        @{ Json = '5'; Type = [DayOfWeek]; Shown = 'Friday' }
        @{ Json = '"hidden, readonly"'; Type = [IO.FileAttributes]; Shown = 'ReadOnly, Hidden' }
        @{ Json = '"https://example.org/a"'; Type = [uri]; Shown = 'https://example.org/a' }
        @{ Json = '"192.0.2.1"'; Type = [ipaddress]; Shown = '192.0.2.1' }
        @{ Json = '"6F9619FF-8B86-D011-B42D-00C04FC964FF"'; Type = [guid]; Shown = '6f9619ff-8b86-d011-b42d-00c04fc964ff' }
        @{ Json = '"1.02:30:00"'; Type = [timespan]; Shown = '1.02:30:00' }
        @{ Json = '"P1DT2H30M"'; Type = [timespan]; Shown = '1.02:30:00' }
    ) {
        $value = Convert-Value $Json $Type
        $value.GetType() | Should -Be $Type
        [Convert]::ToString($value, [cultureinfo]::InvariantCulture) | Should -BeExactly $Shown
    }

    It 'makes <Json> the <Type> <Shown>' -ForEach @(
        @{ Json = '"2025-03-14T08:00:00Z"'; Type = [datetime]; Shown = '2025-03-14T08:00:00.0000000Z' }
        @{ Json = '"2025-03-14"'; Type = [datetime]; Shown = '2025-03-14T00:00:00.0000000' }
        @{ Json = '"2025-03-14"'; Type = [DateOnly]; Shown = '2025-03-14' }
        @{ Json = '"20250314"'; Type = [DateOnly]; Shown = '2025-03-14' }
        @{ Json = '"20250314T080910Z"'; Type = [datetime]; Shown = '2025-03-14T08:09:10.0000000Z' }
        @{ Json = '"Fri Mar 14 08:00:00 +0100 2025"'; Type = [DateTimeOffset]; Shown = '2025-03-14T08:00:00.0000000+01:00' }
        @{ Json = '"08:15"'; Type = [TimeOnly]; Shown = '08:15:00.0000000' }
        @{ Json = '"2025-03-14T08:00:00+05:30"'; Type = [DateTimeOffset]; Shown = '2025-03-14T08:00:00.0000000+05:30' }
        @{ Json = '"\/Date(-1000)\/"'; Type = [datetime]; Shown = '1969-12-31T23:59:59.0000000Z' }
        @{ Json = '"/Date(0-0130)/"'; Type = [DateTimeOffset]; Shown = '1969-12-31T22:30:00.0000000-01:30' }
    ) {
        (Convert-Value $Json $Type).ToString('o') | Should -BeExactly $Shown
    }

    It 'makes <Json> a whole <Type>' -ForEach @(
        @{ Json = '[1,"2"]'; Type = [int[]]; Back = '[1,2]' }
        @{ Json = '[]'; Type = [string[]]; Back = '[]' }
        @{ Json = '"a"'; Type = [string[]]; Back = '["a"]' }
        @{ Json = '[[1],[],[2,3]]'; Type = [int[][]]; Back = '[[1],[],[2,3]]' }
        @{ Json = '[1,null]'; Type = [Nullable[int][]]; Back = '[1,null]' }
        @{ Json = '"AQI="'; Type = [byte[]]; Back = '[1,2]' }
        @{ Json = '[1,{"a":2}]'; Type = [array]; Back = '[1,{"a":2}]' }
        @{ Json = '[1,2]'; Type = [Collections.ArrayList]; Back = '[1,2]' }
        @{ Json = '[1,2]'; Type = [Collections.Generic.List[string]]; Back = '["1","2"]' }
        @{ Json = '[1,2]'; Type = [Collections.Generic.ISet[int]]; Back = '[1,2]' }
        @{ Json = '[1,2]'; Type = [Collections.ObjectModel.ReadOnlyCollection[int]]; Back = '[1,2]' }
        @{ Json = '{"b":{"c":1},"B":2}'; Type = [hashtable]; Back = '{"b":{"c":1},"B":2}' }
        @{ Json = '{"b":1,"a":2}'; Type = [Collections.Specialized.OrderedDictionary]; Back = '{"b":1,"a":2}' }
        @{ Json = '{"a":["1"]}'; Type = [Collections.Generic.Dictionary[string, int[]]]; Back = '{"a":[1]}' }
        @{ Json = '{"a":1}'; Type = [Collections.Generic.IReadOnlyDictionary[string, bool]]; Back = '{"a":true}' }
    ) {
        $value = "{""v"":$Json}" | Get-JsonValue v -As $Type
        $value -is $Type | Should -BeTrue
        ConvertTo-Json -InputObject $value -Compress | Should -BeExactly $Back
    }

    It 'refuses <Json> as <Type>' -ForEach @(
        @{ Json = '1.5'; Type = [int]; Says = '1.5 at $[''v''] to [System.Int32]. It is not a whole number' }
        @{ Json = '1.000000000000000000000000000000000001'; Type = [long]; Says = 'not a whole number' }
        @{ Json = '1e-999999999'; Type = [bigint]; Says = 'not a whole number' }
        @{ Json = 'Infinity'; Type = [int]; Says = 'not a whole number' }
        @{ Json = '256'; Type = [byte]; Says = 'range' }
        @{ Json = '-1'; Type = [ulong]; Says = 'range' }
        @{ Json = '1e39'; Type = [float]; Says = 'range' }
        @{ Json = '1e-400'; Type = [double]; Says = 'range' }
        @{ Json = '0.12345678901234567890123456789012'; Type = [decimal]; Says = 'all its digits' }
        @{ Json = '"1,5"'; Type = [double]; Says = 'not a number' }
        @{ Json = '""'; Type = [int]; Says = 'not a number' }
        @{ Json = 'true'; Type = [int]; Says = 'not a number' }
        @{ Json = '"no"'; Type = [bool]; Says = 'true, false' }
        @{ Json = '9'; Type = [DayOfWeek]; Says = 'Sunday, Monday' }
        @{ Json = '"Monday,Tuesday"'; Type = [DayOfWeek]; Says = 'Its names are' }
        @{ Json = '"1.5"'; Type = [datetime]; Says = 'year' }
        @{ Json = '1700000000'; Type = [datetime]; Says = 'Unix time' }
        @{ Json = '"2025-03-14T10:00:00"'; Type = [DateOnly]; Says = 'time of day' }
        @{ Json = '"5"'; Type = [timespan]; Says = 'time span' }
        @{ Json = '"P1M"'; Type = [timespan]; Says = 'time span' }
        @{ Json = '"a\u001b[0m"'; Type = [guid]; Says = '"a\u001b[0m"' }
        @{ Json = '{}'; Type = [string]; Says = 'an object at $[''v''] to [System.String]. -Raw' }
        @{ Json = '{}'; Type = [guid]; Says = 'an object' }
        @{ Json = '{"year":2025,"month":3,"day":14}'; Type = [DayOfWeek]; Says = 'an object' }
        @{ Json = '[1,null]'; Type = [int[]]; Says = 'null at $[''v''][1]' }
        @{ Json = '{"it''s":[1,2.5]}'; Type = [Collections.Generic.Dictionary[string, int[]]]; Says = '2.5 at $[''v''][''it\''s''][1]' }
        @{ Json = '{"1":0,"01":0}'; Type = [Collections.Generic.Dictionary[int, int]]; Says = 'Two of its names' }
    ) {
        $failure = { Convert-Value $Json $Type } | Should -Throw -ErrorId 'ConversionFailed,*' -PassThru
        $failure.Exception.Message | Should -Match ([regex]::Escape($Says))
    }

    It 'refuses a whole number of more digits than the limit, without working them out' {
        { Convert-Value 1e999999999 ([bigint]) } | Should -Throw -ErrorId 'LimitExceeded,*'
    }

    It 'leaves a null match null' {
        $values = '[1,null]' | Get-JsonValue '$[*]' -As int -ErrorAction Stop
        ConvertTo-Json $values -Compress | Should -Be '[1,null]'
    }

    It 'casts a string as PowerShell does to a type that it does not know itself' {
        (Convert-Value '"<a>b</a>"' ([xml])).a | Should -Be b
    }

    It 'gives a live value of the type back as it is' {
        $disk = [Disk] @{ Gb = 1 }
        [object]::ReferenceEquals((@{ v = $disk } | Get-JsonValue v -As ([Disk])), $disk) | Should -BeTrue
    }

    It 'takes a type written in brackets' {
        '[1]' | Get-JsonValue '$[0]' -As [byte] | Should -BeOfType byte
    }

    It 'fills nested classes by name, ignoring case and extra members, and keeps defaults' {
        $server = Convert-Value '{"NAME":"a","extra":1,"patched":null,"disks":[{"mount":"/","gb":"64"}],"standby":{"cores":8}}' ([Server])
        $server.Name, $server.Cores, $server.Disks[0].Gb, $server.Standby.Cores | Should -Be 'a', 1, 64, 8
        $server.Disks[0].GetType().Name | Should -Be Disk
    }

    It 'prefers the exact name of a property' {
        (Convert-Value '{"name":"a","Name":"b","NAME":"c"}' ([Server])).Name | Should -BeExactly b
    }

    It 'passes members to a constructor' {
        Convert-Value '{"label":"p","y":2,"x":1}' ([Point]) | ConvertTo-Json -Compress | Should -BeExactly '{"X":1,"Y":2,"Label":"p"}'
        { Convert-Value '{"x":1}' ([Point]) } | Should -Throw -ErrorId 'ConversionFailed,*' -ExpectedMessage "*no member 'y'*"
    }

    It 'reports what a property''s validation refuses' {
        { Convert-Value '{"disks":[{"gb":0}]}' ([Server]) } | Should -Throw -ErrorId 'ConversionFailed,*' -ExpectedMessage '*disks*minimum allowed*'
    }
}
