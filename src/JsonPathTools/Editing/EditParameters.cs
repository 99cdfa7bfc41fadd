using System.Management.Automation;
using JsonPathTools.Input;

namespace JsonPathTools.Editing;

/// <summary>The parameters that every editing cmdlet has: its input, and where the result goes.</summary>
internal sealed record EditParameters(InputParameters Input, string? OutFile, bool Force, bool PassThru)
{
    /// <summary>Whether a file that is missing or empty is started.</summary>
    public bool Create { get; init; }
}

/// <summary>The parameters that every cmdlet has that edits what a path matches.</summary>
internal sealed record PathEditParameters(RecordTest? Where, bool Required, bool Coerce)
{
    /// <summary>The argument of -Where, if that is a script.</summary>
    public ScriptBlock? WhereBlock { get; init; }
}
