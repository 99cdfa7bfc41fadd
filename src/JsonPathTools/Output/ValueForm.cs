namespace JsonPathTools.Output;

/// <summary>Deals with a value that -As cannot convert. Returns true to have <paramref name="substitute"/> stand in its place.</summary>
internal delegate bool ConversionRecovery(ConversionFailedException failure, out object? substitute);

/// <summary>The form in which Get-JsonValue was asked for its items, and where they go. <see cref="Emit"/> returns false when it has enough.</summary>
internal sealed record ValueForm(
    TypeFilter Types, bool IsRaw, Type? As, bool AsHashtable, bool NoEnumerate, bool KeepsShape, Func<object?, bool> Emit, ConversionRecovery Recover);
