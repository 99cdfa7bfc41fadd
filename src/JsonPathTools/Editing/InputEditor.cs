using System.Management.Automation;
using JsonPathTools.Edits;
using JsonPathTools.Errors;
using JsonPathTools.Input;
using JsonPathTools.IO;
using JsonPathTools.LiveObjects;
using JsonPathTools.Pipeline;
using JsonPathTools.Text;
using JsonPathTools.Values;
using JsonPathTools.Writing;

namespace JsonPathTools.Editing;

/// <summary>
/// The stage of a cmdlet that edits: a file is changed in place, text gives text, and an object gives a copy.
/// Text waits until the input has ended, so that a pipeline may write to the file that it read.
/// </summary>
internal sealed class InputEditor : InputStage
{
    private readonly EditParameters _parameters;
    private readonly HeldInput _held;
    private readonly string? _outFile;
    private JsonEdit _edit = null!;
    private bool _hasFiles;
    private long _objectCount;
    private Node _objectToSave;

    public InputEditor(EditParameters parameters)
        : base(parameters.Input)
    {
        _parameters = parameters;
        _outFile = parameters.OutFile is { } name ? FileNames.ResolveOutFile(Cmdlet.SessionState, name) : null;
        _held = new HeldInput(Input.Options, Input.Collect);
    }

    /// <summary>Raised when a second object arrives as a document of its own.</summary>
    public event Action? SecondObjectArrived;

    /// <summary>Raised after each file that is saved, and once after all other input.</summary>
    public event Action? Edited;

    /// <summary>False if a file's new text is only printed.</summary>
    public bool EditsInPlace { get; init; } = true;

    /// <summary>False if an object gives text.</summary>
    public bool CopiesObjects { get; init; } = true;

    protected override bool CreatesFiles => _parameters.Create;

    private PSCmdlet Cmdlet => Call.Cmdlet;

    // For the text that is made of an object. NaN is no fault in an object, even under -Strict.
    private ReadOptions ObjectOptions => Input.Options with { Strict = false, Extract = false };

    /// <summary>Names the edit, which the stage then owns.</summary>
    public PipelineStage Start(JsonEdit edit)
    {
        _edit = edit;
        return this;
    }

    public override void AddText(string piece) => _held.AddText(piece);

    public override void AddBytes(ByteSource source) => _held.AddBytes(source);

    public override void AddNode(Node root, string? path)
    {
        bool isObject = root.Source is LiveValue && Input.CurrentObject()?.BaseObject is not IDocumentHolder;
        if (isObject)
            _objectCount++;
        if (isObject && _objectCount == 2 && !Input.Collect)
            SecondObjectArrived?.Invoke();

        if (isObject && _outFile is not null)
            _objectToSave = root;
        if (Input.Collect || _outFile is not null || !isObject)
            _held.AddNode(root);
        else
            EditObject(root, enumerates: false);
    }

    public override void Dispose()
    {
        _edit.Dispose();
        _held.Dispose();
        base.Dispose();
    }

    protected override void AddFile(string fullPath)
    {
        _hasFiles = true;
        Func<ByteSource> open = () =>
            CreatesFiles && !SharedFile.Exists(fullPath) ? ByteSource.FromText("") : Input.Open(fullPath);
        if (Input.Collect || _outFile is not null)
            _held.Add(open);
        else if (EditsInPlace)
            Save(fullPath, (editor, _) => editor.EditInPlace(fullPath, open));
        else
            Print(open);
    }

    protected override void EndInput()
    {
        Node collected = _held.Close();
        bool hasObjects = collected is { Exists: true, IsText: false } && _objectCount > 0;
        if (Input.Collect)
            _objectToSave = hasObjects ? collected : default;

        if (hasObjects && _outFile is null)
            EditObject(collected, enumerates: Call.IsPiped);
        else if (_objectToSave.Exists && _held.Inputs.Count == 1 && CopiesObjects)
            Call.Attempt(() => SaveObject(_objectToSave, _outFile!), _outFile);
        else
            EditHeldInput(_held.Inputs);
        Edited?.Invoke();
    }

