using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;
using JsonPathTools.IO;

namespace JsonPathTools.Tests.IO;

/// <summary>Saves on the machine's own file system, beside readers, writers and scanners.</summary>
public sealed class LocalSaveTests : IDisposable
{
    private readonly string _folder = LocalFileSystem.Instance.RealPathOf(Directory.CreateTempSubdirectory().FullName);
    private readonly string _file;

    public LocalSaveTests()
    {
        _file = Path.Join(_folder, "a.json");
        File.WriteAllText(_file, "0");
    }

    private string[] Names => [.. Directory.GetFileSystemEntries(_folder).Select(Path.GetFileName).Order()];

    public void Dispose() => Directory.Delete(_folder, recursive: true);

    [Fact]
    public void FourWritersLoseNoIncrementBesideAScannerAndAReader()
    {
        using var done = new CancellationTokenSource();
        Task[] watchers = [Start(() => Scan(done.Token)), Start(() => ReadRising(done.Token))];
        Task[] writers = [.. Enumerable.Range(0, 4).Select(_ => Start(() => Increment(25)))];
        Finish(writers, done, watchers);
        Assert.Equal("100", File.ReadAllText(_file));
        Assert.Equal(["a.json"], Names);
    }

    [Theory]
    [InlineData(FileAccess.Read, FileShare.Read)]
    [InlineData(FileAccess.Read, FileShare.None)]
    [InlineData(FileAccess.ReadWrite, FileShare.ReadWrite)]
    public void AFileThatIsHeldFor100MillisecondsIsWaitedFor(FileAccess access, FileShare share)
    {
        FileStream held = File.Open(_file, FileMode.Open, access, share);
        _ = Start(() =>
        {
            Thread.Sleep(100);
            held.Dispose();
        });
        Increment(1);
        Assert.Equal("1", Read());
    }

    [Fact]
    public void AReaderKeepsTheOldText()
    {
        using (var reader = new StreamReader(LocalFileSystem.Instance.OpenRead(_file)))
        {
            Save(_file, "1");
            Assert.Equal("0", reader.ReadToEnd());
        }

        Assert.Equal("1", Read());
        Assert.Equal(["a.json"], Names);
    }

    [Fact]
    public void AReaderWaitsForTheEndOfASwap()
    {
        File.Move(_file, SideFiles.Backup(_file));
        _ = Start(() =>
        {
            Thread.Sleep(50);
            File.Move(SideFiles.Backup(_file), _file);
        });
        Assert.Equal("0", Read());
    }

    [SystemFact(Systems.Linux | Systems.Windows)]
    public void AFileThatIsOpenForWritingIsReplacedOnlyByForce()
    {
        using (File.Open(_file, FileMode.Append, FileAccess.Write, FileShare.ReadWrite | FileShare.Delete))
        {
            Assert.Matches("-OutFile.*-Force", Assert.Throws<EditFailedException>(() => Save(_file, "1")).Message);
            Assert.Equal("0", Read());
            Save(_file, "2", force: true);
        }

        Assert.Equal("2", Read());
    }

