using System.Collections;
using System.Collections.Specialized;
using System.Data;
using System.Xml;

namespace JsonPathTools.LiveObjects;

/// <summary>
/// Tables, XML and name-value collections keep their data beside properties that describe it and lead in circles.
/// Only the data counts. Each type is used in a method of its own, so that other objects load none of their assemblies.
/// </summary>
internal static class DataMembers
{
    public static bool IsXml(object bare) => TypeNames.IsA(bare, "System.Xml.XmlNode");

    public static bool IsNameValues(object bare) =>
        TypeNames.IsA(bare, "System.Collections.Specialized.NameValueCollection");

    public static bool IsTable(object bare) => TypeNames.IsA(bare, "System.Data.DataTable");

    public static IEnumerable RowsOf(object table) => ((DataTable)table).Rows;

    public static List<KeyValuePair<string, object?>> OfNameValues(object bare)
    {
        var values = (NameValueCollection)bare;
        return [.. values.AllKeys.Select(name => new KeyValuePair<string, object?>(name ?? "", values[name]))];
    }

    /// <summary>The properties that hold data; null if all do.</summary>
    public static HashSet<string>? NamesIn(object bare)
    {
        if (TypeNames.IsA(bare, "System.Data.DataRow") || TypeNames.IsA(bare, "System.Data.DataRowView"))
            return ColumnsOf(bare);
        return IsXml(bare) ? NodesOf(bare) : null;
    }

    private static HashSet<string> ColumnsOf(object bare)
    {
        DataRow row = bare as DataRow ?? ((DataRowView)bare).Row;
        return [.. row.Table.Columns.Cast<DataColumn>().Select(column => column.ColumnName)];
    }

    private static HashSet<string> NodesOf(object bare)
    {
        var node = (XmlNode)bare;
        IEnumerable<XmlNode> attributes = node.Attributes?.Cast<XmlNode>() ?? [];
        return [.. node.ChildNodes.Cast<XmlNode>().Concat(attributes).Select(child => child.LocalName)];
    }
}
