using RobustGeom.Numbers;
using RobustGeom.Points;

namespace RobustGeom.Svg;

/// <summary>The elements that SVG defines as short forms of a path.</summary>
/// <param name="attribute">The element's attribute of a name, or null.</param>
/// <param name="pen">Draws it.</param>
internal sealed class BasicShapes(Func<string, string?> attribute, PathPen pen)
{
    public void Polygon()
    {
        SvgScanner scanner = new("points", attribute("points") ?? "");
        if (!scanner.IsAtEnd) pen.Move(scanner.Pair());
        while (!scanner.IsAtEnd) pen.Draw(scanner.Pair());
    }

    public void Circle() => Oval(new(Size("r") ?? 0, Size("r") ?? 0));

    public void Ellipse() => Oval(Radii());

    public void Rectangle()
    {
        RationalVector2 size = new(Size("width") ?? 0, Size("height") ?? 0), radii = Radii();
        radii = radii.X.Sign * radii.Y.Sign == 0 ? default : new(Least(radii.X, size.X / 2), Least(radii.Y, size.Y / 2));
        RoundedBox(new(Length("x") ?? 0, Length("y") ?? 0), size, radii);

        static Rational Least(Rational a, Rational b) => a < b ? a : b;
    }

    private void Oval(RationalVector2 radii) => RoundedBox(new RationalVector2(Length("cx") ?? 0, Length("cy") ?? 0) - radii, radii * 2, radii);

    private void RoundedBox(RationalVector2 low, RationalVector2 size, RationalVector2 radii)
    {
        RationalVector2 high = low + size, innerLow = low + radii, innerHigh = high - radii;
        pen.Move(new(innerLow.X, low.Y));
        Side(new(innerHigh.X, low.Y), new(high.X, innerLow.Y));
        Side(new(high.X, innerHigh.Y), new(innerHigh.X, high.Y));
        Side(new(innerLow.X, high.Y), new(low.X, innerHigh.Y));
        Side(new(low.X, innerLow.Y), new(innerLow.X, low.Y));

        void Side(RationalVector2 end, RationalVector2 afterCorner)
        {
            pen.Draw(end);
            pen.Arc(radii, 0, isLarge: false, sweeps: true, afterCorner);
        }
    }

    private RationalVector2 Radii() => new(Size("rx") ?? Size("ry") ?? 0, Size("ry") ?? Size("rx") ?? 0);

    private Rational? Size(string name) => Length(name) is var size && size is { Sign: < 0 } ? throw new InvalidInputException($"{name} is negative") : size;

    private Rational? Length(string name)
    {
        if (attribute(name)?.Trim() is not ({ } text and not "auto")) return null;
        SvgScanner scanner = new(name, text);
        Rational length = scanner.Number();
        scanner.Take("px");
        return scanner.IsAtEnd ? length : throw scanner.Expected("one number, with no unit but px");
    }
}
