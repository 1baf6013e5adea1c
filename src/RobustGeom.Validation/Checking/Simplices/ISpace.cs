namespace RobustGeom.Validation.Checking.Simplices;

/// <summary>Numbered points, and the exact signs that a check asks of them within the flat that they span.</summary>
internal interface ISpace
{
    /// <summary>The points that were given. Means are numbered after them.</summary>
    int Count { get; }

    /// <summary>The dimension of the flat, or -1 if there is no point.</summary>
    int Dimension { get; }

    /// <summary>The orientation of <see cref="Dimension"/> + 1 points.</summary>
    int Orient(ReadOnlySpan<int> simplex);

    /// <summary>Positive when a point is strictly inside the circumsphere of a simplex, whichever way that is oriented.</summary>
    int InSphere(ReadOnlySpan<int> simplex, int point);

    /// <summary>Adds the mean of some points, and returns its number.</summary>
    int Mean(ReadOnlySpan<int> points);

    /// <summary>For each given point, the first that is equal to it.</summary>
    int[] Firsts();
}
