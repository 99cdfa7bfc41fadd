namespace JsonPathTools.Paths;

/// <summary>The values that a wildcard or a filter considers.</summary>
internal enum SelectorScope
{
    /// <summary>RFC 9535: elements and members.</summary>
    Children,

    /// <summary>jsonpath-ng's <c>.*</c>: members only.</summary>
    Members,

    /// <summary>jsonpath-ng's <c>where</c>: the value itself.</summary>
    Self,

    /// <summary>jsonpath-ng's <c>[*]</c>: an array's elements, or any other value but null itself.</summary>
    ElementsOrValue,

    /// <summary>Jayway's filter: an array's elements, or an object itself.</summary>
    ElementsOrObject,

    /// <summary>The same after <c>..</c>, which visits the objects in an array anyway.</summary>
    OtherElementsOrObject,
}
