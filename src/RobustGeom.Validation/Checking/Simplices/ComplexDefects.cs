namespace RobustGeom.Validation.Checking.Simplices;

/// <summary>What can be wrong with a hull or a triangulation, in the order of the report. A name in kebab case is the finding's code.</summary>
internal enum ComplexDefect
{
    WrongDimension,
    BadSimplex,
    ForeignVertex,
    RepeatedVertex,
    MissingVertex,
    UnmatchedSide,
    WrongWayRound,
    Fold,
    NotConvex,
    DoubleCover,
    PointOutside,
    NotExtreme,
    WrongVolume,
    MissingConstraint,
    NotDelaunay,
}

/// <summary>A tally for each defect, and the words for it.</summary>
internal sealed class ComplexDefects
{
    private readonly SortedDictionary<ComplexDefect, Tally> tallies = [];

    public bool IsEmpty => tallies.Count == 0;

    public void Add(ComplexDefect defect, params ReadOnlySpan<int> vertices)
    {
        if (!tallies.TryGetValue(defect, out Tally? tally)) tally = tallies[defect] = new();
        tally.Add(vertices.ToArray(), at => new() { Vertices = at });
    }

    public List<Finding> ToFindings()
    {
        List<Finding> findings = [];
        foreach (var (defect, tally) in tallies) tally.ReportTo(findings, WireNames.Of(defect), Describe(defect));
        return findings;
    }

    private static string Describe(ComplexDefect defect) => defect switch
    {
        ComplexDefect.WrongDimension => "The answer does not have the dimension that the points span.",
        ComplexDefect.BadSimplex => "A simplex is flat, names no point, or has the wrong number of corners.",
        ComplexDefect.ForeignVertex => "A vertex is none of the points, and no crossing of constraints.",
        ComplexDefect.RepeatedVertex => "Two vertices are the same point.",
        ComplexDefect.MissingVertex => "A point that must be a vertex is not.",
        ComplexDefect.UnmatchedSide => "A side belongs to more than two simplices, or to only one in a surface that must be closed.",
        ComplexDefect.WrongWayRound => "A face looks inwards, or a triangle or ring runs clockwise.",
        ComplexDefect.Fold => "Two neighbours lie on the same side of what they share, or a simplex lies outside the boundary.",
        ComplexDefect.NotConvex => "The boundary bends inwards.",
        ComplexDefect.DoubleCover => "The boundary winds round its centre more than once.",
        ComplexDefect.PointOutside => "A point lies outside the hull.",
        ComplexDefect.NotExtreme => "A vertex is no extreme point.",
        ComplexDefect.WrongVolume => "The volume is not that of the cones over the facets.",
        ComplexDefect.MissingConstraint => "A constraint is no chain of edges.",
        ComplexDefect.NotDelaunay => "Across a side that is not constrained, a vertex lies on the wrong side of the circumsphere.",
        _ => throw new ArgumentOutOfRangeException(nameof(defect)),
    };
}
