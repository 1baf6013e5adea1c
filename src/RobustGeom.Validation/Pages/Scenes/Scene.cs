using RobustGeom.Meshes;
using RobustGeom.Points;
using RobustGeom.Polygons;

namespace RobustGeom.Validation.Pages.Scenes;

/// <summary>What a layer or a mark stands for, which chooses its colour.</summary>
internal enum Role
{
    First,
    Second,
    Result,
    Truth,
    Witness,
    Defect,
    Point,
}

/// <summary>What the viewer shows: named layers, in panels that share a camera, and marks that appear in every panel. All of it is exact.</summary>
/// <param name="dimension">2 or 3. A planar scene lies at z = 0.</param>
internal sealed class Scene(int dimension)
{
    public int Dimension => dimension;

    public List<Panel> Panels { get; } = [];

    public List<Mark> Marks { get; } = [];

    /// <summary>Points that the first view must hold besides the first panel.</summary>
    public List<ExactPoint> InView { get; } = [];

    /// <summary>The place that the viewer can go to, and where it keeps its precision.</summary>
    public Focus? Focus { get; set; }

    /// <summary>Places that the reader can choose from, to go to instead of the focus.</summary>
    public List<Focus> Stops { get; } = [];
}

/// <summary>One picture of a scene. The first view fits the first panel.</summary>
internal sealed record Panel(string Name, string Remark, IReadOnlyList<Layer> Layers);

/// <summary>A labelled point. The marks of one group are switched on and off together.</summary>
internal sealed record Mark(string Label, string Group, Role Role, ExactPoint At);

internal sealed record Focus(string Name, IReadOnlyList<ExactPoint> Points);

/// <summary>A shape that can be switched on and off. It may be malformed: what has no place is left out of the picture.</summary>
internal sealed record Layer(string Name, Role Role)
{
    public Mesh Surface { get; init; } = Mesh.Empty;

    /// <summary>Whether the surface is meant to enclose something, so that its faces have a back.</summary>
    public bool IsSolid { get; init; }

    /// <summary>Its polygons are filled, and its lines are not.</summary>
    public PlanarShape Shape { get; init; } = PlanarShape.Empty;

    /// <summary>Chains of edges, in the plane or in space, which are drawn over everything else.</summary>
    public IReadOnlyList<ExactPoint[]> Strokes { get; init; } = [];

    /// <summary>The number of curves that the shape and the strokes stand for, if they do.</summary>
    public int Curves { get; init; }

    public IEnumerable<ExactPoint> Points => Surface.Points.Concat(Shape.Vertices.Select(point => point.Lifted)).Concat(Strokes.SelectMany(chain => chain));
}
