using System.Runtime.InteropServices;
using System.Runtime.Versioning;
using System.Security.AccessControl;
using System.Security.Principal;
using Microsoft.Win32.SafeHandles;

namespace JsonPathTools.IO;

/// <summary>
/// The access lists of new files and of the lock. They are handled raw: the runtime's rules refuse generic rights,
/// and reorder the entries.
/// </summary>
[SupportedOSPlatform("windows")]
internal static class WindowsAccess
{
    private const uint OwnerPart = 1, GroupPart = 2, AccessListPart = 4;

    // SYNCHRONIZE and MUTEX_MODIFY_STATE.
    private const uint WaitAndRelease = 0x100001;

    /// <summary>Null where the file system has no access lists, as some shares do not.</summary>
    public static RawSecurityDescriptor? Read(string path)
    {
        const uint Parts = OwnerPart | GroupPart | AccessListPart;
        string extended = WindowsPath.ToExtended(path);
        _ = Win32.GetFileSecurityW(extended, Parts, null, 0, out int size);
        if (size == 0 && Marshal.GetLastPInvokeError() == Win32.AccessDenied)
            throw Win32.LastError();

        byte[] bytes = new byte[size];
        if (size == 0 || !Win32.GetFileSecurityW(extended, Parts, bytes, size, out _))
            return null;
        return new RawSecurityDescriptor(bytes, 0);
    }

    /// <summary>Admits this user and those whom the model admits, whatever the folder hands down.</summary>
    public static RawSecurityDescriptor? PrivateLike(RawSecurityDescriptor? model)
    {
        if (model?.DiscretionaryAcl is not { } entries)
            return null;

        using WindowsIdentity user = WindowsIdentity.GetCurrent();
        var own = new CommonAce(
            AceFlags.None, AceQualifier.AccessAllowed, (int)FileSystemRights.FullControl, user.User!, false, null);
        GenericAce[] all = [.. entries.Cast<GenericAce>(), own];
        return WithEntries(all, entries.Revision, ControlFlags.DiscretionaryAclProtected);
    }

    /// <summary>
    /// A new file inherits from its own folder if its origin inherits, and has the origin's own entries too.
    /// Null if that leaves nothing to set.
    /// </summary>
    public static RawSecurityDescriptor? ForNewFile(RawSecurityDescriptor? origin)
    {
        if (origin?.DiscretionaryAcl is not { } entries)
            return null;
        if (origin.ControlFlags.HasFlag(ControlFlags.DiscretionaryAclProtected))
            return PrivateLike(origin);

        GenericAce[] own = [.. entries.Cast<GenericAce>().Where(entry => !entry.IsInherited)];
        return own.Length == 0 ? null : WithEntries(own, entries.Revision, ControlFlags.None);
    }

    public static FileSecurity ToFileSecurity(RawSecurityDescriptor descriptor)
    {
        var security = new FileSecurity();
        security.SetSecurityDescriptorBinaryForm(BytesOf(descriptor), AccessControlSections.Access);
        return security;
    }

    /// <summary>Copies the access list exactly, and the owner too if this user may give a file away.</summary>
    public static bool TryCopy(string from, string to)
    {
        if (Read(from) is not { } descriptor)
            return true;

        // Windows keeps the mark that a list follows its folder's only when it is asked to.
        if (descriptor.ControlFlags.HasFlag(ControlFlags.DiscretionaryAclAutoInherited))
            descriptor.SetFlags(descriptor.ControlFlags | ControlFlags.DiscretionaryAclAutoInheritRequired);
        string target = WindowsPath.ToExtended(to);
        byte[] bytes = BytesOf(descriptor);
        _ = Win32.SetFileSecurityW(target, OwnerPart | GroupPart, bytes);
        return Win32.SetFileSecurityW(target, AccessListPart, bytes);
    }

    /// <summary>A mutex with the default access list would be denied to a writer under another account.</summary>
    public static Mutex OpenMutexForEveryone(string name)
    {
        byte[] descriptor = BytesOf(new RawSecurityDescriptor($"D:(A;;0x{WaitAndRelease:x};;;WD)"));
        GCHandle pinned = GCHandle.Alloc(descriptor, GCHandleType.Pinned);
        var security = new Win32.SecurityAttributes(pinned.AddrOfPinnedObject());
        SafeWaitHandle handle = Win32.CreateMutexExW(security, name, 0, WaitAndRelease);
        Exception? error = handle.IsInvalid ? Win32.LastError() : null;
        pinned.Free();
        if (error is not null)
            throw error;

        var mutex = new Mutex();
        mutex.SafeWaitHandle.Dispose();
        mutex.SafeWaitHandle = handle;
        return mutex;
    }

    private static RawSecurityDescriptor WithEntries(GenericAce[] entries, byte revision, ControlFlags flags)
    {
        var list = new RawAcl(revision, entries.Length);
        foreach (GenericAce entry in entries)
        {
            GenericAce own = entry.Copy();
            own.AceFlags &= ~AceFlags.Inherited;
            list.InsertAce(list.Count, own);
        }

        return new RawSecurityDescriptor(flags | ControlFlags.DiscretionaryAclPresent, null, null, null, list);
    }

    private static byte[] BytesOf(RawSecurityDescriptor descriptor)
    {
        byte[] bytes = new byte[descriptor.BinaryLength];
        descriptor.GetBinaryForm(bytes, 0);
        return bytes;
    }
}