    private void EditHeldInput(IReadOnlyList<Func<ByteSource>> inputs)
    {
        if (inputs.Count == 0 && !_hasFiles && _objectCount == 0 && !Input.NamesFiles)
            _edit.ApplyToEmptyInput(null);
        if (_outFile is not null && inputs.Count > 1)
        {
            throw new UsageException(
                $"-OutFile takes one input, and there are {inputs.Count}. Use -Collect to write them as one array.");
        }

        foreach (Func<ByteSource> open in inputs)
        {
            if (_outFile is null)
                Call.Attempt(() => Print(open), null);
            else
                Call.Attempt(() => Save(_outFile, (editor, _) => editor.EditInto(_outFile, open)), _outFile);
        }
    }

    private void SaveObject(Node root, string file) => Save(file, isEditedAlready: true, write: (editor, log) =>
    {
        var site = TreeSite.Edit(_edit, root, log, Call.Cancellation);
        string text = site.IsRemoved ? "" : JsonWriter.ToText(site.ToNode(), Style.Indented);
        editor.EditInto(file, () => ByteSource.FromText(text));
    });

    private void Save(string file, Action<FileEditor, ChangeLog?> write, bool isEditedAlready = false)
    {
        var consent = new Consent(Cmdlet, isForFile: true, Call.IsVerbose);
        using var noEdit = new NoEdit();
        TextEditor text = isEditedAlready ? new(noEdit, ObjectOptions) : NewTextEditor(consent, file);
        ByteSource? saved = null;
        var editor = new FileEditor(text, Call.Cancellation)
        {
            Force = _parameters.Force,
            IsDryRun = consent.IsWhatIf,
            Approve = path => consent.IsGiven($"'{Printable.Of(path)}'"),
            OnSaved = _parameters.PassThru ? source => saved = source : null,
        };
        write(editor, consent.Log);
        using (saved)
        {
            Edited?.Invoke();
            if (saved is not null)
                WriteDocuments(saved);
        }
    }

    private void Print(Func<ByteSource> open, ReadOptions? options = null)
    {
        var consent = new Consent(Cmdlet, isForFile: false, Call.IsVerbose);
        Spool edited;
        using (ByteSource source = open())
            edited = NewTextEditor(consent, file: null, options).ToSpool(source);
        using (edited)
        {
            if (consent.IsGiven("the input"))
                WriteDocuments(edited);
        }
    }

    private void EditObject(Node root, bool enumerates)
    {
        if (!CopiesObjects)
        {
            Print(() => ByteSource.FromText(JsonWriter.ToText(root)), ObjectOptions);
            return;
        }

        var consent = new Consent(Cmdlet, isForFile: false, Call.IsVerbose);
        var site = TreeSite.Edit(_edit, root, consent.Log, Call.Cancellation);
        if (consent.IsGiven("the input") && !site.IsRemoved)
            Cmdlet.WriteObject(new EditedCopy(Call.Cancellation).Of(site), enumerates);
    }

    private TextEditor NewTextEditor(Consent consent, string? file, ReadOptions? options = null) =>
        new(_edit, options ?? Input.Options)
        {
            Log = consent.Log,
            FirstDocument = _parameters.Create ? FirstDocument(file) : null,
        };

    // An empty container shows the layout that its first child is to have.
    private string FirstDocument(string? file)
    {
        string newLine = Environment.NewLine;
        if (file is not null && RecordLines.IsNameOfLines(file, OutputFile.IsGzipName(file)))
            return "{}" + newLine;
        return _edit.StartsWithArray ? $"[{newLine}]{newLine}" : $"{{{newLine}}}{newLine}";
    }

    private void WriteDocuments(ByteSource text) => DocumentStrings.Split(text, Cmdlet.WriteObject, Input.Options);

    private sealed class NoEdit : JsonEdit
    {
        public override void Apply(EditSite root)
        {
        }
    }
}
