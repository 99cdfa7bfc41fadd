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

    /// <summary>What a text without a document gets, before it is edited; null to leave such a text alone.</summary>
    public string? FirstDocument { get; init; }

    public static string Apply(JsonEdit edit, string json, ReadOptions? options = null)
    {
        using ByteSource source = ByteSource.FromText(json);
        using Spool edited = new TextEditor(edit, options ?? ReadOptions.Default).ToSpool(source);
        using var window = new TextWindow(edited, TextEditor.WindowSize);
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

    /// <summary>Writes the edited text as UTF-8, and tells whether it wrote. An exception spoils the output.</summary>
    /// <param name="source">The text.</param>
    /// <param name="open">Opens the output, when there is first something to write.</param>
    /// <param name="writesUnchanged">Whether a text that the edit leaves as it was is written too.</param>
    public bool Run(ByteSource source, Func<ByteSink> open, bool writesUnchanged)
    {
        using var window = new TextWindow(source, TextEditor.WindowSize);
        using var output = new SpliceWriter(source, open, options);
        try
        {
            long count = EditDocuments(source, window, output);
            if (count == 0 && FirstDocument is not null)
                WriteFirstDocument(FirstDocument, window, output);
            else if (count == 0)
                edit.ApplyToEmptyInput(source.Path);
            edit.EndInput();
        }
        catch
        {
            edit.ForgetInput();
            throw;
        }

        output.Finish(writesUnchanged);
        return output.HasChanged;
    }

    private long EditDocuments(ByteSource source, TextWindow window, SpliceWriter output)
    {
        using var reader = new DocumentReader(source, _options);
        var remover = new DocumentRemover(window, output);
        var guard = new LineBreakGuard(window, output);
        long count = 0;
        for (; reader.TryRead(out Node root); count++)
        {
            var text = (JsonText)root.Source;
            (long start, long end) = (text.StartOf(root), text.EndOf(root));
            remover.Reach(start, end);
            if (!edit.Wants(root, source.Path))
                continue;
            var document = new DocumentText(root, window, reader);
            guard.StartDocument(start, end, text.Tape.Pages.HasMultilineString);
            edit.Apply(new Planner(document, guard, Log, options.Cancellation) { Remover = remover }.Root);
            guard.EndDocument();
        }

        remover.Finish(joinsLines: source.Path is null);
        return count;
    }

    // Comments that were there stay above it.
    private void WriteFirstDocument(string start, TextWindow window, SpliceWriter output)
    {
        using ByteSource source = ByteSource.FromText(start);
        using Spool edited = new TextEditor(edit, options) { Log = Log }.ToSpool(source);
        using var text = new TextWindow(edited, TextEditor.WindowSize);
        long end = 0;
        Gap old = Gap.Read(window, ref end);
        output.Cut(old.HasComment ? end : 0, end);
        if (old.HasComment && old[^1].Kind != TriviaKind.LineBreak)
            output.Write(Environment.NewLine);
        output.Write(text.GetString(0, edited.Length));
    }
}
