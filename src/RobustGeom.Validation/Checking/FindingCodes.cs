namespace RobustGeom.Validation.Checking;

/// <summary>The codes that a shape from a file can get. A bad index is not among them, since the readers refuse it.</summary>
internal static class FindingCodes
{
    public static IReadOnlyList<string> Solid { get; } =
    [
        "non-finite", "degenerate-face", "duplicate-face", "open-edge", "non-manifold-edge", "non-manifold-vertex",
        "inconsistent-orientation", "inside-out", "self-intersection",
    ];

    public static IReadOnlyList<string> Planar { get; } =
    [
        "non-finite", "too-few-points", "unclosed-ring", "self-intersection", "ring-self-touch", "hole-outside-shell",
        "nested-holes", "nested-shells", "disconnected-interior",
    ];

    public static IReadOnlyList<string> All { get; } = [.. Solid.Union(Planar), .. DegeneracyCheck.InherentCodes];
}
