using System.Management.Automation;

namespace JsonPathTools.Parameters;

/// <summary>Lets a Type parameter take <c>[int]</c>, which in an argument is a string with its brackets.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class TypeNameAttribute : ArgumentTransformationAttribute
{
    public override object Transform(EngineIntrinsics engineIntrinsics, object inputData) =>
        inputData is string and ['[', .. var name, ']'] ? name : inputData;
}
