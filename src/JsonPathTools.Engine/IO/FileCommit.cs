using JsonPathTools.Errors;

namespace JsonPathTools.IO;

/// <summary>
/// Puts a finished temporary file in a file's place, by the first of three ways that works:
/// one atomic rename; a swap by two renames, where the file system does not replace a file that a reader has open;
/// or an <see cref="InPlaceCopy"/>. At every moment the whole old text or the whole new text is on disk.
/// A file system's own exception leaves here only if the old file is as it was.
/// </summary>
internal sealed class FileCommit(
    IFileSystem files, string temporary, long length, string path, FileFacts? old, CancellationToken cancellation)
{
    // A swap leaves the file absent for a moment, so it is better to wait for a brief reader.
    private const int MillisecondsBeforeSwap = 150;

    /// <summary>Whether the commit failed so that the temporary file must not be deleted.</summary>
    public bool KeepsTemporary { get; private set; }

    public void Run()
    {
        FileFacts? current = files.FactsOf(path);
        if (current is null)
            Create();
        else if (!CanStandIn(current) || !TryReplace(current))
            Copy();
        files.FlushFolderOf(path);
    }

    private void Create()
    {
        RequireReady();
        if (MoveIn() is not { } error)
            return;
        if (old is not null && files.FactsOf(path) is null)
            throw Stranded(error);
        throw FileErrors.NotSaved(path, error);
    }

    private bool CanStandIn(FileFacts current)
    {
        // A rename would part a file from its other names.
        if (current.Links != 1)
            return false;
        try
        {
            return Retry.WhileBusy(files, () => files.TryCopyMetadata(path, temporary), cancellation);
        }
        catch (Exception error) when (FileErrors.IsFailure(error))
        {
            // Some shares refuse to set times or attributes. A copy into the file needs none of them.
            return false;
        }
    }

    private bool TryReplace(FileFacts current)
    {
        for (var retry = new Retry(files, cancellation); retry.HasTimeLeft; retry.Pause())
        {
            RequireReady();
            Exception? error = FileErrors.Try(() => files.Rename(temporary, path, replace: true));
            if (error is null || HasReplaced(current))
                return true;
            if (files.FactsOf(path) is null)
                return FinishHalfDoneRename();

            // Windows says "access denied" of a target that is open, and "sharing violation" of a source.
            if (error is UnauthorizedAccessException)
            {
                if (retry.ElapsedMilliseconds < MillisecondsBeforeSwap)
                    continue;
                error = Swap();
            }

            if (error is null || !FileErrors.IsBusy(error))
                return error is null;
        }

        return false;
    }

    // Some file systems delete the old file first, and can fail after that.
    private bool FinishHalfDoneRename()
    {
        if (MoveIn() is { } error)
            throw Stranded(error);
        return true;
    }

    /// <returns>Null, or why the old file is still in its place.</returns>
    private Exception? Swap()
    {
        string backup = SideFiles.Backup(path);
        Exception? error = FileErrors.Try(() => files.Rename(path, backup, replace: false));
        if (error is not null && files.FactsOf(path) is not null)
            return error;

        error = MoveIn();
        if (error is null)
        {
            files.FlushFolderOf(path);
            _ = Retry.Try(files, () => files.Delete(backup));
            return null;
        }

        if (Move(backup, path) is null)
            return error;
        throw Stranded(error);
    }

    private void Copy()
    {
        using var copy = new InPlaceCopy(files, path, cancellation);
        RequireReady();
        string rescue = SideFiles.Rescue(path);
        if (Move(temporary, rescue) is { } error)
            throw FileErrors.NotSaved(path, error);
        files.FlushFolderOf(path);
        copy.Run(rescue, length);
    }

    // Checked again after every wait.
    private void RequireReady()
    {
        cancellation.ThrowIfCancellationRequested();
        if (files.FactsOf(temporary)?.Length != length)
            throw new IOException($"Another program removed or changed '{temporary}'.");
        if (old is null || files.FactsOf(path) is not { } now)
            return;
        if (now.LastWrite != old.LastWrite || now.Length != old.Length)
        {
            throw new EditFailedException(
                $"Another program changed '{Printable.Of(path)}' during the edit, so the edit was not saved. "
                + "Run it again.");
        }
    }

    // On a network, a rename can happen and still report an error.
    private bool HasReplaced(FileFacts replaced) =>
        files.FactsOf(temporary) is null && files.FactsOf(path) is { } now && now != replaced && now.Length == length;

    private Exception? MoveIn() => Move(temporary, path);

    /// <summary>Renames a file to a free name, and gives the failure, if any.</summary>
    private Exception? Move(string from, string to)
    {
        bool wasFree = files.FactsOf(to) is null;
        Exception? error = Retry.Try(files, () => files.Rename(from, to, replace: false));
        if (error is null)
            return null;
        bool hasMoved = wasFree && files.FactsOf(from) is null && files.FactsOf(to) is not null;
        return hasMoved ? null : error;
    }

    // The file is gone from its place, so the temporary file may be the only copy.
    private EditFailedException Stranded(Exception error)
    {
        KeepsTemporary = true;
        string rescue = SideFiles.Rescue(path), backup = SideFiles.Backup(path);
        string kept = Move(temporary, rescue) is null ? rescue : temporary;
        files.FlushFolderOf(path);

        string message = $"'{Printable.Of(path)}' is missing, since replacing it failed part of the way: "
            + FileErrors.Describe(error);
        if (files.FactsOf(kept) is not null)
            message += $" Its whole new text is in '{Printable.Of(kept)}'.";
        if (files.FactsOf(backup) is not null)
            message += $" Its old text is in '{Printable.Of(backup)}'.";
        return new EditFailedException(message, error);
    }
}
