using System.Text;
using RobustGeom.CurvedShapes;
using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Polygons;

namespace RobustGeom.Svg;

/// <summary>Writes contours as an SVG file of one path, with a line for each. Every number is the shortest decimal of its nearest double.</summary>
internal static class SvgWriter
{
    private const int RootBits = 96;

    /// <exception cref="InvalidInputException">A radius or the size of the picture is beyond the range of doubles.</exception>
    public static string Text(NearEdge[][] contours, FillRule fill = FillRule.NonZero)
    {
        StringBuilder text = new($"<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"{View([.. contours.SelectMany(contour => contour).SelectMany(Hull)])}\">\n");
        if (contours.Length > 0)
        {
            text.Append("<path fill-rule=\"").Append(fill == FillRule.EvenOdd ? "evenodd" : "nonzero").Append("\" d=\"\n");
            foreach (NearEdge[] contour in contours) text.Append("M ").Append(Pair(contour[0].Points[0])).Append(' ').AppendJoin(' ', contour.Select(Command)).Append(" Z\n");
            text.Append("\"/>\n");
        }

        return text.Append("</svg>\n").ToString();
    }

    private static string Command(NearEdge edge) => edge.Ellipse is { } ellipse
        ? $"A {Axes(ellipse)} 0 {(edge.IsClockwise ? 0 : 1)} {Pair(edge.Points[1])}"
        : $"{"LQC"[edge.Points.Length - 2]} {string.Join(' ', edge.Points.Skip(1).Select(Pair))}";

    /// <summary>The radii and the angle of the first, from the eigenvalues of the ellipse's form.</summary>
    private static string Axes(Ellipse ellipse)
    {
        var (_, a, b, c) = ellipse;
        if (c.Sign == 0) return $"{Radius(a)} {Radius(b)} 0";
        Rational spread = SquareRoots.Of(((a - b) * (a - b)) + (c * c), RootBits, roundsUp: false), greater = (a + b + spread) / 2;
        double degrees = 90 * double.Atan2Pi((-c / spread).ToDouble(), ((b - a) / spread).ToDouble());
        return $"{Radius(ellipse.Determinant / greater)} {Radius(greater)} {Number(degrees)}";

        static string Radius(Rational eigenvalue) => Number(SquareRoots.Of(1 / eigenvalue, RootBits, roundsUp: false).ToDouble());
    }

    /// <summary>Points whose hull holds the edge: for an arc, its ends and where their tangents meet.</summary>
    private static IEnumerable<Point2> Hull(NearEdge edge)
    {
        IEnumerable<ExactPoint2> points = edge.Points;
        if (edge.Ellipse is { } ellipse)
        {
            RationalVector2 from = RationalVector2.Of(edge.Points[0]) - ellipse.Center, to = RationalVector2.Of(edge.Points[1]) - ellipse.Center;
            Rational cosine = ellipse.Dot(from, to);
            if (2 * cosine > -1) points = points.Append((ellipse.Center + ((from + to) * (1 / (1 + cosine)))).ToPoint());
        }

        return points.Select(point => point.Nearest);
    }

    private static string View(Point2[] points)
    {
        if (points.Length == 0) return "0 0 1 1";
        double left = points.Min(point => point.X), top = points.Min(point => point.Y);
        return string.Join(' ', new[] { left, top, points.Max(point => point.X) - left, points.Max(point => point.Y) - top }.Select(Number));
    }

    private static string Pair(ExactPoint2 point) => $"{Number(point.Nearest.X)} {Number(point.Nearest.Y)}";

    private static string Number(double value) => double.IsFinite(value) ? Decimals.Of(value) : throw new InvalidInputException("the result is too large for doubles");
}
