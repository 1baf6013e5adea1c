namespace RobustGeom.Hulls;

/// <summary>The predicates under a planar hull algorithm, which itself knows only the numbers of the points.</summary>
internal interface IHullGeometry
{
    int Count { get; }

    /// <summary>-1, 0 or 1, by x and then by y.</summary>
    int CompareXY(int a, int b);

    /// <summary>-1, 0 or 1, by y and then by x.</summary>
    int CompareYX(int a, int b);

    /// <summary>Positive when a, b, c turn counter-clockwise.</summary>
    int Turn(int a, int b, int c);

    /// <summary>Positive when p lies farther to the right of the line ab than q does.</summary>
    int CompareDepths(int a, int b, int p, int q);
}
