using RobustGeom.Validation.Witnesses;

namespace RobustGeom.Validation.Judging;

/// <summary>What a solid or a planar result is held against, whatever operation made it.</summary>
/// <param name="Solve">Computes the true result.</param>
/// <param name="Walls">From that result, shapes whose boundaries hold its boundary. No point within the tolerance of them is deep.</param>
/// <param name="Confirms">Whether the independent checker accepts a witness against a result.</param>
internal sealed record Standard<TShape>(Func<TShape> Solve, Func<TShape, IReadOnlyList<TShape>> Walls, Func<Witness, TShape, bool> Confirms)
{
    /// <summary>
    /// For an operation whose checker may turn down a point that is clear of the walls: all the walls that it knows.
    /// They are many, and are searched only if that happens.
    /// </summary>
    public Func<IReadOnlyList<TShape>>? AllWalls { get; init; }
}
