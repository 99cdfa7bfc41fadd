namespace JsonPathTools;

/// <summary>The path languages that the module reads.</summary>
public enum JsonPathDialect
{
    /// <summary>RFC 9535, and the short forms, operators and functions of other tools.</summary>
    Default,

    /// <summary>RFC 9535 exactly.</summary>
    Rfc9535,

    /// <summary>Jayway JsonPath, for Java.</summary>
    Jayway,

    /// <summary>The extended parser of jsonpath-ng, for Python.</summary>
    JsonPathNg,

    /// <summary>JMESPath, the language of az --query and aws --query. It only reads.</summary>
    JmesPath,
}
