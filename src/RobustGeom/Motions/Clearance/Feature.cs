using RobustGeom.Algebra;

namespace RobustGeom.Motions.Clearance;

/// <summary>A vertex of the obstacles, or an edge without its ends. As a site of the Voronoi diagram, an edge has free space on its left.</summary>
/// <param name="from">The number of the vertex, or of the edge's first end.</param>
/// <param name="to">The same for a vertex, and otherwise the number of the other end.</param>
/// <param name="origin">Where the first is.</param>
/// <param name="end">Where the second is.</param>
internal sealed class Feature(int from, int to, RealVector2 origin, RealVector2 end)
{
    public int From => from;

    public int To => to;

    public bool IsVertex => from == to;

    public RealVector2 Origin => origin;

    public RealVector2 End => end;

    public RealVector2 Along { get; } = end - origin;

    public Constructible SquaredLength => field ??= Along.SquaredLength;

    public Constructible Length => field ??= SquaredLength.Sqrt();

    /// <summary>The edges that leave a vertex. It is nearest only to points that are at a right angle or more from all of them.</summary>
    public RealVector2[] Spokes { get; init; } = [];

    public bool Touches(Feature other) => from == other.From || from == other.To || to == other.From || to == other.To;

    /// <summary>Whether it is the other, or an end of the other, or an edge that ends at the other.</summary>
    public bool IsIncidentTo(Feature other) => Touches(other) && (IsVertex || other.IsVertex || from + to == other.From + other.To);

    public bool Faces(RealVector2 direction) => Array.TrueForAll(Spokes, spoke => spoke.Dot(direction).Sign <= 0);
}
