using JsonPathTools.Input;
using JsonPathTools.Parameters;

namespace JsonPathTools.Editing;

/// <summary>The parameters that every editing cmdlet has: its input, and where the result goes.</summary>
internal sealed record EditParameters(InputParameters Input, string? OutFile, bool Force, bool PassThru);

/// <summary>The parameters that every cmdlet has that edits what a path matches.</summary>
internal sealed record PathEditParameters(object[] JsonPath, PathOptions Paths, bool Required, bool Coerce);
