namespace JsonPathTools.IO;

/// <summary>Converts between a full Windows path and the form with \\?\, which has no limit on its length.</summary>
internal static class WindowsPath
{
    private const string Extended = @"\\?\", ExtendedUnc = @"\\?\UNC\", Device = @"\\.\", Unc = @"\\";

    /// <summary>Whether the path names a device or a pipe, as \\.\NUL does.</summary>
    public static bool IsDevice(string path) => Has(path, Device) && !HasDrive(path.AsSpan(Device.Length));

    public static string ToExtended(string path)
    {
        if (Has(path, Extended) || Has(path, Device))
            return path;
        path = path.Replace('/', '\\');
        return Has(path, Unc) ? ExtendedUnc + path[Unc.Length..] : Extended + path;
    }

    /// <summary>A volume without a drive letter has no other form, and stays as it is.</summary>
    public static string FromExtended(string path)
    {
        if (Has(path, ExtendedUnc))
            return Unc + path[ExtendedUnc.Length..];
        return Has(path, Extended) && HasDrive(path.AsSpan(Extended.Length)) ? path[Extended.Length..] : path;
    }

    private static bool Has(string path, string prefix) => path.StartsWith(prefix, StringComparison.OrdinalIgnoreCase);

    private static bool HasDrive(ReadOnlySpan<char> path) => path is [_, ':', '\\', ..];
}
