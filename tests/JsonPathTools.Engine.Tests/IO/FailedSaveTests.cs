using System.Text;
using System.Text.RegularExpressions;
using JsonPathTools.IO;

namespace JsonPathTools.Tests.IO;

/// <summary>Fails each step of a save in turn, and then each later step as well.</summary>
public sealed class FailedSaveTests
{
    private const string New = "[\"the new text\"]";

    private static readonly string Target = Path.Join(FailingFileSystem.Folder, "a.json");

    public enum Setting
    {
        Plain,
        Missing,
        Leftover,
        HardLinkThatGrows,
        HardLinkThatShrinks,
        ReaderThatSharesDelete,
        ReaderThatDoesNot,
    }

    public static TheoryData<Setting> Settings => [.. Enum.GetValues<Setting>()];

    [Theory]
    [InlineData(Setting.Plain, "resolve lock probe create write flush probe metadata rename")]
    [InlineData(Setting.Missing, "resolve lock create write flush rename")]
    [InlineData(Setting.Leftover, "resolve lock probe delete create write flush probe metadata rename")]
    [InlineData(Setting.HardLinkThatGrows, "* probe open rename open write flush open write truncate flush delete")]
    [InlineData(Setting.HardLinkThatShrinks, "* flush probe open rename open write truncate flush delete")]
    [InlineData(Setting.ReaderThatSharesDelete, "* metadata rename rename rename rename rename rename delete")]
    [InlineData(Setting.ReaderThatDoesNot, "* rename open rename open write flush open write truncate flush delete")]
    public void WithoutAFaultOnlyTheNewFileIsLeft(Setting setting, string steps)
    {
        FailingFileSystem files = Prepare(setting);
        Assert.Null(Save(files));
        Assert.Equal([Target], files.Files.Keys);
        Assert.Equal(New, files.Files[Target].Durable);
        Assert.EndsWith(steps.TrimStart('*'), string.Join(' ', files.Steps), StringComparison.Ordinal);
    }

    [Theory]
    [MemberData(nameof(Settings))]
    public void AWholeTextSurvivesAnyTwoFaultsAndTheMessageIsTrue(Setting setting)
    {
        Outcome[] followUps = [Outcome.Error, Outcome.HeldForGood, Outcome.DoneButFailed, Outcome.Dead];
        foreach (int first in TellingSteps(Check(setting), 0))
        {
            foreach (Outcome outcome in Enum.GetValues<Outcome>())
            {
                foreach (int second in TellingSteps(Check(setting, (first, outcome)), first + 1))
                    Array.ForEach(followUps, next => Check(setting, (first, outcome), (second, next)));
            }
        }
    }

    [Fact]
    public void AnEarlyFlushThatFailsKeepsTheOldFile()
    {
        FailingFileSystem files = Prepare(Setting.Plain);
        files.Faults[Check(Setting.Plain).IndexOf("flush")] = Outcome.Error;
        using (var output = new OutputFile(files, Target, force: false, default))
        {
            output.Open(origin: null, encoding: null);
            output.Write(new byte[8 << 20]);
            Assert.Contains("was left as it was", Assert.Throws<EditFailedException>(output.Commit).Message, StringComparison.Ordinal);
        }

        Assert.Equal(OldText(Setting.Plain), Assert.Single(files.Files).Value.Durable);
    }

    [Theory]
    [MemberData(nameof(Settings))]
    public void AScannerThatHoldsAFileFor100MillisecondsFailsNoSave(Setting setting)
    {
        List<string> steps = Check(setting);
        string[] onPaths = ["probe", "metadata", "rename", "open", "delete"];
        foreach (int step in TellingSteps(steps, 0).Where(step => onPaths.Contains(steps[step])))
        {
            FailingFileSystem files = Prepare(setting);
            files.Faults[step] = Outcome.HeldBriefly;
            Assert.Null(Save(files));
            Assert.Equal([Target], files.Files.Keys);
            Assert.Equal(New, files.TextOf(Target));
        }
    }

    [Fact]
    public void ARenameThatOnlyRemovedTheOldFileIsFinished()
    {
        FailingFileSystem files = Prepare(Setting.Plain);
        files.Faults[Check(Setting.Plain).IndexOf("rename")] = Outcome.TargetRemoved;
        Assert.Null(Save(files));
        Assert.Equal(New, files.TextOf(Target));
    }

    [Fact]
    public void WhatAnotherProgramWritesDuringAWaitIsKept()
    {
        FailingFileSystem files = Prepare(Setting.Plain);
        files.Faults[Check(Setting.Plain).IndexOf("rename")] = Outcome.HeldBriefly;
        files.BetweenSteps = () =>
        {
            if (files.Now > 0)
                files.Files[Target].Store("[9]");
        };
        Assert.Contains("Another program changed", Save(files), StringComparison.Ordinal);
        Assert.Equal("[9]", files.TextOf(Target));
    }

