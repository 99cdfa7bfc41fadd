# The body of the module that Add-JsonShouldOperator creates: Pester takes assertions only as script blocks.
# Each Should-* function serves as an operator of Should, and also as a Pester 6 assertion of its own.
param(
    # Gives any value as compact, strict JSON.
    [Func[object, string]] $ToJson,
    # Gives the start of that, safe to show.
    [Func[object, string]] $ToPreview,
    # Makes text short and safe to show.
    [Func[string, string]] $ToPrintable,
    # Tells the items that are text, bytes, files or members, and so no elements of an array.
    [Func[object, bool]] $IsPiece,
    # Tells whether a path, in a dialect and under a delimiter, can match only one value.
    [Func[object, JsonPathTools.JsonPathDialect, string, bool]] $IsSingular
)

$listedProblems = 20

function Should-HaveJsonPath {
    [CmdletBinding()]
    param(
        [Parameter(Position = 0)] [object] $JsonPath,
        [object] $WithValue,
        [ValidateRange(0, [long]::MaxValue)] [long] $WithCount,
        [Collections.IDictionary] $Variable,
        [JsonPathTools.KeyMatch] $KeyMatch,
        [JsonPathTools.JsonPathDialect] $Dialect,
        [string] $Delimiter,
        [string] $Because,
        [Parameter(ValueFromPipeline)] [Alias('Actual')] [object] $ActualValue,
        [Alias('Not')] [switch] $Negate,
        [Parameter(DontShow)] [Management.Automation.SessionState] $CallerSessionState
    )

    if ($null -eq $JsonPath) { throw 'Give -HaveJsonPath the path to look for.' }
    $wanted = @{}
    $claim = "have the path $($ToPrintable.Invoke("$JsonPath"))"
    if ($PSBoundParameters.ContainsKey('WithValue')) {
        $wanted.Value = $WithValue
        $claim += " with the value $(Format-Value $WithValue)"
    }
    if ($PSBoundParameters.ContainsKey('WithCount')) {
        $wanted['Count'] = $WithCount
        $claim += " $($wanted.ContainsKey('Value') ? 'and' : 'with') a count of $WithCount"
    }

    $path = @{ JsonPath = $JsonPath } + (Get-PathOption $PSBoundParameters)
    Assert-Document $PSCmdlet @($input) $claim {
        param([JsonPathTools.JsonMatch] $Document)
        Test-PathClaim $Document $path $wanted
    }
}

function Should-BeJson {
    [CmdletBinding()]
    param(
        [Parameter(Position = 0)] [Alias('Expected')] [object] $ExpectedValue,
        [string] $Because,
        [switch] $IgnoreArrayOrder,
        [switch] $IgnoreExtraProperty,
        [switch] $IgnoreExtraItem,
        [switch] $IgnoreValue,
        [switch] $NullAsMissing,
        [string] $ArrayKey,
        [object[]] $Exclude,
        [double] $Tolerance,
        [Collections.IDictionary] $Variable,
        [JsonPathTools.KeyMatch] $KeyMatch,
        [JsonPathTools.JsonPathDialect] $Dialect,
        [string] $Delimiter,
        [Parameter(ValueFromPipeline)] [Alias('Actual')] [object] $ActualValue,
        [Alias('Not')] [switch] $Negate,
        [Parameter(DontShow)] [Management.Automation.SessionState] $CallerSessionState
    )

    if (-not $PSBoundParameters.ContainsKey('ExpectedValue')) { throw 'Give -BeJson the expected document.' }
    $comparison = @{
        Reference = $ExpectedValue; Placeholder = $true; Exclude = $Exclude; Tolerance = $Tolerance
        IgnoreValue = $IgnoreValue; NullAsMissing = $NullAsMissing; IgnoreArrayOrder = $IgnoreArrayOrder
        IgnoreExtraProperty = $IgnoreExtraProperty; IgnoreExtraItem = $IgnoreExtraItem
    } + (Get-PathOption $PSBoundParameters)
    if ($ArrayKey) { $comparison.ArrayKey = $ArrayKey }

    Assert-Document $PSCmdlet @($input) 'equal the expected document' {
        param([JsonPathTools.JsonMatch] $Document)
        $differences = @($Document | Compare-Json @comparison -ErrorAction Stop)
        if (-not $differences) { return New-Verdict $true "it does: $(Format-Value $Document)" }

        $expectsArray = $differences[0].JsonPath -eq '$' -and $differences[0].Reference -is [array]
        $hint = $expectsArray ? (Get-UnrollingHint $Document) : ''
        New-Verdict $false "it differs:$(Format-Problem $differences)$hint"
    }
}

