using RobustGeom.Points;

namespace RobustGeom.Svg;

/// <summary>The grammar of a path's <c>d</c> attribute. Relative coordinates are added exactly.</summary>
internal static class PathData
{
    public static void Draw(string data, PathPen pen, CancellationToken cancellation)
    {
        SvgScanner scanner = new("d", data.Trim() == "none" ? "" : data);
        if (scanner.Next is not (null or 'M' or 'm')) throw scanner.Expected("M or m, which starts a path");

        // The control points of the last curve, which S and T mirror.
        RationalVector2[] last = [];
        for (char command = 'Z'; scanner.Next is char next;)
        {
            cancellation.ThrowIfCancellationRequested();
            if ("MmZzLlHhVvCcSsQqTtAa".Contains(next) && scanner.Take($"{next}")) command = next;
            else if (!scanner.IsAtNumber || command is 'Z' or 'z') throw scanner.Expected("a command");
            else command = command switch { 'M' => 'L', 'm' => 'l', _ => command };

            RationalVector2 at = pen.At, origin = char.IsLower(command) ? at : default;
            last = char.ToUpperInvariant(command) switch
            {
                'L' => [Point()],
                'H' => [at with { X = origin.X + scanner.Number() }],
                'V' => [at with { Y = origin.Y + scanner.Number() }],
                'C' => [Point(), Point(), Point()],
                'S' => [Mirrored(3), Point(), Point()],
                'Q' => [Point(), Point()],
                'T' => [Mirrored(2), Point()],
                _ => [],
            };
            if (last.Length > 0) pen.Draw(last);
            else if (command is 'M' or 'm') pen.Move(Point());
            else if (command is 'A' or 'a') pen.Arc(scanner.Pair(), scanner.Number(), scanner.Flag(), scanner.Flag(), Point());
            else pen.Close();

            RationalVector2 Point() => origin + scanner.Pair();

            RationalVector2 Mirrored(int degree) => last.Length == degree ? at + (at - last[^2]) : at;
        }
    }
}
