namespace RobustGeom.PlaneMaps;

/// <summary>The kinds of cell of a plane map.</summary>
public enum CellKind
{
    /// <summary>A vertex.</summary>
    Vertex,

    /// <summary>An edge without its ends.</summary>
    Edge,

    /// <summary>A face without its boundary.</summary>
    Face,
}

/// <summary>A vertex, an open edge or an open face of a plane map. Every point lies in exactly one.</summary>
/// <param name="Kind">Which of the three.</param>
/// <param name="Index">Its number among those of its kind.</param>
public readonly record struct Cell(CellKind Kind, int Index)
{
    internal static Cell Vertex(int index) => new(CellKind.Vertex, index);

    internal static Cell Edge(int index) => new(CellKind.Edge, index);

    internal static Cell Face(int index) => new(CellKind.Face, index);
}
