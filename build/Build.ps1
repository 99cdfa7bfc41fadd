<#
.SYNOPSIS
Compiles the module into bin/, after which Import-Module ./JsonPathTools.psd1 works.
#>
[CmdletBinding()]
param()

Build-Project src/JsonPathTools

$bin = New-Item -ItemType Directory "$Root/bin" -Force
foreach ($assembly in Get-ChildItem -LiteralPath "$Root/artifacts/bin/JsonPathTools/release" -Filter *.dll) {
    # A running pwsh may have the old file mapped: it must be replaced, not written over.
    [IO.File]::Delete("$bin/$($assembly.Name)")
    Copy-Item -LiteralPath $assembly -Destination $bin
}
