using System.Management.Automation;
using JsonPathTools.LiveObjects;

namespace JsonPathTools.Parameters;

/// <summary>Lets -Where take a filter's text or a script block, and nothing else.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class WhereAttribute : ArgumentTransformationAttribute
{
    private const string Forms = "-Where takes one filter, such as 'level -eq \"error\"', or a script block.";

    public override object Transform(EngineIntrinsics engineIntrinsics, object inputData) =>
        LiveValue.Unwrap(inputData) switch
        {
            ScriptBlock block => block,
            string text when !string.IsNullOrWhiteSpace(text) => text,
            null or string => throw Refusal("It is empty."),
            bool => throw Refusal("PowerShell has already worked this test out: put it in single quotes or braces."),
            System.Collections.IList => throw Refusal("Join several tests with -and or -or."),
            _ => throw Refusal("Give values to the filter with -Variable."),
        };

    private static ArgumentTransformationMetadataException Refusal(string advice) => new($"{Forms} {advice}");
}
