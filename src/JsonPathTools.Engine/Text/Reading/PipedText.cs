namespace JsonPathTools.Text;

/// <summary>Strings that arrive one by one, read as one text in which line breaks join them.</summary>
internal sealed class PipedText : IDisposable
{
    private readonly Spool _spool = new();
    private bool _hasPiece;

    public PipedText(ReadOptions options) => Reader = new DocumentReader(_spool, options);

    /// <summary>Gives each document as soon as it is complete.</summary>
    public DocumentReader Reader { get; }

    public void Append(string piece)
    {
        if (Reader.IsEnded)
            return;
        if (_hasPiece)
            _spool.Append("\n"u8);
        _spool.Append(piece);
        _hasPiece = true;
    }

    /// <summary>After this, an unfinished document is a fault.</summary>
    public void Close() => _spool.Close();

    public void Dispose()
    {
        Reader.Dispose();
        _spool.Dispose();
    }
}
