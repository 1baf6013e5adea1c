using System.Collections.Immutable;
using RobustGeom.Booleans;
using RobustGeom.Overlay;
using RobustGeom.Points;
using RobustGeom.Polygons;

namespace RobustGeom.Minkowski.Planar;

/// <summary>An operand, made valid and taken apart. A loop lists each corner once, with the inside on its left.</summary>
internal sealed class Summand
{
    /// <exception cref="InvalidOperandException">A vertex is not finite.</exception>
    public Summand(PlanarShape shape, FillRule fill, int operand, CancellationToken cancellation)
    {
        foreach (ExactPoint2 vertex in shape.Vertices)
        {
            if (!vertex.IsFinite) throw new InvalidOperandException(operand, $"a vertex is not finite: {vertex}");
        }

        Region = PlanarBoolean.Compute(BooleanOperation.Union, [shape], fill, keepContacts: false, cancellation).Transformed(Reduced);
        Polygons = [.. Region.Polygons.Select(polygon => polygon.Rings.Select(ring => ring[..^1].ToArray()).ToArray())];
        Strokes = [.. shape.Lines.Concat(shape.Points.Select(point => ImmutableArray.Create(point)))
            .Select(line => line.Where((point, i) => i == 0 || point != line[i - 1]).Select(Reduced).ToArray()).Where(line => line.Length > 0)];

        static ExactPoint2 Reduced(ExactPoint2 point) => new(point.Lifted.Reduced());
    }

    /// <summary>What has area, as valid polygons.</summary>
    public PlanarShape Region { get; }

    /// <summary>The loops of each of those polygons, the shell first.</summary>
    public ExactPoint2[][][] Polygons { get; }

    /// <summary>The lines, and the points as lines of one vertex. No vertex repeats the one before it.</summary>
    public ExactPoint2[][] Strokes { get; }

    /// <summary>The strokes as loops of two corners or one.</summary>
    public IEnumerable<ExactPoint2[]> SegmentsAndPoints =>
        Strokes.SelectMany(line => line.Length == 1 ? [line] : line.Skip(1).Select((to, i) => new[] { line[i], to }));

    /// <summary>Loops that have on their right what an offset of this sign changes. Outwards they include each stroke, there and back.</summary>
    public ExactPoint2[][] LoopsFacing(int sign)
    {
        var rings = Polygons.SelectMany(polygon => polygon);
        return sign < 0
            ? [.. rings.Select(ring => Enumerable.Reverse(ring).ToArray())]
            : [.. rings, .. Strokes.Select(line => line.Concat(line.Skip(1).SkipLast(1).Reverse()).ToArray())];
    }
}
