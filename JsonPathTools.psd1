@{
    ModuleVersion        = '1.0.0'
    GUID                 = '44e724e3-2a27-40ae-99fb-20030f512674'
    Author               = 'JsonPathTools contributors'
    Copyright            = '(c) JsonPathTools contributors. MIT licence.'
    Description          = 'Query, edit and compare JSON with JSONPath (RFC 9535). Fast on files of any size; edits keep comments and layout. Needs PowerShell 7.4 or later; Windows PowerShell 5.1 is not supported.'
    PowerShellVersion    = '7.4'
    CompatiblePSEditions = @('Core')

    # The loader picks the assemblies that were compiled for this platform. A root module would be loaded before it.
    NestedModules        = @('bin/JsonPathTools.Loader.dll', 'bin/JsonPathTools.dll')
    FormatsToProcess     = @('JsonPathTools.Format.ps1xml')

    CmdletsToExport      = @(
        'Add-JsonShouldOperator'
        'Add-JsonValue'
        'Compare-Json'
        'Copy-JsonNode'
        'Format-Json'
        'Format-JsonTemplate'
        'Get-JsonSchema'
        'Get-JsonTable'
        'Get-JsonValue'
        'Import-JsonDocument'
        'Invoke-JsonPatch'
        'Join-JsonPath'
        'Merge-Json'
        'Move-JsonNode'
        'Remove-JsonNode'
        'Rename-JsonProperty'
        'Select-JsonPath'
        'Set-JsonValue'
        'Test-JsonPath'
    )
    FunctionsToExport    = @()
    AliasesToExport      = @()
    VariablesToExport    = @()

    PrivateData          = @{
        PSData = @{
            Tags = @('JSON', 'JSONPath', 'RFC9535', 'JSONC', 'JsonLines', 'JsonPatch', 'jq', 'Pester', 'PSEdition_Core', 'Windows', 'Linux', 'MacOS')
        }
    }
}
