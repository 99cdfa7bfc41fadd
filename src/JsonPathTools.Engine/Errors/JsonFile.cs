namespace JsonPathTools.Errors;

/// <summary>Recognizes a file's name where something else was expected, for a hint.</summary>
internal static class JsonFile
{
    public static bool HasExtension(string name) =>
        Path.GetExtension(name).ToLowerInvariant() is ".json" or ".jsonc" or ".jsonl" or ".ndjson";
}
