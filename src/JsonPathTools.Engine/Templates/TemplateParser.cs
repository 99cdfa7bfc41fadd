using JsonPathTools.Errors;
using JsonPathTools.Paths;
using JsonPathTools.Queries;
using JsonPathTools.Text;

namespace JsonPathTools.Templates;

/// <summary>
/// Reads kubectl's template language: text, and between braces a path, a constant, <c>range</c> or <c>end</c>.
/// </summary>
internal sealed class TemplateParser(string text, QueryOptions options)
{
    private const int NoRange = -1;

    private KubectlParser Paths => field ??= new KubectlParser(text);

    private PathScanner Scanner => Paths.Scanner;

    public Template Parse()
    {
        try
        {
            return ParseBody(NoRange);
        }
        catch (InvalidJsonPathException error)
        {
            throw error.About(text, "template");
        }
    }

    private Template ParseBody(int rangeStart)
    {
        Limits.EnsureStack();
        List<Template.Part> parts = [];
        while (!Scanner.AtEnd)
        {
            int start = Scanner.Position;
            if (!Scanner.TryRead('{'))
            {
                Scanner.Position = text.IndexOf('{', start) is >= 0 and int brace ? brace : text.Length;
                parts.Add(new(Text: text[start..Scanner.Position]));
            }
            else if (TryReadKeyword("range"))
            {
                if (Scanner.PeekPastBlanks() == '}')
                    throw Scanner.Expected("the path to range over", "For example: {range .items[*]}");
                Query path = ReadPath();
                CloseAction();
                parts.Add(new(Path: path, Body: ParseBody(start)));
            }
            else if (TryReadKeyword("end"))
            {
                CloseAction();
                if (rangeStart != NoRange)
                    return new Template(parts);
                throw Scanner.Error(start, "this {end} ends no range", "Remove it, or add a {range ...} before it.");
            }
            else
            {
                parts.Add(TryReadConstant() is { } constant ? new(Text: constant) : new(Path: ReadPath()));
                CloseAction();
            }
        }

        return rangeStart == NoRange
            ? new Template(parts)
            : throw Scanner.Error(rangeStart, "this range never ends", "Add {end} after the text to repeat.");
    }

    private bool TryReadKeyword(string keyword)
    {
        int start = Scanner.SkipBlanks();
        if (Scanner.ReadWord() == keyword)
            return true;
        Scanner.Position = start;
        return false;
    }

    private string? TryReadConstant()
    {
        int start = Scanner.Position;
        if (Scanner.Peek() is '"' or '\'')
            return GoString.Read(Scanner);

        Scanner.Position += Numbers.StrictLength(Scanner.Rest);
        if (Scanner.Position > start)
            return text[start..Scanner.Position];
        if (TryReadKeyword("true"))
            return "true";
        return TryReadKeyword("false") ? "false" : null;
    }

    private Query ReadPath()
    {
        Scanner.SkipBlanks();
        if (Scanner.Peek() is '.' or '[' or '$' or '@')
            return new Query(new JsonPath(Paths.ReadPath()), options);
        if (Scanner.Peek() == '}')
            return new Query(JsonPath.Parse("$"), options);

        int start = Scanner.Position;
        string word = Printable.Of(Scanner.ReadWord(), maxLength: 40);
        Scanner.Position = start;
        string fix = Scanner.Rest switch
        {
            _ when word.Length > 0 => $"A path starts with a dot: '.{word}'.",
            ['\\', '"', ..] => "Remove the backslash before each quote: only other shells need it.",
            _ => "Single braces hold an action; write {\"{\"} to print a brace.",
        };
        throw Scanner.Expected("a path, a quoted string, range or end", fix);
    }

    private void CloseAction()
    {
        Scanner.SkipBlanks();
        if (!Scanner.TryRead('}'))
            throw Scanner.Expected("'}'", "Each path or string has braces of its own, as in {.name}{\"\\n\"}.");
    }
}
