<#
.SYNOPSIS
Runs the fuzz tests of the readers and the path parsers for much longer than the test suite does.
.DESCRIPTION
A failure prints its seed and its input. Keep the input as a case of an ordinary test.
.EXAMPLE
./build.ps1 Fuzz -Seconds 300
#>
[CmdletBinding()]
param(
    # How long each fuzz test runs.
    [ValidateRange(1, 86400)] [int] $Seconds = 60,
    # The first seed; each case takes the next one.
    [int] $Seed = (Get-Random -Maximum 1000000000)
)

Build-Project tests/JsonPathTools.Engine.Tests
"Fuzzing from seed $Seed, $Seconds s a test."
$tests = "$Root/artifacts/bin/JsonPathTools.Engine.Tests/release/JsonPathTools.Engine.Tests.dll"
dotnet test $tests --filter Category=Fuzz --logger 'console;verbosity=normal' `
    --environment "JSONPATHTOOLS_FUZZ_SECONDS=$Seconds" --environment "JSONPATHTOOLS_FUZZ_SEED=$Seed"