    [SystemFact(Systems.Linux)]
    [System.Runtime.Versioning.SupportedOSPlatform("linux")]
    public void TheSearchOfProcessesTellsAWriterFromAReader()
    {
        using FileStream reader = File.Open(_file, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        Assert.False(LinuxWriters.SearchProcesses(_file));
        using FileStream writer = File.Open(_file, FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
        Assert.True(LinuxWriters.SearchProcesses(_file));
    }

    [SystemFact(Systems.Linux)]
    [System.Runtime.Versioning.SupportedOSPlatform("linux")]
    public void StatTellsWhatStatxDoes()
    {
        Link(_file, _file + ".link");
        Assert.Equal(2u, UnixStatus.FromLinuxStat(_file).Links);
        foreach (string path in new[] { _file, _folder, "/dev/null", _file + ".missing" })
            Assert.Equal(UnixStatus.FromStatx(path), UnixStatus.FromLinuxStat(path));
    }

    [Fact]
    public void AHardLinkIsKept()
    {
        Link(_file, _file + ".link");
        Save(_file, "123");
        Assert.Equal("123", File.ReadAllText(_file + ".link"));
        Assert.Equal(["a.json", "a.json.link"], Names);
    }

    [Fact]
    public void AfterAKilledCopyEveryErrorNamesTheRescueFileAndNoSaveRemovesIt()
    {
        string rescue = SideFiles.Rescue(_file), link = _file + ".link";
        Link(_file, link);
        File.WriteAllText(_file, "[1,2]4]");
        File.WriteAllText(rescue, "[1,2]");
        Assert.Contains(rescue, InterruptedSave.NoteFor(_file), StringComparison.Ordinal);
        Assert.Contains(rescue, InterruptedSave.NoteFor(link), StringComparison.Ordinal);
        string refusal = Assert.Throws<EditFailedException>(() => Save(_file, "1", force: true)).Message;
        Assert.Contains(rescue, refusal, StringComparison.Ordinal);

        File.WriteAllText(_file, File.ReadAllText(rescue));
        Save(_file, "1");
        Assert.Equal(["a.json", "a.json.link"], Names);
        Assert.Equal("", InterruptedSave.NoteFor(_file));
    }

    [Theory]
    [InlineData(@"C:\data\a.json", @"\\?\C:\data\a.json")]
    [InlineData(@"\\server\share\a.json", @"\\?\UNC\server\share\a.json")]
    [InlineData(@"\\?\Volume{1}\a.json", @"\\?\Volume{1}\a.json")]
    public void AWindowsPathHasAnExtendedForm(string plain, string extended)
    {
        Assert.Equal(extended, WindowsPath.ToExtended(plain));
        Assert.Equal(plain, WindowsPath.FromExtended(extended));
    }

    internal static void Save(string path, string text, bool force = false, string origin = null)
    {
        using var output = new OutputFile(path, origin, force, CancellationToken.None);
        output.Write(Encoding.UTF8.GetBytes(text));
        output.Commit();
    }

    private static Task Start(Action work) => Task.Factory.StartNew(work, TaskCreationOptions.LongRunning);

    private static void Finish(Task[] writers, CancellationTokenSource done, Task[] watchers)
    {
        try
        {
            Task.WaitAll(writers);
        }
        finally
        {
            done.Cancel();
        }

        Task.WaitAll(watchers);
    }

    private static void Link(string file, string link) => Assert.True(OperatingSystem.IsWindows()
        ? CreateHardLinkW(link, file, 0)
        : UnixLink(Libc.CString(file), Libc.CString(link)) == 0);

    [DllImport("kernel32.dll", CharSet = CharSet.Unicode)]
    private static extern bool CreateHardLinkW(string link, string file, nint security);

    [DllImport("libc", EntryPoint = "link")]
    private static extern int UnixLink(byte[] file, byte[] link);

    private string Read()
    {
        Assert.True(SharedFile.Exists(_file));
        using var reader = new StreamReader(new FileStream(SharedFile.Open(_file, default), FileAccess.Read));
        return reader.ReadToEnd();
    }

    private int ReadNumber() => int.Parse(Read(), CultureInfo.InvariantCulture);

    private void Increment(int times)
    {
        for (int i = 0; i < times; i++)
        {
            using var output = new OutputFile(LocalFileSystem.Instance, _file, force: false, CancellationToken.None);
            int count = ReadNumber();
            output.Open(_file, encoding: null);
            output.Write(Encoding.UTF8.GetBytes($"{count + 1}"));
            output.Commit();
        }
    }

    // As a virus scanner does: opens each new file for 1 to 3 ms, and lets no one rename it meanwhile.
    private void Scan(CancellationToken done)
    {
        var random = new Random(1);
        while (!done.IsCancellationRequested)
        {
            _ = FileErrors.Try(() =>
            {
                string temporary = SideFiles.Temporary(_file);
                using FileStream held = File.Open(temporary, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
                Thread.Sleep(random.Next(1, 4));
            });
            Thread.Sleep(random.Next(2));
        }
    }

    private void ReadRising(CancellationToken done)
    {
        for (int last = 0; !done.IsCancellationRequested; Thread.Sleep(1))
        {
            int count = ReadNumber();
            Assert.InRange(count, last, int.MaxValue);
            last = count;
        }
    }
}
