using JsonPathTools.Errors;
using JsonPathTools.Input;
using JsonPathTools.Pipeline;
using JsonPathTools.Writing;

namespace JsonPathTools.Output;

/// <summary>The -OutFile of the cmdlets that write records.</summary>
internal static class RecordOutput
{
    /// <summary>A file that lasts as long as the call, and is left as it was unless it is saved.</summary>
    /// <param name="hasColumns">Whether the records are the rows of a table.</param>
    public static RecordFile Create(Invocation call, string name, bool hasColumns, bool force, bool isVerbatim)
    {
        string path = FileNames.ResolveOutFile(call.Cmdlet.SessionState, name);
        RecordFormat format = RecordFile.FormatOf(path) ?? throw new UsageException(
            $"The extension of -OutFile decides its format, and '{Printable.Of(name)}' has none that is known. Use "
            + $"{(hasColumns ? ".csv, .tsv, " : "")}.jsonl, .ndjson or .json, and .gz after that to compress it.");
        if (!hasColumns && format is RecordFormat.Csv or RecordFormat.Tsv)
        {
            throw new UsageException(
                $"'{Printable.Of(name)}' needs columns. Use Get-JsonTable for it, or .jsonl or .json here.");
        }

        return call.Own(new RecordFile(path, format, call.Cancellation) { Force = force, IsVerbatim = isVerbatim });
    }

    /// <summary>Replaces the old file, unless there was an error other than a broken line of JSON Lines.</summary>
    public static void Save(Invocation call, RecordFile file)
    {
        if (call.HasFailed && !file.HasFailed)
            return;

        file.Commit();
        file.Dispose();
        if (file.Writer.GuardedCells is > 0 and long count)
        {
            call.Warn(
                $"{(count == 1 ? "1 cell starts" : $"{count} cells start")} as a formula does, "
                + "and got a leading apostrophe. -Verbatim leaves it out.");
        }
    }
}
