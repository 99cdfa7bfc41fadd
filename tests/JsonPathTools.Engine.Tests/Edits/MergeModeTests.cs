using System.Text.Json.Nodes;
using JsonPathTools.Edits;
using JsonPathTools.Text;
using JsonPathTools.Values;
using static JsonPathTools.Tests.Edits.Edited;

namespace JsonPathTools.Tests.Edits;

public class MergeModeTests
{
    [Theory]
    [InlineData("{~// what~`b`: 2 // why~}", "{~  `a`: 1~}", "{~  `a`: 1,~  // what~  `b`: 2 // why~}")]
    [InlineData("{~// what~`a`: 2 // why~}", "{~  `a`: 1 // mine~}", "{~  `a`: 2 // mine~}")]
    [InlineData(
        "{~\t`b`: {~\t\t`c`: 1.0, // why~\t\t`d`: null~\t}~}",
        "{~  `a`: 1~}",
        "{~  `a`: 1,~  `b`: {~    `c`: 1.0 // why~  }~}")]
    [InlineData("{`b`:{`c`:1}}", "{~  `a`: 1~}", "{~  `a`: 1,~  `b`: {~    `c`: 1~  }~}")]
    [InlineData("{`b`: [1 // why~] // so~}", "{`a`:1}~{`a`:2}", "{`a`:1,`b`:[1]}~{`a`:2,`b`:[1]}")]
    public void ANewMemberBringsItsComments(string patch, string before, string after) =>
        Merge(Spelled(patch)).Turns(before, after);

    [Fact]
    public void EachModeAgreesWithATree() => ForEachSeed(3000, seed =>
    {
        var random = new RandomJson(seed) { Comments = true, TrailingCommas = true };
        JsonNode tree = random.Object();
        JsonObject[] layers = [.. Enumerable.Range(0, 1 + seed % 3).Select(_ => random.Object())];
        int presence = random.Random.Next(4);
        var merge = new MergePatch([.. layers.Select(layer => JsonText.Parse(random.Text(layer)))])
        {
            KeyMatch = random.Pick([KeyMatch.Exact, KeyMatch.IgnoreCase]),
            ArrayMerge = random.Pick<JsonArrayMerge?>([null, .. Enum.GetValues<JsonArrayMerge>()]),
            ArrayKey = random.Pick([null, "b"]),
            KeepsNull = random.OneIn(3),
            IfMissing = presence == 0,
            IfExists = presence == 1,
        };

        string edited = merge.On(random.Text(tree));
        JsonNode expected = layers.Aggregate(tree, (document, layer) => Merged(merge, document, layer));
        Assert.True(
            NodeEquality.Instance.Equals(JsonText.Parse(expected.ToJsonString()), JsonText.Parse(edited)),
            $"{expected.ToJsonString()}\n{edited}");
    });

    // Changes the target where it can, and gives what is to stand in its place.
    private static JsonNode Merged(MergePatch mode, JsonNode target, JsonNode patch)
    {
        if (target is JsonObject members && patch is JsonObject changes)
            MergeMembers(mode, members, changes);
        else if (target is JsonArray elements && patch is JsonArray more && MergesArrays(mode, more))
            MergeElements(mode, elements, more);
        else if (!mode.IfMissing)
            return Fresh(mode, patch);
        return target;
    }

    private static void MergeMembers(MergePatch mode, JsonObject members, JsonObject changes)
    {
        foreach ((string given, JsonNode value) in changes)
        {
            string name = members.ContainsKey(given) || mode.KeyMatch == KeyMatch.Exact
                ? given
                : members.Select(member => member.Key)
                    .FirstOrDefault(key => key.Equals(given, StringComparison.OrdinalIgnoreCase), given);
            if (value is null && !mode.KeepsNull)
            {
                if (!mode.IfMissing)
                    members.Remove(name);
            }
            else if (members.TryGetPropertyValue(name, out JsonNode old))
            {
                members[name] = Merged(mode, old?.DeepClone(), value);
            }
            else if (!mode.IfExists)
            {
                members[name] = Fresh(mode, value);
            }
        }
    }

    private static void MergeElements(MergePatch mode, JsonArray elements, JsonArray more)
    {
        foreach (JsonNode element in more)
        {
            JsonNode key = KeyOf(mode, element);
            JsonNode[] agreeing = [.. elements.Where(each => key is not null && JsonNode.DeepEquals(key, KeyOf(mode, each)))];
            foreach (JsonNode each in agreeing)
                MergeMembers(mode, each.AsObject(), element.AsObject());
            bool isLeftOut = key is not null
                ? agreeing.Length > 0 || mode.IfExists
                : mode.ArrayMerge == JsonArrayMerge.Union && elements.Any(each => JsonNode.DeepEquals(each, element));
            if (!isLeftOut)
                elements.Add(element?.DeepClone());
        }
    }

    private static bool MergesArrays(MergePatch mode, JsonArray patch) => mode.ArrayMerge switch
    {
        JsonArrayMerge.Replace => patch.Any(element => KeyOf(mode, element) is not null),
        null => mode.ArrayKey is not null,
        _ => true,
    };

    private static JsonNode KeyOf(MergePatch mode, JsonNode element) =>
        mode.ArrayKey is null ? null : (element as JsonObject)?[mode.ArrayKey];

    private static JsonNode Fresh(MergePatch mode, JsonNode patch) => patch is JsonObject members && !mode.KeepsNull
        ? new JsonObject(members.Where(member => member.Value is not null)
            .Select(member => KeyValuePair.Create(member.Key, Fresh(mode, member.Value))))
        : patch?.DeepClone();
}
