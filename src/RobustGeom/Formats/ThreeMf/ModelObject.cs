using RobustGeom.Formats.Scenes;
using RobustGeom.Points;

namespace RobustGeom.Formats.ThreeMf;

/// <summary>An <c>object</c> of a model part, or the <c>build</c>, whose items are like components.</summary>
internal sealed class ModelObject(string part, int line)
{
    public string Part => part;

    public int Line => line;

    public bool HasShape { get; set; }

    public List<ExactPoint> Points { get; } = [];

    public List<int> Corners { get; } = [];

    public List<(string Part, long Id, Placement Placement, int Line)> Components { get; } = [];

    /// <summary>The name of an extension's element that would add to the shape, such as <c>beamlattice</c>.</summary>
    public string? Unread { get; set; }

    /// <summary>What to tell the user if the object is built.</summary>
    public string? Note { get; init; }
}