    [Fact]
    public void AWriterThatArrivesDuringTheEditStopsIt()
    {
        FailingFileSystem files = Prepare(Setting.Plain);
        files.BetweenSteps = () => files.HasWriter = files.Steps.Contains("write");
        Assert.Matches("open for writing.*-OutFile.*-Force", Save(files));
        Assert.Equal([Target], files.Files.Keys);
        Assert.Equal(OldText(Setting.Plain), files.TextOf(Target));
    }

    [Fact]
    public void CancellingEndsAWait()
    {
        using var stop = new CancellationTokenSource();
        FailingFileSystem files = Prepare(Setting.ReaderThatDoesNot);
        files.BetweenSteps = () =>
        {
            if (files.Now > 0)
                stop.Cancel();
        };
        Assert.Throws<OperationCanceledException>(() => Save(files, stop.Token));
        Assert.InRange(files.Now, 1, 100);
        Assert.Equal([Target], files.Files.Keys);
    }

    // A long run of retries is told by its ends.
    private static IEnumerable<int> TellingSteps(List<string> steps, int start) =>
        Enumerable.Range(start, Math.Max(steps.Count - start, 0)).Where(step =>
            step < 6 || step + 3 >= steps.Count || steps.GetRange(step - 6, 10).Any(kind => kind != steps[step]));

    private static string OldText(Setting setting) => setting switch
    {
        Setting.Missing => null,
        Setting.HardLinkThatShrinks => "[\"an old text that is longer\"]",
        _ => "[\"old\"]",
    };

    private static FailingFileSystem Prepare(Setting setting)
    {
        var files = new FailingFileSystem { ReaderSharesDelete = setting == Setting.ReaderThatSharesDelete };
        if (setting == Setting.Missing)
            return files;

        bool isHardLink = setting is Setting.HardLinkThatGrows or Setting.HardLinkThatShrinks;
        FailingFileSystem.Contents old = files.Add(Target, OldText(setting), isHardLink ? 2u : 1u);
        if (setting is Setting.ReaderThatSharesDelete or Setting.ReaderThatDoesNot)
            files.Read = old;
        if (setting == Setting.Leftover)
            files.Add(SideFiles.Temporary(Target), "[\"cut");
        return files;
    }

    /// <returns>The error's message, if any.</returns>
    private static string Save(FailingFileSystem files, CancellationToken cancellation = default)
    {
        try
        {
            using var output = new OutputFile(files, Target, force: false, cancellation);
            output.Open(origin: null, encoding: null);
            output.Write(Encoding.UTF8.GetBytes(New));
            output.Commit();
            return null;
        }
        catch (EditFailedException error)
        {
            return error.Message;
        }
    }

    private static List<string> Check(Setting setting, params (int Step, Outcome Outcome)[] faults)
    {
        FailingFileSystem files = Prepare(setting);
        string old = OldText(setting);
        foreach ((int step, Outcome outcome) in faults)
            files.Faults[step] = outcome;
        void Require(bool holds, string what)
        {
            if (!holds)
                Assert.Fail($"{what}; faults {string.Join(", ", faults)} in {files.Steps.Count} steps");
        }

        files.BetweenSteps = () => Require(
            old is null || files.Files.Values.Any(file => file.Durable == old || file.Durable == New),
            "No whole text is on disk");
        string message = Save(files);
        files.BetweenSteps();
        Require(IsTrue(message, files, old), $"The file holds {files.TextOf(Target)}, but the message is: {message}");

        List<string> steps = [.. files.Steps];
        string left = files.TextOf(Target);
        files.Recover();
        string next = Save(files);
        string named = files.TextOf(Regex.Match(next ?? "", "its whole text is in '(.+?)'").Groups[1].Value);
        Require(next is null || (named is not null && (named == New || named == old)), $"The next save says: {next}");
        Require(next is not null || left is null || left == old || left == New, "The next save ignored the damage");
        return steps;
    }

    private static bool IsTrue(string message, FailingFileSystem files, string old)
    {
        string text = files.TextOf(Target);
        if (message is null)
            return text == New;
        if (message.Contains("was left as it was", StringComparison.Ordinal))
            return text == old;

        Match newCopy = Regex.Match(message, "new text is in '(.+?)'");
        Match oldCopy = Regex.Match(message, "old text is in '(.+?)'");
        return (newCopy.Success || oldCopy.Success)
            && (!newCopy.Success || files.TextOf(newCopy.Groups[1].Value) == New)
            && (!oldCopy.Success || files.TextOf(oldCopy.Groups[1].Value) == old)
            && message.Contains("is missing", StringComparison.Ordinal) == (text is null);
    }
}
