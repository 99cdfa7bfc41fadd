namespace JsonPathTools.Patterns;

/// <summary>A compiled pattern of any kind. Threads may share one.</summary>
internal interface ITextPattern
{
    bool IsMatch(string text, CancellationToken cancellation = default);

    bool IsMatch(ReadOnlySpan<char> text, CancellationToken cancellation) => IsMatch(text.ToString(), cancellation);
}