function Should-MatchJsonSchema {
    [CmdletBinding()]
    param(
        [Parameter(Position = 0)] [object] $Schema,
        [string] $Because,
        [Parameter(ValueFromPipeline)] [Alias('Actual')] [object] $ActualValue,
        [Alias('Not')] [switch] $Negate,
        [Parameter(DontShow)] [Management.Automation.SessionState] $CallerSessionState
    )

    $schemas = @(Select-JsonPath '$' -InputObject $Schema -ErrorAction Stop)
    if ($schemas.Count -ne 1) {
        throw 'Give -MatchJsonSchema one schema: JSON text, an object, or a file from Get-Item.'
    }

    # Only a schema that Test-Json reads itself can refer to the files beside it.
    $source = $Schema -is [IO.FileInfo] ?
        @{ SchemaFile = $Schema.FullName } :
        @{ Schema = $ToJson.Invoke($schemas[0]) }
    Assert-Document $PSCmdlet @($input) 'match the schema' {
        param([JsonPathTools.JsonMatch] $Document)
        Test-SchemaClaim $Document $source
    }
}

# Those of the arguments that say how a path is read.
function Get-PathOption([Collections.IDictionary] $Arguments) {
    $options = @{}
    foreach ($name in 'Variable', 'KeyMatch', 'Dialect', 'Delimiter') {
        if ($name -in $Arguments.Keys) { $options[$name] = $Arguments[$name] }
    }
    $options
}

function Test-PathClaim([JsonPathTools.JsonMatch] $Document, [hashtable] $Path, [hashtable] $Wanted) {
    $holds = $Document | Test-JsonPath @Path @Wanted -ErrorAction Stop
    try { $found = @($Document | Select-JsonPath @Path -Required -ErrorAction Stop) }
    catch [JsonPathTools.JsonPathNotFoundException] {
        $expectsArray = $_.Exception.SegmentIndex -eq 0 -and $_.Exception.Reason -eq 'WrongType'
        $hint = $expectsArray ? (Get-UnrollingHint $Document) : ''
        return New-Verdict $holds "it is missing. $($_.Exception.Message)$hint"
    }

    $count = @($Document | Get-JsonValue @Path -WarningAction Ignore).Count
    $givesList = -not $IsSingular.Invoke($Path.JsonPath, $Path['Dialect'] ?? 'Default', $Path['Delimiter'])
    if (-not $holds -and $Wanted.ContainsKey('Value') -and $givesList) {
        $holds = $count -eq ($Wanted['Count'] ?? $count) -and
            ($ToJson.Invoke($found) | Test-JsonPath '$' -Value $Wanted.Value)
    }

    $where = $ToPrintable.Invoke($found[0].JsonPath)
    $finding = $found.Count -eq 1 ?
        "found $(Format-Value $found[0]) at $where" :
        "found $(Format-Value $found), the first at $where"
    New-Verdict $holds ($Wanted.ContainsKey('Count') ? "$finding, a count of $count." : "$finding.")
}

function Test-SchemaClaim([JsonPathTools.JsonMatch] $Document, [hashtable] $Source) {
    $results = @(Test-Json -Json $ToJson.Invoke($Document) @Source -ErrorAction Continue 2>&1)
    $problems = foreach ($failure in $results.Where({ $_ -is [Management.Automation.ErrorRecord] })) {
        if ($failure.FullyQualifiedErrorId -notlike 'InvalidJsonAgainstSchema*') { throw $failure }

        # Test-Json tells the place only in its message, as a JSON Pointer.
        $problem = "$failure" -replace '^The JSON is not valid with the schema: '
        $namesPlace = $problem -match "(?s)^(.*) at '(|/.*)'$"
        $place = $namesPlace ? ($Document | Select-JsonPath ($Matches[2] ? $Matches[2] : '$')) : $null
        $ToPrintable.Invoke($place ? "$($place.JsonPath): $($Matches[1]); got $(Format-Value $place)" : $problem)
    }
    $holds = $results[-1] -eq $true
    New-Verdict $holds (-not $holds ? "it does not:$(Format-Problem $problems)" : "it does: $(Format-Value $Document)")
}

