using RobustGeom.Validation.Witnesses;

namespace RobustGeom.Validation.Judging;

/// <summary>What a solid or a planar result is held against, whatever operation made it.</summary>
/// <param name="Solve">Computes the true result.</param>
/// <param name="Walls">From that result, shapes whose boundaries hold its boundary. No point within the tolerance of them is deep.</param>
/// <param name="Confirms">Whether the independent checker accepts a witness against a result.</param>
internal sealed record Standard<TShape>(Func<TShape> Solve, Func<TShape, IReadOnlyList<TShape>> Walls, Func<Witness, TShape, bool> Confirms)
{
    /// <summary>All that keeps a point from being deep, where that is much more than the walls. It is searched only if the checker turns a point down.</summary>
    public Func<IReadOnlyList<TShape>>? AllWalls { get; init; }
}
