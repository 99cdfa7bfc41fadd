using Xunit.Abstractions;

/// <summary>Hears what xunit reports, and leaves each of its options at the default.</summary>
internal sealed class TestRun
    : Xunit.LongLivedMarshalByRefObject, IMessageSink, ITestFrameworkDiscoveryOptions, ITestFrameworkExecutionOptions
{
    private const int SlowSeconds = 10;

    private readonly List<ITestCase> _tests = [];

    public TaskCompletionSource<List<ITestCase>> Discovered { get; } =
        new(TaskCreationOptions.RunContinuationsAsynchronously);

    public TaskCompletionSource<ITestAssemblyFinished> Finished { get; } =
        new(TaskCreationOptions.RunContinuationsAsynchronously);

    /// <summary>Failures outside any test, as in the disposal of a fixture.</summary>
    public int OtherFailures { get; private set; }

    public bool OnMessage(IMessageSinkMessage message)
    {
        switch (message)
        {
            case ITestCaseDiscoveryMessage found:
                _tests.Add(found.TestCase);
                break;
            case IDiscoveryCompleteMessage:
                Discovered.SetResult(_tests);
                break;
            case ITestFailed failed:
                Print(failed.Test.DisplayName, failed);
                break;
            case IFailureInformation failure:
                OtherFailures++;
                Print("outside a test", failure);
                break;
            case ITestFinished { ExecutionTime: > SlowSeconds } slow:
                Console.WriteLine($"Slow: {slow.ExecutionTime:0} s, {slow.Test.DisplayName}");
                break;
            case ITestAssemblyFinished end:
                Finished.SetResult(end);
                break;
        }

        return true;
    }

    public TValue GetValue<TValue>(string name) => default!;

    public void SetValue<TValue>(string name, TValue value) => throw new NotSupportedException();

    private static void Print(string name, IFailureInformation failure) => Console.WriteLine(
        $"Failed: {name}\n{string.Join('\n', failure.Messages)}\n{string.Join('\n', failure.StackTraces)}");
}
