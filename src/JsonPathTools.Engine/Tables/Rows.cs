using JsonPathTools.Queries;
using JsonPathTools.Runtime;
using JsonPathTools.Values;

namespace JsonPathTools.Tables;

/// <summary>Which values of a document are rows.</summary>
internal static class Rows
{
    /// <summary>Hands over each match, or each element where a singular path lands on an array, until told to stop.</summary>
    /// <returns>Whether anything matched.</returns>
    public static bool Find(Query path, Node document, Func<Node, bool> onRow)
    {
        bool hasMatch = false;
        MatchHandler takeRow = (in row) => onRow(row.Node);
        path.Run(document, (in Match match) =>
        {
            hasMatch = true;
            return path.ForEachItem(match, takeRow);
        });
        return hasMatch;
    }
}
