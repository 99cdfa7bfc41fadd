using System.IO.Compression;
using System.Text;
using JsonPathTools.Edits;
using JsonPathTools.IO;
using JsonPathTools.Text;
using JsonPathTools.Values;
using static JsonPathTools.Tests.Edits.Edited;

namespace JsonPathTools.Tests.Edits;

public sealed class FileEditorTests : IDisposable
{
    private readonly string _folder = Directory.CreateTempSubdirectory().FullName;

    private string[] Names => [.. Directory.GetFileSystemEntries(_folder).Select(Path.GetFileName).Order()];

    public void Dispose() => Directory.Delete(_folder, recursive: true);

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16LE", true)]
    [InlineData("utf-16LE", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-32LE", true)]
    [InlineData("utf-32BE", false)]
    public void KeepsTheEncodingAndItsMark(string name, bool hasMark)
    {
        Encoding encoding = Encoding.GetEncoding(name);
        byte[] Encoded(string value) => [.. hasMark ? encoding.GetPreamble() : [], .. encoding.GetBytes($"{{\"a\": \"{value}\", \"b\": \"{new string('Å', 300_000)}\"}}\r\n")];
        string file = Save("a.json", Encoded("x"));
        EditorOf(Set("a", "\"Ł😀\"")).EditInPlace(file, () => ByteSource.OpenFile(file));
        Assert.Equal(Encoded("Ł😀"), File.ReadAllBytes(file));
    }

    [Fact]
    public void EscapesWhatACodePageLacks()
    {
        string file = Save("a.json", Encoding.Latin1.GetBytes("[\"Å\", 0]"));
        EditorOf(Set("$[1]", "\"éŁ😀\"")).EditInPlace(file, () => ByteSource.OpenFile(file, Encoding.Latin1));
        Assert.Equal("[\"Å\", \"é\\u0141\\ud83d\\ude00\"]", File.ReadAllText(file, Encoding.Latin1));
    }

    [Fact]
    public void AGzipFileIsEditedOnlyIntoAnother()
    {
        string file = Path.Combine(_folder, "a.json.gz"), packed = Path.Combine(_folder, "b.json.gz"), plain = Path.Combine(_folder, "b.json");
        using (var zip = new GZipStream(File.Create(file), CompressionMode.Compress))
            zip.Write("[1]"u8);

        Assert.Contains("-OutFile", Assert.Throws<EditFailedException>(() => EditorOf(Add("$", "2")).EditInPlace(file, () => ByteSource.OpenFile(file))).Message, StringComparison.Ordinal);
        EditorOf(Add("$", "2")).EditInto(packed, () => ByteSource.OpenFile(file));
        EditorOf(Add("$", "3")).EditInto(plain, () => ByteSource.OpenFile(packed));
        Assert.Equal([0x1F, 0x8B], File.ReadAllBytes(packed)[..2]);
        Assert.Equal("[1,2,3]", File.ReadAllText(plain));
    }

    [Fact]
    public void AFaultAfterTheFirstChangeLeavesTheFileAndNothingElse()
    {
        string file = Save("a.jsonl", "{\"a\":1}\n{\"a\":\n"u8);
        Assert.Throws<InvalidJsonException>(() => EditorOf(Set("a", "2")).EditInPlace(file, () => ByteSource.OpenFile(file)));
        Assert.Equal("{\"a\":1}\n{\"a\":\n", File.ReadAllText(file));
        Assert.Equal(["a.jsonl"], Names);
    }

    [Fact]
    public void CancellingLeavesTheFileAndNothingElse()
    {
        string file = Save("a.json", "[1,2,3]"u8);
        using var stop = new CancellationTokenSource();
        var edit = new TransformEdit(QueriesOf("$[*]"), _ =>
        {
            stop.Cancel();
            return new NewValue(ComputedValue.Null);
        });
        var editor = new FileEditor(new TextEditor(edit, ReadOptions.Default with { Cancellation = stop.Token }), stop.Token);
        Assert.Throws<OperationCanceledException>(() => editor.EditInPlace(file, () => ByteSource.OpenFile(file)));
        Assert.Equal("[1,2,3]", File.ReadAllText(file));
        Assert.Equal(["a.json"], Names);
    }

    [Fact]
    public void DoesNotOverwriteWhatAnotherProgramWroteMeanwhile()
    {
        string file = Save("a.jsonl", "[1]\n"u8);
        var editor = new FileEditor(new TextEditor(Add("$", "2"), ReadOptions.Default), CancellationToken.None)
        {
            Approve = _ =>
            {
                File.AppendAllText(file, "[9]\n");
                return true;
            },
        };
        Assert.Contains("Another program", Assert.Throws<EditFailedException>(() => editor.EditInPlace(file, () => ByteSource.OpenFile(file))).Message, StringComparison.Ordinal);
        Assert.Equal("[1]\n[9]\n", File.ReadAllText(file));
    }

    [Theory]
    [InlineData(6)]
    [InlineData(250)]
    public void ClearsAwayWhatAKilledWriterLeft(int nameLength)
    {
        string name = new('n', nameLength), file = Save(name, "[1]"u8);
        File.WriteAllText(SideFiles.Temporary(file), "[1,");
        EditorOf(Add("$", "2")).EditInPlace(file, () => ByteSource.OpenFile(file));
        Assert.Equal("[1,2]", File.ReadAllText(file));
        Assert.Equal([name], Names);
    }

    [Fact]
    public void ParallelWritersLoseNoUpdate()
    {
        string file = Save("a.json", "[]"u8);
        Parallel.For(0, 40, new ParallelOptions { MaxDegreeOfParallelism = 8 }, i => EditorOf(Add("$", $"{i}")).EditInPlace(file, () => ByteSource.OpenFile(file)));
        Assert.Equal(40, JsonText.Parse(File.ReadAllText(file)).CountChildren());
    }

    private static FileEditor EditorOf(JsonEdit edit) => new(new TextEditor(edit, ReadOptions.Default), CancellationToken.None);

    private string Save(string name, ReadOnlySpan<byte> bytes)
    {
        string path = Path.Combine(_folder, name);
        File.WriteAllBytes(path, bytes);
        return path;
    }
}
