using JsonPathTools.Errors;
using JsonPathTools.Queries;
using JsonPathTools.Runtime;
using JsonPathTools.Values;
using static JsonPathTools.JsonPathMissReason;

namespace JsonPathTools.Edits;

/// <summary>
/// Copies or moves one value to one other place, with its text and its comments. Both paths are read in the document as
/// it was. A destination that ends in an index is the index that the value has afterwards.
/// </summary>
internal sealed class CopyEdit(Query source, Query destination) : PathEdit([source, destination])
{
    private NewValue? _value;
    private EditSite? _root;
    private Location? _from;
    private bool _isPlaced;

    /// <summary>Whether the value leaves its old place.</summary>
    public bool Moves { get; init; }

    /// <summary>Whether a value at the destination is replaced.</summary>
    public bool Overwrites { get; init; }

    /// <summary>Another document to take the value from, with the name of its file.</summary>
    public (Node Root, string File)? SourceDocument { get; init; }

    protected override bool WatchesOverlaps => Moves;

    private EditPath Source => Paths[0];

    private EditPath Destination => Paths[1];

    private string Verb => Moves ? "move" : "copy";

    public override void Apply(EditSite root)
    {
        if (SourceDocument is not { } other)
        {
            _value = FindValue(root.Value, root);
            NoteOutcome(Source, root, hasMatch: _value is not null);
        }
        else
        {
            _value ??= FindValue(other.Root, root) ?? throw Miss.Explain(source, other.Root, other.File);
        }

        if (_value is null)
            return;
        (_root, _isPlaced) = (root, false);
        base.Apply(root);
        if (_isPlaced)
            return;
        JsonPathNotFoundException miss = Miss.Explain(destination, root.Value);
        throw root.Failure($"Cannot {Verb} {Source} to {Destination}. {miss.Message}", miss.Reason, miss.SegmentIndex);
    }

    public override void ApplyToEmptyInput(string? file)
    {
        base.ApplyToEmptyInput(file);
        Destination.Miss = null;
    }

    protected override PathRules RulesOf(EditPath path)
    {
        if (path == Source)
            return Moves ? PathRules.ReachDuplicates : PathRules.Skip;
        return PathRules.Create | (Overwrites ? PathRules.None : PathRules.Insert);
    }

    protected override bool IsRequiredOf(EditPath path) => path == Source && IsRequired;

    protected override NewValue Create(EditSite site, EditPath path) => Place(site);

    protected override void CreateAt(EditSite site, List<MissingSteps> missing)
    {
        MissingSteps steps = missing[0];
        if (Overwrites || !steps.Leg.EndsInIndex(steps.Step, site.Value))
        {
            base.CreateAt(site, missing);
            return;
        }

        long length = site.Value.CountChildren(), wanted = steps.Key.Index!.Value;
        bool isWithin = Moves && IsSourceIn(site);
        long index = wanted < 0 ? wanted + length + (isWithin ? 0 : 1) : wanted;
        if (index < 0 || index > length)
            base.CreateAt(site, missing);
        else
            VisitChildren(site, [new(null, Place(site))], isWithin && index > _from!.Child.Index ? index + 1 : index);
    }

    protected override bool Change(EditSite match, EditPath path)
    {
        if (path == Source)
        {
            if (match.Parent is null)
                throw match.Failure("Cannot move the document itself.", WrongType, path.LastSegment);
            match.Remove(isMoved: true);
            return false;
        }

        if (!Overwrites)
        {
            throw match.Failure(
                $"Cannot {Verb} {Source} to {match.ShownPath}: {match.ShownValue} is there. "
                + $"Use -Overwrite to replace it.{HintToGoInside(match)}",
                Conflict,
                path.LastSegment);
        }

        match.Replace(Place(match));
        return false;
    }

    // A source inside the destination is no fault: the value then replaces a container that it was in.
    protected override void OnOverlap(EditSite site, EditPath outer, EditPath inner)
    {
        if (outer == Source)
            throw site.Failure($"Cannot move {Source} into itself, to {Destination}.", Conflict, inner.LastSegment);
    }

    // A user of Move-Item expects the value to go inside a destination that is a container.
    private static string HintToGoInside(EditSite destination) => destination.Value.Type switch
    {
        JsonType.Object => " To put the value inside it, add a name to the destination.",
        JsonType.Array => " To append the value, add [-1] to the destination.",
        _ => "",
    };

    private static Origin OriginOf(Location location)
    {
        Limits.EnsureStack();
        return location.Parent is null ? Origin.OfRoot(location.Node) : new(OriginOf(location.Parent), location.Child);
    }

    // Live objects have no identity that lasts from one look-up to the next, so the paths are compared.
    private bool IsSourceIn(EditSite array) =>
        _from is { Child.IsMember: false, Parent: { } parent }
        && array.Path.ToString() == _root!.Path + parent.Path.ToString()[1..];

    private NewValue? FindValue(Node document, EditSite root)
    {
        _from = null;
        source.Run(document, Keep, withLocations: true);
        if (_from is null)
            return null;
        return new NewValue(_from.Node, isRaw: true) { Origin = OriginOf(_from), BringsComments = true };

        bool Keep(in Match match)
        {
            if (_from is not null && _from.Path.ToString() != match.Location!.Path.ToString())
                throw Several(root, Source);
            _from = match.Location;
            return true;
        }
    }

    private NewValue Place(EditSite site)
    {
        if (_isPlaced)
            throw Several(site, Destination);
        _isPlaced = true;
        return _value!;
    }

    private EditFailedException Several(EditSite site, EditPath path) => site.Failure(
        $"Cannot {Verb} {Source} to {Destination}: {path} leads to several places, and must lead to one. "
        + "To do the same in each record of a log or an array, use -Where.",
        Conflict,
        path.LastSegment);
}
