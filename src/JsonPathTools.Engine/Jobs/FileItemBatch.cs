using System.Runtime.CompilerServices;
using JsonPathTools.Queries;
using JsonPathTools.Runtime;
using JsonPathTools.Values;
using JsonPathTools.Writing;

namespace JsonPathTools.Jobs;

/// <summary>Writes the items of some paths in a run of documents to one part of a file.</summary>
internal sealed class FileItemBatch : RecordBatch
{
    private readonly Query[] _paths;
    private readonly RecordFile _file;
    private readonly RecordWriter _part;
    private readonly Evaluation _run;
    private readonly MatchHandler _write;
    private int _path;

    public FileItemBatch(Query[] paths, RecordFile file)
    {
        _paths = paths;
        _file = file;
        _part = file.CreatePart();
        _run = new Evaluation(default, paths[0].Options.Cancellation) { OnMatch = WriteItems };
        _write = Write;
    }

    [MethodImpl(Hot.Path)]
    public override void Add(Node document)
    {
        for (_path = 0; _path < _paths.Length; _path++)
            _paths[_path].Run(document, _run);
    }

    public override void Commit()
    {
        if (_part.Output.Length > 0 && _paths is [Query only])
            only.NoteMatch();
        _file.Append(_part);
    }

    [MethodImpl(Hot.Path)]
    private bool WriteItems(in Match match) => _paths[_path].ForEachItem(match, _write);

    [MethodImpl(Hot.Path)]
    private bool Write(in Match item)
    {
        _part.WriteItem(item.Node);
        return true;
    }
}
