using JsonPathTools.Errors;
using JsonPathTools.Paths;

namespace JsonPathTools.Schema;

/// <summary>Lists the places in the data, each with a path that matches its values. A map is one place.</summary>
internal static class Summary
{
    /// <summary>Objects with more names than this are maps whatever they hold, which keeps memory flat.</summary>
    public const int NameLimit = 1000;

    // How many names an object needs to count as a map, by the kind of its names and values.
    private const int LeastIds = 5, LeastContainers = 10, LeastScalars = 32, LeastRecurring = 256;

    public static List<(string Path, Profile Place)> Of(Profile documents)
    {
        List<(string, Profile)> places = [];
        Add(documents, "$", places);
        return places;
    }

    private static void Add(Profile place, string path, List<(string, Profile)> places)
    {
        Limits.EnsureStack();
        places.Add((path, place));
        if (ValuesOfMap(place) is { } values)
        {
            Add(values, path + ".*", places);
        }
        else
        {
            foreach ((string name, Profile member) in place.Members)
                Add(member, path + PathPrinter.Name(name), places);
        }

        if (place.Elements is not null)
            Add(place.Elements, path + "[*]", places);
    }

    // Null unless the objects here have many names whose values have one shape.
    private static Profile? ValuesOfMap(Profile place)
    {
        if (place.AnyMember is not null || place.NameCount < LeastIds)
            return place.AnyMember;

        bool namesAreIds = place.Members.All(member => IsId(member.Name));
        if (!namesAreIds && place.NameCount < LeastContainers)
            return null;

        // Names that most of the objects have are the fields of a record.
        long values = place.Members.Sum(member => member.Value.Count);
        bool namesRecur = place.ObjectCount > 1 && values > place.ObjectCount * place.NameCount / 2;
        if (namesRecur && place.NameCount < LeastRecurring)
            return null;

        Limits.EnsureStack();
        Profile merged = place.MergeMembers();
        bool isMap = merged.Types.Where(type => type != JsonType.Null).ToArray() switch
        {
            [_] when namesAreIds => true,
            [JsonType.Object] => AreAlike(merged),
            [JsonType.Array] when merged.Elements is { NameCount: > 0 } rows => ShareAName(rows),
            [_] => place.NameCount >= LeastScalars,
            _ => false,
        };
        return isMap ? merged : null;
    }

    // A number, a date, an address or a GUID.
    private static bool IsId(string name) =>
        name.Any(char.IsAsciiDigit)
        && (!name.Any(char.IsLetter) || (name.Length >= 16 && name.All(c => c == '-' || char.IsAsciiHexDigit(c))));

    private static bool AreAlike(Profile objects) =>
        objects.NameCount == 0 || ShareAName(objects) || ValuesOfMap(objects) is not null;

    private static bool ShareAName(Profile objects) =>
        objects.Members.Any(member => member.Value.Count * 4 >= objects.ObjectCount * 3);
}
