using System.Management.Automation;

namespace JsonPathTools.Parameters;

/// <summary>
/// PowerShell reads the bareword path 1.10 as a number. This takes the text that was typed, before binding to an array
/// loses it.
/// </summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class PathTextAttribute : ArgumentTransformationAttribute
{
    public override object Transform(EngineIntrinsics engineIntrinsics, object inputData) =>
        inputData is PSObject { BaseObject: int or long or double or decimal } typed
            ? LanguagePrimitives.ConvertTo<string>(typed)
            : inputData;
}
