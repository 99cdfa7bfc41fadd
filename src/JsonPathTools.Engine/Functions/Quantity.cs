using System.Globalization;
using System.Runtime.CompilerServices;
using JsonPathTools.Values;

namespace JsonPathTools.Functions;

/// <summary>
/// A number to calculate with: a decimal as long as one holds it, so that 0.1 + 0.2 is 0.3, and from then on a double.
/// </summary>
internal readonly struct Quantity
{
    // About the largest value that a decimal holds.
    private const double Greatest = 7e28;

    // Below this, a double keeps more digits of a product or quotient than a decimal does.
    private const double LeastProduct = 1e-11;

    private readonly decimal _exact;
    private readonly double _rounded;
    private readonly bool _isRounded;

    public Quantity(decimal exact) => _exact = exact;

    private Quantity(double rounded)
    {
        _rounded = rounded;
        _isRounded = true;
    }

    public bool IsZero => AsDouble == 0;

    // By way of the digits, since the runtime's own conversion is not correctly rounded.
    private double Nearest => _isRounded ? _rounded : JsonNumber.Of(_exact).ToDouble();

    private double AsDouble => _isRounded ? _rounded : (double)_exact;

    [MethodImpl(Hot.Inline)]
    public static Quantity Of(JsonNumber number) =>
        number.TryGetDecimal(out decimal exact) ? new Quantity(exact) : new Quantity(number.ToDouble());

    [MethodImpl(Hot.Path)]
    public static Quantity operator +(Quantity x, Quantity y) =>
        Fits(x, y, x.AsDouble + y.AsDouble, least: 0) ? new(x._exact + y._exact) : new(x.Nearest + y.Nearest);

    public static Quantity operator -(Quantity x, Quantity y) =>
        Fits(x, y, x.AsDouble - y.AsDouble, least: 0) ? new(x._exact - y._exact) : new(x.Nearest - y.Nearest);

    public static Quantity operator *(Quantity x, Quantity y) =>
        Fits(x, y, x.AsDouble * y.AsDouble, LeastProduct) ? new(x._exact * y._exact) : new(x.Nearest * y.Nearest);

    public static Quantity operator /(Quantity x, Quantity y) =>
        Fits(x, y, x.AsDouble / y.AsDouble, LeastProduct) ? new(x._exact / y._exact) : new(x.Nearest / y.Nearest);

    public Quantity SquareRoot() => new(Math.Sqrt(Math.Max(Nearest, 0)));

    public Node ToNode()
    {
        if (!_isRounded && _exact.Scale == 0 && _exact is >= long.MinValue and <= long.MaxValue)
            return ComputedValue.Of((long)_exact);
        if (!_isRounded)
            return ComputedValue.Of(JsonNumber.Of(_exact));
        if (!double.IsFinite(_rounded))
            return ComputedValue.Of(new JsonNumber(_rounded));
        return ComputedValue.Of(JsonNumber.Parse(_rounded.ToString(CultureInfo.InvariantCulture)));
    }

    [MethodImpl(Hot.Inline)]
    private static bool Fits(Quantity x, Quantity y, double estimate, double least) =>
        !x._isRounded && !y._isRounded
        && Math.Abs(estimate) < Greatest && (estimate == 0 || Math.Abs(estimate) >= least);
}
