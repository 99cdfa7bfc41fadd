using System.Management.Automation;
using System.Reflection;
using System.Runtime.InteropServices;

namespace JsonPathTools.Commands;

/// <summary>
/// Loads the module's assemblies as they were compiled ahead of time for this platform, which spares a first command
/// the compiling of a thousand methods. A manifest cannot choose by platform, so this runs before it loads the portable
/// ones, which the runtime then finds to be loaded already.
/// </summary>
/// <remarks>It is public because PowerShell looks only for a public initializer.</remarks>
public sealed class AssemblyLoader : IModuleAssemblyInitializer
{
    void IModuleAssemblyInitializer.OnImport()
    {
        string folder = Path.GetDirectoryName(typeof(AssemblyLoader).Assembly.Location)!;
        Load(folder, "JsonPathTools.Engine.dll");
        Load(folder, "JsonPathTools.dll");
    }

    private static void Load(string folder, string name)
    {
        string precompiled = Path.Combine(folder, NameOfPlatform(), name);
        if (!File.Exists(precompiled) || !TryLoad(precompiled))
            Assembly.LoadFrom(Path.Combine(folder, name));
    }

    private static bool TryLoad(string path)
    {
        try
        {
            Assembly.LoadFrom(path);
            return true;
        }
        catch (Exception refusal) when (refusal is BadImageFormatException or FileLoadException)
        {
            return false;
        }
    }

    private static string NameOfPlatform()
    {
        string processor = RuntimeInformation.ProcessArchitecture switch
        {
            Architecture.X64 => "x64",
            Architecture.Arm64 => "arm64",
            _ => "other",
        };
        if (OperatingSystem.IsWindows())
            return "win-" + processor;
        if (OperatingSystem.IsMacOS())
            return "osx-" + processor;
        return OperatingSystem.IsLinux() ? "linux-" + processor : "other";
    }
}
