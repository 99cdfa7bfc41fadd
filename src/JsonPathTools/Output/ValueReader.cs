using JsonPathTools.Conversion;
using JsonPathTools.Input;
using JsonPathTools.Queries;
using JsonPathTools.Runtime;
using JsonPathTools.Values;

namespace JsonPathTools.Output;

/// <summary>
/// Turns one query's matches into pipeline items: filtered by type, enumerated or shaped, and converted.
/// </summary>
internal sealed class ValueReader
{
    private readonly ValueForm _form;
    private readonly TypedValue? _typed;
    private readonly Shape? _shape;
    private readonly MatchHandler _take;
    private readonly MatchHandler _takeItem;
    private bool _hasMatched;

    public ValueReader(Query query, ValueForm form)
    {
        Query = query;
        _form = form;
        if (form.As is not null)
            _typed = new TypedValue(form.As, Cancellation) { Dates = form.Dates, IsConstrained = form.IsConstrained };
        _shape = form.KeepsShape ? new Shape(query, ObjectOf) : null;
        _take = Take;
        _takeItem = (in item) => Deliver(item, keepsArray: false);
    }

    public Query Query { get; }

    private CancellationToken Cancellation => Query.Options.Cancellation;

    private bool KeepsArrays => _shape is not null || _form.NoEnumerate;

    private bool TakesArraysWhole => KeepsArrays || _form.IsRaw || _typed?.TakesArray == true;

    /// <summary>
    /// Emits the items of one document. False if nothing matched; an empty array is a match, though it has no items.
    /// </summary>
    public bool Read(InputDocument document)
    {
        if (document.IsAnswered)
            return _hasMatched;

        Node root = document.Root;
        _hasMatched = false;
        if (_shape is null)
            Query.Run(root, _take, withLocations: _typed is not null);
        else if (_shape.TryBuild(root, _take, out object? shaped) && _hasMatched)
            _form.Emit(shaped);
        return _hasMatched;
    }

    /// <summary>Emits the items of a match that a batch has found. Returns whether more are wanted.</summary>
    public bool TakeCopy(Node match) => Take(new Match(match));

    /// <summary>Starts to read an array as it is collected; null if the path or the form needs it whole.</summary>
    public CollectedQuery? StartCollected()
    {
        if (_shape is not null)
            return null;
        bool unrolls = !TakesArraysWhole && _form.Types.Keeps(ComputedValue.ArrayOf([]));
        CollectedQuery? run = CollectedQuery.Start(Query, _take, unrolls ? _takeItem : null, _typed is not null);
        _hasMatched = run is { GivesElements: true };
        return run;
    }

    private bool Take(in Match match)
    {
        if (!_form.Types.Keeps(match.Node))
            return true;

        _hasMatched = true;
        bool isOneItem = !Query.IsSingular || TakesArraysWhole;
        return isOneItem ? Deliver(match, KeepsArrays) : Query.ForEachItem(match, _takeItem);
    }

    private bool Deliver(in Match match, bool keepsArray)
    {
        if (_form.EmitNode is not null && _typed is null && _shape is null)
            return _form.EmitNode(match.Node);

        object? item;
        if (_form.IsRaw)
            item = match.Node.GetRawText();
        else if (_typed is null)
            item = PowerShellValue.From(match.Node, _form.AsHashtable, _form.Dates, Cancellation);
        else if (!TryConvert(match, keepsArray, out item))
            return true;

        _shape?.Add(item);
        return _shape is not null || _form.Emit(item);
    }

    // An array that was asked for whole, with a type for one value, has each of its elements converted.
    private bool TryConvert(Match match, bool keepsArray, out object? item)
    {
        if (keepsArray && match.Node.Type == JsonType.Array && !_typed!.TakesArray)
        {
            List<object?> items = [];
            foreach (Child element in match.Node.Children)
            {
                if (TryConvert(match.Enter(element), keepsArray: false, out object? converted))
                    items.Add(converted);
            }

            item = items.ToArray();
            return true;
        }

        try
        {
            item = _typed!.From(match.Node, () => match.Location!.Path.ToString());
            return true;
        }
        catch (ConversionFailedException failure)
        {
            return _form.Recover(failure, out item);
        }
    }

    private object ObjectOf(string[] names, object?[] values) =>
        _form.AsHashtable ? PowerShellObject.AsHashtable(names, values) : PowerShellObject.Of(names, values);
}
