using JsonPathTools.Text;
using JsonPathTools.Values;

namespace JsonPathTools.Edits;

/// <summary>Runs an edit over every document of a text, from its first byte to its last.</summary>
internal sealed class TextEditor(JsonEdit edit, ReadOptions options)
{
    public const int WindowSize = 64 << 10;

    private readonly ReadOptions _options = options with { KeepsText = true, SkipValidation = false };

    /// <summary>Where the changes are named, if anyone asks.</summary>
    public ChangeLog? Log { get; init; }

    public static string Apply(JsonEdit edit, string json, ReadOptions? options = null)
    {
        using ByteSource source = ByteSource.FromText(json);
        using Spool edited = new TextEditor(edit, options ?? ReadOptions.Default).ToSpool(source);
        using var window = new TextWindow(edited, WindowSize);
        return window.GetString(0, edited.Length);
    }

    public Spool ToSpool(ByteSource source)
    {
        var edited = new Spool();
        try
        {
            Run(source, () => edited.Append, writesUnchanged: true);
        }
        catch
        {
            edited.Dispose();
            throw;
        }

        edited.Close();
        return edited;
    }

    /// <summary>Writes the edited text as UTF-8, and tells whether it wrote. After an exception the output is to be thrown away.</summary>
    /// <param name="source">The text.</param>
    /// <param name="open">Opens the output, when there is first something to write.</param>
    /// <param name="writesUnchanged">Whether a text that the edit leaves as it was is written too.</param>
    public bool Run(ByteSource source, Func<ByteSink> open, bool writesUnchanged)
    {
        using var reader = new DocumentReader(source, _options);
        using var window = new TextWindow(source, WindowSize);
        using var output = new SpliceWriter(source, open, options);
        try
        {
            bool isEmpty = true;
            for (; reader.TryRead(out Node root); isEmpty = false)
                edit.Apply(new Planner(new DocumentText(root, window, reader), output, Log, options.Cancellation));
            if (isEmpty)
                edit.ApplyToEmptyInput(source.Path);
        }
        catch
        {
            edit.ForgetInput();
            throw;
        }

        output.Finish(writesUnchanged);
        return output.HasChanged;
    }
}
