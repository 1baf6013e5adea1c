using RobustGeom.Numbers;
using RobustGeom.Points;

namespace RobustGeom.Perturbation.Detecting;

/// <summary>The four inherent kinds, then the five that depend on the axes. A segment is where two facets cross.</summary>
internal enum DegeneracyKind
{
    VertexFacet,
    EdgeEdge,
    EdgeSegment,

    /// <summary>A facet is near a point that three others share.</summary>
    FacetIntr3,
    VerticalFacet,
    EqualX,
    ConcurrentVertexEdge,

    /// <summary>An edge passes over or under a point where another pierces a facet.</summary>
    ConcurrentIntr2Edge,
    ConcurrentThreeEdges,
}

/// <summary>One degeneracy, with the corners of its two features and the vertices and facets that make them.</summary>
internal sealed record Degeneracy(DegeneracyKind Kind, ExactPoint[] First, ExactPoint[] Second, int[] Vertices, int[] Facets)
{
    /// <summary>Of an inherent degeneracy.</summary>
    public Rational SquaredGap
    {
        get
        {
            using var scope = Scratch.Open();
            return SquaredDistance.Between(First, Second).ToRational();
        }
    }

    /// <summary>A point of the first feature. If that is an edge, about where it passes the second.</summary>
    public Point3 Place
    {
        get
        {
            if (First.Length == 1) return First[0].Nearest;
            using var scope = Scratch.Open();
            DyadicVector a = DyadicVector.Of(First[0].Rounded), along = DyadicVector.Of(First[1].Rounded) - a;
            DyadicVector c = DyadicVector.Of(Second[0].Rounded) - a, d = DyadicVector.Of(Second[1].Rounded) - a, normal = along.Cross(d - c);
            if (along.IsZero) return First[0].Nearest;
            double atC = Quotient.Estimate(c.Dot(along), along.Dot(along)), atD = Quotient.Estimate(d.Dot(along), along.Dot(along));
            double crossing = normal.IsZero ? 0.5 : Quotient.Estimate(c.Cross(d - c).Dot(normal), normal.Dot(normal));
            double part = Math.Clamp(Math.Clamp(crossing, Math.Min(atC, atD), Math.Max(atC, atD)), 0, 1);
            return (((Vec3)First[0].Rounded * (1 - part)) + ((Vec3)First[1].Rounded * part)).ToPoint();
        }
    }
}
