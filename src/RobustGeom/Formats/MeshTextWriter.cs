using System.Globalization;
using RobustGeom.Numbers;
using RobustGeom.Points;

namespace RobustGeom.Formats;

/// <summary>Writes the lines of text mesh formats, with line feeds and in any locale.</summary>
internal sealed class MeshTextWriter(Stream stream, CancellationToken cancellation) : IDisposable
{
    private readonly StreamWriter writer = new(stream, bufferSize: 1 << 14, leaveOpen: true);
    private readonly char[] digits = new char[32];

    public void Line(string text)
    {
        cancellation.ThrowIfCancellationRequested();
        writer.Write(text);
        writer.Write('\n');
    }

    /// <summary>A line that reads back as exactly this point: the shortest decimal for a double, and otherwise <c>p/q</c>.</summary>
    public void Point(string prefix, in ExactPoint point)
    {
        writer.Write(prefix);
        for (int axis = 0; axis < 3; axis++)
        {
            if (axis > 0) writer.Write(' ');
            if (!point.IsDoubleOn(axis)) writer.Write(NumberTokens.RationalToken(point.Coordinate(axis)));
            else if (Decimals.Mended(point.Nearest[axis]) is { } mended) writer.Write(mended);
            else Number(point.Nearest[axis]);
        }

        Line("");
    }

    /// <summary>The number of corners, then their indices from 0.</summary>
    public void CountedFace(ReadOnlySpan<int> face)
    {
        Number(face.Length);
        Indices(face, 0);
    }

    public void ObjFace(ReadOnlySpan<int> face)
    {
        writer.Write('f');
        Indices(face, 1);
    }

    public void Flush() => writer.Flush();

    public void Dispose() => writer.Dispose();

    private void Indices(ReadOnlySpan<int> face, long first)
    {
        foreach (int vertex in face)
        {
            // A bad index must stay bad, and OBJ would count a negative one from the end.
            writer.Write(' ');
            Number(Math.Max(vertex, -1) + first);
        }

        Line("");
    }

    private void Number<T>(T value)
        where T : ISpanFormattable
    {
        value.TryFormat(digits, out int length, default, CultureInfo.InvariantCulture);
        writer.Write(digits, 0, length);
    }
}
