using RobustGeom.Booleans;
using RobustGeom.Meshes;
using RobustGeom.Numbers;
using RobustGeom.Support;

namespace RobustGeom.Methods.Epug;

/// <summary>What lies in one material of the first mesh and in one of the second. Null stands for the outside of a mesh.</summary>
internal sealed record OverlayRegion(int? First, int? Second, Mesh Surface, Rational Volume);

/// <summary>The overlay of two meshes of many materials. A material is a closed surface, and holds the places where that winds positively.</summary>
internal sealed class MaterialOverlay
{
    private readonly int firstCount;
    private readonly ShiftedOverlay overlay;
    private readonly Dictionary<int[], List<int>> walls = new(EqualityComparer<int[]>.Create(
        (a, b) => a.AsSpan().SequenceEqual(b),
        materials => materials.Aggregate(0, HashCode.Combine)));

    /// <exception cref="InvalidOperandException">A material, counted through both lists, is not closed or has a shell that meets itself.</exception>
    public MaterialOverlay(IReadOnlyList<Mesh> first, IReadOnlyList<Mesh> second, CancellationToken cancellation = default)
    {
        (firstCount, overlay) = (first.Count, new([first, second], cancellation));
        overlay.ForEachWall((wall, front, back) =>
        {
            cancellation.ThrowIfCancellationRequested();
            int[] before = Materials(front), behind = Materials(back);
            if (before.AsSpan().SequenceEqual(behind)) return;
            Add(behind, wall.P, wall.Q, wall.R);
            Add(before, wall.P, wall.R, wall.Q);
        });
    }

    /// <summary>Every region that has volume, by its first material and then its second, the outside last.</summary>
    /// <exception cref="MaterialsOverlapException">Two materials of one mesh have volume in common.</exception>
    public OverlayRegion[] Measure(CancellationToken cancellation = default)
    {
        KeyValuePair<int[], List<int>>[] cells = [.. walls];
        var measured = new (Mesh Surface, Rational Volume)[cells.Length];
        Work.InBatches(cells.Length, 16, (start, end) =>
        {
            for (int i = start; i < end; i++)
            {
                Mesh surface = Tidying.Of(overlay.Points, [.. cells[i].Value], cancellation);
                measured[i] = (surface, Volume.Of(surface, cancellation));
            }
        }, cancellation);

        // What has no volume at ε = 0 was made by the shifts alone.
        return [.. cells.Zip(measured).Where(cell => cell.Second.Volume.Sign != 0)
            .Select(cell => new OverlayRegion(
                Only(cell.First.Key.Where(material => material < firstCount)),
                Only(cell.First.Key.Where(material => material >= firstCount)) - firstCount,
                cell.Second.Surface,
                cell.Second.Volume))
            .OrderBy(region => (region.First ?? int.MaxValue, region.Second ?? int.MaxValue))];
    }

    private static int? Only(IEnumerable<int> materials) => materials.ToArray() switch
    {
        [] => null,
        [int material] => material,
        [int one, int another, ..] => throw new MaterialsOverlapException(one, another),
    };

    private static int[] Materials(Windings windings)
    {
        List<int> materials = [];
        for (int i = 0; i < windings.Terms.Length; i += 2)
        {
            if (windings.Terms[i + 1] > 0) materials.Add(windings.Terms[i]);
        }

        return [.. materials];
    }

    private void Add(int[] materials, params ReadOnlySpan<int> corners)
    {
        if (materials.Length == 0) return;
        if (!walls.TryGetValue(materials, out List<int>? list)) walls[materials] = list = [];
        list.AddRange(corners);
    }
}
