namespace JsonPathTools.Edits;

/// <summary>Where a path led: to a match, or to the value in which it found a step missing.</summary>
/// <param name="Offset">Where that value starts in the text.</param>
/// <param name="Path">Which of the edit's paths it was.</param>
/// <param name="MissingStep">Which of that path's trailing keys is missing; -1 for a match.</param>
internal readonly record struct Target(long Offset, int Path = 0, int MissingStep = -1) : IComparable<Target>
{
    public static readonly Target End = new(long.MaxValue);

    public bool IsMatch => MissingStep < 0;

    public int CompareTo(Target other) =>
        Offset != other.Offset ? Offset.CompareTo(other.Offset) : Path != other.Path ? Path - other.Path : MissingStep - other.MissingStep;
}
