using System.Collections.ObjectModel;
using System.Globalization;
using System.Management.Automation;
using System.Management.Automation.Host;
using System.Management.Automation.Language;
using System.Management.Automation.Runspaces;
using System.Security;
using System.Text;

/// <summary>Runs `-File script arguments`, since PowerShell's own host does not work under Wine.</summary>
internal sealed class PlainHost : PSHost
{
    private int? _exitCode;

    public override string Name => nameof(PlainHost);

    public override Version Version { get; } = new(1, 0);

    public override Guid InstanceId { get; } = Guid.NewGuid();

    public override PSHostUserInterface UI { get; } = new PlainInterface();

    public override CultureInfo CurrentCulture => CultureInfo.CurrentCulture;

    public override CultureInfo CurrentUICulture => CultureInfo.CurrentUICulture;

    public static int Run(string[] arguments)
    {
        string[] call = [.. arguments.SkipWhile(argument => argument != "-File").Skip(1)];
        if (call.Length == 0)
            throw new NotSupportedException("This host runs only -File.");

        Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        var host = new PlainHost();
        using Runspace runspace = RunspaceFactory.CreateRunspace(host, InitialSessionState.CreateDefault2());
        runspace.Open();
        using var shell = PowerShell.Create(runspace);
        shell.AddScript($"& {string.Join(' ', call.Select(Quote))}; if (-not $?) {{ $Host.SetShouldExit(1) }}");
        shell.Commands.Commands[0].MergeMyResults(PipelineResultTypes.Error, PipelineResultTypes.Output);
        try
        {
            shell.AddCommand("Out-Default").Invoke();
            return host._exitCode ?? 0;
        }
        catch (RuntimeException error)
        {
            Console.Error.WriteLine(error.Message);
            return 1;
        }
    }

    public override void SetShouldExit(int exitCode) => _exitCode = exitCode;

    public override void EnterNestedPrompt() => throw new NotSupportedException();

    public override void ExitNestedPrompt() => throw new NotSupportedException();

    public override void NotifyBeginApplication()
    {
    }

    public override void NotifyEndApplication()
    {
    }

    // A parameter's name stays bare.
    private static string Quote(string argument) => argument is ['-', _, ..] && argument[1..].All(char.IsAsciiLetter)
        ? argument
        : $"'{CodeGeneration.EscapeSingleQuotedStringContent(argument)}'";

    private sealed class PlainInterface : PSHostUserInterface
    {
        public override PSHostRawUserInterface? RawUI => null;

        public override void Write(string value) => Console.Write(value);

        public override void Write(ConsoleColor foregroundColor, ConsoleColor backgroundColor, string value) =>
            Write(value);

        public override void WriteLine(string value) => Console.WriteLine(value);

        public override void WriteErrorLine(string value) => Console.Error.WriteLine(value);

        public override void WriteDebugLine(string message) => WriteLine($"DEBUG: {message}");

        public override void WriteVerboseLine(string message) => WriteLine($"VERBOSE: {message}");

        public override void WriteWarningLine(string message) => WriteLine($"WARNING: {message}");

        public override void WriteProgress(long sourceId, ProgressRecord record)
        {
        }

        public override string ReadLine() => throw NoInput();

        public override SecureString ReadLineAsSecureString() => throw NoInput();

        public override Dictionary<string, PSObject> Prompt(
            string caption, string message, Collection<FieldDescription> descriptions) => throw NoInput();

        public override int PromptForChoice(
            string caption, string message, Collection<ChoiceDescription> choices, int defaultChoice) =>
            throw NoInput();

        public override PSCredential PromptForCredential(
            string caption, string message, string userName, string targetName) => throw NoInput();

        public override PSCredential PromptForCredential(
            string caption,
            string message,
            string userName,
            string targetName,
            PSCredentialTypes allowedCredentialTypes,
            PSCredentialUIOptions options) => throw NoInput();

        private static PSInvalidOperationException NoInput() => new("This host is not interactive.");
    }
}
