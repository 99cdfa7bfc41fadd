using System.Runtime.InteropServices;
using System.Runtime.Versioning;
using System.Security.AccessControl;
using System.Security.Principal;
using Microsoft.Win32.SafeHandles;

namespace JsonPathTools.IO;

/// <summary>What replacing a file needs on Windows beyond File.Replace, which keeps access lists and attributes itself.</summary>
[SupportedOSPlatform("windows")]
internal static class WindowsFile
{
    public static FileFacts? FactsOf(string path)
    {
        if (!File.Exists(path))
            return null;
        using SafeFileHandle file = File.OpenHandle(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);

        // BY_HANDLE_FILE_INFORMATION is thirteen words, which end with the link count and the two halves of the index.
        uint[] words = new uint[13];
        return GetFileInformationByHandle(file, words) ? new FileFacts(IsRegular: true, words[10], ((ulong)words[11] << 32) | words[12]) : null;
    }

    /// <summary>
    /// Creates a file that admits just those whom <paramref name="model"/> admits, whatever its folder hands down.
    /// Null if the model's file system has no access lists, as some shares do not.
    /// </summary>
    public static FileStream? CreateLike(string model, string path)
    {
        FileSecurity rules;
        try
        {
            rules = new FileInfo(model).GetAccessControl(AccessControlSections.Access);
        }
        catch (Exception error) when (error is InvalidOperationException or NotSupportedException)
        {
            return null;
        }

        var access = new FileSecurity();
        foreach (FileSystemAccessRule rule in rules.GetAccessRules(true, true, typeof(SecurityIdentifier)))
            access.AddAccessRule(new FileSystemAccessRule(rule.IdentityReference, rule.FileSystemRights, rule.AccessControlType));
        access.AddAccessRule(new FileSystemAccessRule(WindowsIdentity.GetCurrent().User!, FileSystemRights.FullControl, AccessControlType.Allow));
        access.SetAccessRuleProtection(isProtected: true, preserveInheritance: false);
        return new FileInfo(path).Create(FileMode.CreateNew, FileSystemRights.Modify, FileShare.None, bufferSize: 1, FileOptions.None, access);
    }

    [DllImport("kernel32.dll")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.System32)]
    private static extern bool GetFileInformationByHandle(SafeFileHandle file, [Out] uint[] information);
}
