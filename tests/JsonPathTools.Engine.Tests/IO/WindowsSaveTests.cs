using System.Runtime.Versioning;
using System.Security.AccessControl;
using System.Security.Principal;
using JsonPathTools.IO;
using static JsonPathTools.Tests.IO.LocalSaveTests;

namespace JsonPathTools.Tests.IO;

/// <summary>Wine derives an access list from a Unix mode, so the rules for lists are tested without files.</summary>
[SupportedOSPlatform("windows")]
public sealed class WindowsSaveTests : IDisposable
{
    private readonly string _folder = Directory.CreateTempSubdirectory().FullName;

    private static string User => new RawSecurityDescriptor($"O:{WindowsIdentity.GetCurrent().User}")
        .GetSddlForm(AccessControlSections.Owner)["O:".Length..];

    public void Dispose() => Directory.Delete(_folder, recursive: true);

    [SystemFact(Systems.Windows)]
    public void TheNameKeepsItsLetterCase()
    {
        File.WriteAllText(Path.Join(_folder, "AppSettings.JSON"), "0");
        Save(Path.Join(_folder, "appsettings.json"), "1");
        Assert.Equal(["AppSettings.JSON"], Directory.GetFiles(_folder).Select(Path.GetFileName));
    }

    [SystemFact(Systems.Windows)]
    public void TheAttributesAreKept()
    {
        const FileAttributes Kept = FileAttributes.Hidden | FileAttributes.System | FileAttributes.ReadOnly;
        string file = Path.Join(_folder, "a.json");
        File.WriteAllText(file, "0");
        File.SetAttributes(file, FileAttributes.Hidden | FileAttributes.System);
        File.SetAttributes(file, Kept);
        Assert.Equal(Kept, File.GetAttributes(file) & Kept);
        Save(file, "1", force: true);
        Assert.Equal(Kept, File.GetAttributes(file) & Kept);
        Assert.Equal("1", File.ReadAllText(file));
        File.SetAttributes(file, FileAttributes.Normal);
    }

    [SystemFact(Systems.Windows)]
    public void AFileThatAReaderNeverLetsGoOfIsCopiedInto()
    {
        string file = Path.Join(_folder, "a.json");
        File.WriteAllText(file, "0");
        using (File.Open(file, FileMode.Open, FileAccess.Read, FileShare.ReadWrite))
            Save(file, "12");
        Assert.Equal("12", File.ReadAllText(Assert.Single(Directory.GetFiles(_folder))));
    }

    [SystemFact(Systems.Windows)]
    public void ADeviceIsRefused() => Assert.Contains(
        "not an ordinary file", Assert.Throws<EditFailedException>(() => Save(@"\\.\NUL", "1")).Message);

    [SystemFact(Systems.Windows)]
    public void ANewFileInheritsWhereItsOriginDoes()
    {
        Assert.Null(ListOfNewFile("D:AI(A;ID;FA;;;SY)(A;ID;FR;;;BU)"));
        Assert.Equal("D:(D;;FR;;;BG)", ListOfNewFile("D:AI(D;;FR;;;BG)(A;ID;FA;;;SY)"));
        Assert.Equal($"D:P(A;;FA;;;SY)(A;;FA;;;{User})", ListOfNewFile("D:P(A;;FA;;;SY)"));
    }

    [SystemFact(Systems.Windows)]
    public void GenericRightsAreTakenOver()
    {
        RawSecurityDescriptor list = WindowsAccess.PrivateLike(new("D:(A;ID;GA;;;SY)(A;;GR;;;BU)"));
        string taken = WindowsAccess.ToFileSecurity(list).GetSecurityDescriptorSddlForm(AccessControlSections.Access);
        Assert.Contains("(A;;GA;;;SY)", taken);
        Assert.Contains("(A;;GR;;;BU)", taken);
    }

    [SystemFact(Systems.Windows)]
    public void TheLockAdmitsEveryAccount()
    {
        string name = $"JsonPathTools.{Guid.NewGuid():N}";
        using Mutex mutex = WindowsAccess.OpenMutexForEveryone(name);
        using Mutex again = MutexAcl.OpenExisting(name, MutexRights.ReadPermissions);
        MutexSecurity security = again.GetAccessControl();
        Assert.Contains(";;;WD)", security.GetSecurityDescriptorSddlForm(AccessControlSections.Access));
    }

    private static string ListOfNewFile(string origin) =>
        WindowsAccess.ForNewFile(new RawSecurityDescriptor(origin))?.GetSddlForm(AccessControlSections.Access);
}
