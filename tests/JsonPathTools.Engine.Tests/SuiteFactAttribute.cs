namespace JsonPathTools.Tests;

/// <summary>A test that reads a file of a public suite: skipped where the file is missing, unless CI is true.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class SuiteFactAttribute : FactAttribute
{
    public SuiteFactAttribute(string file)
    {
        if (!File.Exists(PathOf(file)) && Environment.GetEnvironmentVariable("CI") != "true")
            Skip = $"{PathOf(file)} is missing. docs/contributing.md says where to get the suites; JSONPATHTOOLS_SUITES names their folder.";
    }

    public static string PathOf(string file)
    {
        var root = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(root.FullName, "JsonPathTools.sln")))
            root = root.Parent;
        string suites = Environment.GetEnvironmentVariable("JSONPATHTOOLS_SUITES") is { Length: > 0 } folder ? folder : "../shared/suites";
        return Path.GetFullPath(Path.Combine(suites, file), root.FullName);
    }
}
