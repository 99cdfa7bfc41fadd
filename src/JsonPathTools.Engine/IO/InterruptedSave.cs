using JsonPathTools.Errors;

namespace JsonPathTools.IO;

/// <summary>Finds the whole text that a killed save left beside a damaged or missing file.</summary>
internal static class InterruptedSave
{
    private const int BlockSize = 64 << 10;

    /// <summary>What to add to an error about a file that is broken or missing; usually nothing.</summary>
    public static string NoteFor(string? path)
    {
        if (path is null)
            return "";
        try
        {
            LocalFileSystem files = LocalFileSystem.Instance;
            string real = files.RealPathOf(path);
            string? copy = FindCopy(files, real) ?? FindCopyOfOtherName(files, real);
            return copy is null ? "" : " " + Describe(path, copy);
        }
        catch (Exception error) when (FileErrors.IsFailure(error) || error is ArgumentException)
        {
            return "";
        }
    }

    /// <summary>Deletes the leftovers that hold nothing of their own, and refuses to go on past any other.</summary>
    public static void Settle(IFileSystem files, string path)
    {
        if (FindCopy(files, path) is { } copy)
        {
            if (!HaveSameBytes(files, copy, path))
                throw new EditFailedException($"'{Printable.Of(path)}' was left as it was. {Describe(path, copy)}");

            // The killed writer may not have come to its flush.
            using (Stream file = files.OpenWrite(path))
                files.FlushToDisk(file);
            _ = Retry.Try(files, () => files.Delete(copy));
        }

        string backup = SideFiles.Backup(path);
        if (files.FactsOf(backup) is not null && files.FactsOf(path) is not null)
            _ = FileErrors.Try(() => files.Delete(backup));
    }

    private static string Describe(string path, string copy) =>
        $"An earlier save of '{Printable.Of(Path.GetFileName(path))}' was interrupted, and its whole text is in "
        + $"'{Printable.Of(copy)}'. Copy that over the file, or delete it to keep the file as it is.";

    private static string? FindCopy(IFileSystem files, string path)
    {
        string rescue = SideFiles.Rescue(path), backup = SideFiles.Backup(path);
        if (files.FactsOf(rescue) is not null)
            return rescue;
        return files.FactsOf(backup) is not null && files.FactsOf(path) is null ? backup : null;
    }

    // A rescue file is called after the hard link that was edited, which may be another one in the same folder.
    private static string? FindCopyOfOtherName(LocalFileSystem files, string path)
    {
        if (files.FactsOf(path) is not { Kind: FileKind.Regular, Links: > 1 } facts)
            return null;
        return Directory.EnumerateFiles(Path.GetDirectoryName(path)!, "*" + SideFiles.RescueSuffix)
            .Where(SideFiles.IsRescue)
            .FirstOrDefault(rescue => files.FactsOf(SideFiles.OwnerOfRescue(rescue))?.Id == facts.Id);
    }

    private static bool HaveSameBytes(IFileSystem files, string copy, string path)
    {
        if (files.FactsOf(path) is not { } facts || facts.Length != files.FactsOf(copy)?.Length)
            return false;

        using Stream left = files.OpenRead(copy), right = files.OpenRead(path);
        byte[] leftBlock = new byte[BlockSize], rightBlock = new byte[BlockSize];
        for (long remaining = facts.Length; remaining > 0; remaining -= BlockSize)
        {
            int count = (int)Math.Min(remaining, BlockSize);
            left.ReadExactly(leftBlock, 0, count);
            right.ReadExactly(rightBlock, 0, count);
            if (!leftBlock.AsSpan(0, count).SequenceEqual(rightBlock.AsSpan(0, count)))
                return false;
        }

        return true;
    }
}
