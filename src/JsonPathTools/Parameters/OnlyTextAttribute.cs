using System.Collections;
using System.Management.Automation;
using JsonPathTools.LiveObjects;

namespace JsonPathTools.Parameters;

/// <summary>
/// Refuses what PowerShell would turn into a string that no one means: a block's source, or the name of a type.
/// </summary>
/// <param name="advice">What to give instead.</param>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class OnlyTextAttribute(string advice) : ArgumentTransformationAttribute
{
    public string Advice => advice;

    public override object Transform(EngineIntrinsics engineIntrinsics, object inputData) =>
        LiveValue.Unwrap(inputData) is ScriptBlock or IDictionary or PSObject
            ? throw new ArgumentTransformationMetadataException(
                $"It takes text, and no script block or object. {Advice}")
            : inputData;
}