function Assert-Document {
    param([Management.Automation.PSCmdlet] $Caller, [object[]] $Piped, [string] $Claim, [scriptblock] $Test)

    $arguments = $Caller.MyInvocation.BoundParameters
    $isOperator = $arguments.ContainsKey('CallerSessionState')
    $items = if ($Caller.MyInvocation.ExpectingInput) { , $Piped } else { , @($arguments['ActualValue']) }
    $negates = [bool] $arguments['Negate']

    $finding = Find-Objection $items $negates $Test
    $reason = $arguments['Because'] ? ", because $($arguments['Because'].Trim() -replace '^because\s+')," : ','
    $message = "Expected the JSON $($negates ? 'not to' : 'to') $Claim$reason but $finding"
    if ($isOperator) {
        return [pscustomobject] @{ Succeeded = -not $finding; FailureMessage = $finding ? $message : $null }
    }

    $assertion = New-ShouldAssertion -Caller $Caller -Actual $arguments['ActualValue'] -Buffer $Piped -As None
    # Pester would take these in the data for its own tokens.
    if ($finding) { $assertion.Fail(($message -replace '<(?=(expected|actual|options|because)\w*>)', '\u003c')) }
}

# Gives what speaks against the assertion, if anything does.
function Find-Objection([object[]] $Items, [bool] $Negates, [scriptblock] $Test) {
    # Several objects were one array until the pipeline took it apart.
    $pieces = $Items.Where({ $IsPiece.Invoke($_) })
    if ($Items.Count -gt 1 -and $pieces.Count -lt $Items.Count) { $Items = , $Items }

    try { $documents = @($Items | Select-JsonPath '$' -ErrorAction Stop) }
    catch [JsonPathTools.InvalidJsonException] { return "it is not valid. $($_.Exception.Message)" }

    # Under -Not too: a call that failed, or a parameter that Should could not bind, must not pass for a test.
    if (-not $documents) { return 'there is no document. To pipe an empty array, put a comma before it.' }

    for ($i = 0; $i -lt $documents.Count; $i++) {
        $verdict = & $Test $documents[$i]
        if ($verdict.Holds -ne $Negates) { continue }
        return ($documents.Count -gt 1 ? "in document $($i + 1) " : '') + $verdict.Finding
    }
}

# For an assertion that expected an array. Only a live object has no line.
function Get-UnrollingHint([JsonPathTools.JsonMatch] $Document) {
    if ($null -ne $Document.Line -or $Document.Type -eq 'Array') { return '' }
    "$([Environment]::NewLine)To pipe an array of one, put a comma before it."
}

function New-Verdict([bool] $Holds, [string] $Finding) {
    @{ Holds = $Holds; Finding = $Finding }
}

function Format-Value([object] $Value) {
    $ToPreview.Invoke($Value)
}

function Format-Problem([object[]] $Problems) {
    $lines = @($Problems | Select-Object -First $listedProblems)
    if ($Problems.Count -gt $listedProblems) { $lines += "and $($Problems.Count - $listedProblems) more" }
    -join $lines.ForEach({ "$([Environment]::NewLine)  $_" })
}

foreach ($name in 'HaveJsonPath', 'BeJson', 'MatchJsonSchema') {
    $test = (Get-Item "Function:Should-$name").ScriptBlock
    Add-ShouldOperator -Name $name -InternalName "Should-$name" -Test $test -SupportsArrayInput
}

$hasOwnAssertions = (Get-Module Pester).ExportedCommands.Keys -contains 'New-ShouldAssertion'
Export-ModuleMember -Function @(if ($hasOwnAssertions) { 'Should-*' })
