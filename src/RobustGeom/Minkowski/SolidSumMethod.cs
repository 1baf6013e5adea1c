namespace RobustGeom.Minkowski;

/// <summary>The ways to compute a Minkowski sum of solids. All are exact, and give the same point set.</summary>
public enum SolidSumMethod
{
    /// <summary><see cref="Convex"/> for two convex solids. Otherwise the facet superset: its envelopes settle the facets in plain view if those are many, and trimming the rest.</summary>
    Auto,

    /// <summary>Contributing vertices. Both solids must be convex.</summary>
    Convex,

    /// <summary>The facet superset, and its envelopes along the axes. One solid must be convex, and the sum's whole boundary visible along the axes.</summary>
    Envelopes,

    /// <summary>The facet superset, less what lies inside the sum. It takes any solids.</summary>
    Superset,

    /// <summary>Both solids cut into convex pieces, and the union of the pieces' sums. It takes any solids.</summary>
    Pieces,
}
