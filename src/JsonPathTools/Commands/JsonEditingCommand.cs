using System.Management.Automation;
using JsonPathTools.Editing;
using JsonPathTools.Edits;
using JsonPathTools.Errors;
using JsonPathTools.LiveObjects;
using JsonPathTools.Text;
using JsonPathTools.Values;
using JsonPathTools.Writing;

namespace JsonPathTools.Commands;

/// <summary>
/// The base of the cmdlets that edit: a file is changed in place, text gives text, and an object gives a copy.
/// Text waits until the input has ended, so that a pipeline may write to the file that it read.
/// </summary>
public abstract class JsonEditingCommand : JsonInputCommand
{
    private JsonEdit _edit = null!;
    private HeldInput _held = null!;
    private string? _outFile;
    private bool _hasFiles;
    private long _objectCount;

    private protected JsonEditingCommand()
    {
    }

    [Parameter]
    public SwitchParameter PassThru { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? OutFile { get; set; }

    [Parameter]
    public SwitchParameter Force { get; set; }

    /// <summary>The object whose text is being edited; no node for any other input.</summary>
    private protected Node LiveInput { get; private set; }

    /// <summary>False if a file's new text is only printed.</summary>
    private protected virtual bool EditsInPlace => true;

    /// <summary>False if an object gives text.</summary>
    private protected virtual bool CopiesObjects => true;

    private protected abstract JsonEdit CreateEdit();

    /// <summary>Called when a second object arrives as a document of its own.</summary>
    private protected virtual void NoticeSeveralObjects()
    {
    }

    /// <summary>Called after each file, and once after all other input.</summary>
    private protected virtual void Conclude()
    {
    }

    private protected sealed override void Begin()
    {
        base.Begin();
        _outFile = OutFile is null ? null : ResolveOutFile(OutFile);
        _edit = CreateEdit();
        _held = new HeldInput(Options, Collect);
    }

    private protected sealed override void AcceptFile(string fullPath)
    {
        _hasFiles = true;
        if (Collect || _outFile is not null)
            _held.Add(() => Open(fullPath));
        else if (EditsInPlace)
            Save(editor => editor.EditInPlace(fullPath, () => Open(fullPath)));
        else
            Print(() => Open(fullPath));
    }

    private protected sealed override void AcceptText(string piece) => _held.AddText(piece);

    private protected sealed override void AcceptBytes(ByteSource source) => _held.AddBytes(source);

    private protected sealed override void AcceptNode(Node root, string? path)
    {
        bool isObject = root.Source is LiveValue && InputObject?.BaseObject is not IDocumentHolder;
        if (isObject && ++_objectCount == 2 && !Collect)
            NoticeSeveralObjects();
        if (Collect || _outFile is not null || !isObject)
            _held.AddNode(root);
        else
            EditObject(root, enumerates: false);
    }

    private protected sealed override void EndInput()
    {
        if (_held.Close() is { Exists: true, Source: not JsonText } array && _objectCount > 0 && _outFile is null)
            EditObject(array, enumerates: MyInvocation.ExpectingInput);
        else
            EditHeldInput(_held.Inputs);
        Conclude();
    }

    private protected sealed override void Clean()
    {
        _edit?.Dispose();
        _held?.Dispose();
    }

    private void EditHeldInput(IReadOnlyList<Func<ByteSource>> inputs)
    {
        if (inputs.Count == 0 && !_hasFiles && _objectCount == 0 && Path is null && LiteralPath is null)
            _edit.ApplyToEmptyInput(null);
        if (_outFile is not null && inputs.Count > 1)
            throw new UsageException($"-OutFile takes one input, and there are {inputs.Count}. Use -Collect to write them as one array.");
        foreach (Func<ByteSource> open in inputs)
            Attempt(_outFile is null ? () => Print(open) : () => Save(editor => editor.EditInto(_outFile, open)), _outFile);
    }

    private ByteSource Open(string path)
    {
        ByteSource source = ByteSource.OpenFile(path, Encoding, Cancellation);
        Progress.Follow(source);
        return source;
    }

    private void Save(Action<FileEditor> edit)
    {
        var consent = new Consent(this, isForFile: true, IsVerbose);
        ByteSource? saved = null;
        edit(new FileEditor(new TextEditor(_edit, Options) { Log = consent.Log }, Cancellation)
        {
            Force = Force,
            IsDryRun = consent.IsWhatIf,
            Approve = path => consent.IsGiven($"'{Printable.Of(path)}'"),
            OnSaved = PassThru ? file => saved = file : null,
        });
        using (saved)
        {
            Conclude();
            if (saved is not null)
                DocumentStrings.Split(saved, WriteObject, Cancellation);
        }
    }

    private void Print(Func<ByteSource> open)
    {
        using Spool? edited = Edit(open, Options);
        if (edited is not null)
            DocumentStrings.Split(edited, WriteObject, Cancellation);
    }

    private void EditObject(Node root, bool enumerates)
    {
        // NaN is no fault in an object, even under -Strict.
        ReadOptions options = Options with { Strict = false };
        LiveInput = root;
        using Spool? edited = Edit(() => ByteSource.FromText(JsonWriter.ToText(root, Style.Compact)), options);
        if (edited is not null && CopiesObjects)
            WriteObject(new EditedCopy(Cancellation).Of(DocumentReader.ReadOnly(edited.ToMemory(Cancellation), options with { MaxDepth = int.MaxValue }), root), enumerates);
        else if (edited is not null)
            DocumentStrings.Split(edited, WriteObject, Cancellation);
    }

    // Null if -WhatIf or -Confirm says no.
    private Spool? Edit(Func<ByteSource> open, ReadOptions options)
    {
        var consent = new Consent(this, isForFile: false, IsVerbose);
        try
        {
            using ByteSource source = open();
            Spool edited = new TextEditor(_edit, options) { Log = consent.Log }.ToSpool(source);
            if (consent.IsGiven("the input"))
                return edited;
            edited.Dispose();
            return null;
        }
        finally
        {
            LiveInput = default;
        }
    }

    private string ResolveOutFile(string name)
    {
        string path = SessionState.Path.GetUnresolvedProviderPathFromPSPath(name, out ProviderInfo provider, out _);
        return provider.Name == "FileSystem" ? path : throw new UsageException($"-OutFile '{Printable.Of(name)}' is not a file: it belongs to the {provider.Name} provider.");
    }
}
