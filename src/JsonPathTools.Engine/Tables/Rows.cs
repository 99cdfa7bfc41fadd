using JsonPathTools.Queries;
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
        path.Run(document, (in Match match) =>
        {
            hasMatch = true;
            if (!path.IsSingular || match.Node.Type != JsonType.Array)
                return onRow(match.Node);
            foreach (Child element in match.Node.Children)
            {
                if (!onRow(element.Value))
                    return false;
            }

            return true;
        });
        return hasMatch;
    }
}
