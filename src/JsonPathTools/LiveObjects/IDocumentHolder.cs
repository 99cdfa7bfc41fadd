using JsonPathTools.Values;

namespace JsonPathTools.LiveObjects;

/// <summary>An object of this module that stands for a document when it is given as input.</summary>
internal interface IDocumentHolder
{
    Node Root { get; }

    string? Path { get; }
}
