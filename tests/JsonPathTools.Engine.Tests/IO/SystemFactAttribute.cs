namespace JsonPathTools.Tests.IO;

[Flags]
internal enum Systems
{
    Linux = 1,
    Windows = 2,
}

/// <summary>A test that is skipped on other operating systems.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class SystemFactAttribute : FactAttribute
{
    public SystemFactAttribute(Systems systems)
    {
        bool runs = (systems.HasFlag(Systems.Linux) && OperatingSystem.IsLinux())
            || (systems.HasFlag(Systems.Windows) && OperatingSystem.IsWindows());
        if (!runs)
            Skip = $"It needs {systems}.";
    }
}
