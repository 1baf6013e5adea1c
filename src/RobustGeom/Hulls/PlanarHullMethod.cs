namespace RobustGeom.Hulls;

/// <summary>The planar hull algorithms of the CGAL 1.0 reference manual. They all give the same answer. Times are for n points and h corners.</summary>
public enum PlanarHullMethod
{
    /// <summary>Akl and Toussaint, "A Fast Convex Hull Algorithm": scans what lies outside the quadrilateral of four extremes. O(n log n).</summary>
    AklToussaint,

    /// <summary>Andrew, "Another Efficient Algorithm for Convex Hulls in Two Dimensions": Graham's scan in order of x. O(n log n).</summary>
    GrahamAndrew,

    /// <summary>Anderson, "A Reevaluation of an Efficient Algorithm for Determining the Convex Hull of a Finite Planar Set": the scan in order of angle. O(n log n).</summary>
    GrahamAnderson,

    /// <summary>Eddy, "A New Convex Hull Algorithm for Planar Sets": splits each side at its farthest point, recursively. O(nh).</summary>
    Eddy,

    /// <summary>Bykat, "Convex Hull of a Finite Set of Points in Two Dimensions": the same splits, with a stack. O(nh).</summary>
    Bykat,

    /// <summary>Jarvis, "On the Identification of the Convex Hull of a Finite Set of Points in the Plane": gift wrapping. O(nh).</summary>
    Jarvis,
}
