using System.Reflection;
using System.Runtime.Loader;
using System.Text.Json;
using Xunit.Abstractions;
using Xunit.Sdk;

// The arguments: the test assembly, the file for the counts, and parts of test names, any of which chooses a test.
string file = Path.GetFullPath(args[0]);
string[] parts = args.Length > 2 ? args[2..] : [""];
AssemblyLoadContext.Default.Resolving += (context, name) =>
{
    string path = Path.Join(Path.GetDirectoryName(file), name.Name + ".dll");
    return File.Exists(path) ? context.LoadFromAssemblyPath(path) : null;
};
Assembly assembly = AssemblyLoadContext.Default.LoadFromAssemblyPath(file);

var run = new TestRun();
using var framework = new XunitTestFramework(run);
framework.GetDiscoverer(Reflector.Wrap(assembly)).Find(includeSourceInformation: false, run, run);
List<ITestCase> chosen = (await run.Discovered.Task)
    .FindAll(test => parts.Any(part => test.DisplayName.Contains(part, StringComparison.OrdinalIgnoreCase)));
framework.GetExecutor(assembly.GetName()).RunTests(chosen, run, run);

ITestAssemblyFinished end = await run.Finished.Task;
int failed = end.TestsFailed + run.OtherFailures, passed = end.TestsRun - end.TestsFailed - end.TestsSkipped;
var tally = new { Passed = passed, Failed = failed, Skipped = end.TestsSkipped };
File.WriteAllText(args[1], JsonSerializer.Serialize(tally));
return failed == 0 ? 0 : 1;
