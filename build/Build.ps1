<#
.SYNOPSIS
Compiles the module into bin/, after which Import-Module ./JsonPathTools.psd1 works.
#>
[CmdletBinding()]
param()

Build-Project src/JsonPathTools

Clear-ModuleFolder "$Root/bin"
Get-ChildItem -LiteralPath "$Root/artifacts/bin/JsonPathTools/release" -Filter *.dll |
    Copy-Item -Destination "$Root/bin"
