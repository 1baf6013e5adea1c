using RobustGeom.Intersections;
using RobustGeom.Spatial;

namespace RobustGeom.Rounding;

/// <summary>
/// The flat triangles and the pairs that cross in a surface, kept up to date as it is edited.
/// They only steer the repair: whether it succeeded is decided afresh, on the whole surface.
/// </summary>
internal sealed class Defects
{
    // A flat triangle hides its crossings, so it must count for more than one.
    private const int FlatWeight = 2;

    private const int MarginInUlps = 32;

    private static readonly List<int> None = [];

    private readonly EditableSurface surface;
    private readonly FloatGrid grid;
    private readonly List<List<int>?> partners;
    private readonly List<int> near = [], suspects = [];
    private readonly List<(int, int)> found = [];
    private readonly List<(Box Box, int Axis)> views = [];
    private Box? searched;

    public Defects(EditableSurface surface, FloatGrid grid, List<(int First, int Second)> crossings)
    {
        (this.surface, this.grid, partners) = (surface, grid, [.. new List<int>?[surface.Count]]);
        foreach (var (first, second) in crossings) Link(first, second);
        Weight = crossings.Count;
        for (int triangle = 0; triangle < surface.Count; triangle++) Weight += surface[triangle].IsFlat ? FlatWeight : 0;
    }

    /// <summary>How bad the surface is. Zero when it is clean.</summary>
    public int Weight { get; private set; }

    public List<int> PartnersOf(int triangle) => partners[triangle] ?? None;

    public bool Spoil(int triangle) => PartnersOf(triangle).Count > 0 || surface[triangle] is { IsFlat: true, Heirs: null };

    /// <summary>Makes the edit if it lowers the weight, or keeps it level where that will do.</summary>
    public bool TryMake(Edit edit, bool levelWillDo)
    {
        int before = 0;
        suspects.Clear();
        foreach (int triangle in edit.Removed)
        {
            before += surface[triangle].IsFlat ? FlatWeight : 0;
            foreach (int partner in PartnersOf(triangle))
            {
                bool goesToo = edit.Removed.Contains(partner);
                if (!goesToo || partner < triangle) before++;
                if (!goesToo && !suspects.Contains(partner)) suspects.Add(partner);
            }
        }

        if (WeightAfter(edit, levelWillDo ? before + 1 : before) is not { } flat) return false;
        Weight += flat + found.Count - before;
        foreach (int triangle in edit.Removed)
        {
            foreach (int partner in PartnersOf(triangle)) partners[partner]!.Remove(triangle);
            partners[triangle] = null;
        }

        surface.Replace(edit.Removed, edit.Added);
        partners.AddRange(new List<int>?[edit.Added.Count]);
        foreach (var (first, second) in found) Link(first, second);
        searched = null;
        return true;
    }

    private void Link(int first, int second)
    {
        (partners[first] ??= []).Add(second);
        (partners[second] ??= []).Add(first);
    }

    /// <summary>Finds the new triangles' crossings, and gives the weight of the flat ones. Null as soon as the two reach the limit.</summary>
    private int? WeightAfter(Edit edit, int limit)
    {
        found.Clear();
        views.Clear();
        int flat = 0;
        foreach (Corners corners in edit.Added)
        {
            views.Add((corners.BoxIn(surface.Points), corners.ViewAxis(surface.Points)));
            flat += views[^1].Axis < 0 ? FlatWeight : 0;
        }

        limit -= flat;
        if (limit <= 0) return null;

        // Most edits fail, and mostly on the triangles that were crossed before.
        foreach (int suspect in suspects)
        {
            if (!Cross(edit, surface[suspect].Corners, surface[suspect].Box, suspect, views.Count, limit)) return null;
        }

        for (int i = 1; i < views.Count; i++)
        {
            if (views[i].Axis >= 0 && !Cross(edit, edit.Added[i], views[i].Box, surface.Count + i, i, limit)) return null;
        }

        foreach (int other in Near())
        {
            EditableSurface.Face face = surface[other];
            if (face.IsFlat || edit.Removed.Contains(other) || suspects.Contains(other)) continue;
            if (!Cross(edit, face.Corners, face.Box, other, views.Count, limit)) return null;
        }

        return flat;
    }

    /// <summary>Tests a triangle against the first few new ones, and tells whether the crossings are still under the limit.</summary>
    private bool Cross(Edit edit, Corners other, in Box box, int number, int count, int limit)
    {
        for (int i = 0; i < count; i++)
        {
            if (views[i].Axis < 0 || !views[i].Box.Meets(box)) continue;
            if (!Triangles.Clash(surface.Points, edit.Added[i], views[i].Axis, other)) continue;
            found.Add((surface.Count + i, number));
            if (found.Count >= limit) return false;
        }

        return true;
    }

    /// <summary>The triangles round the new ones. Edits that are tried in a row share one search.</summary>
    private List<int> Near()
    {
        if (views.Count == 0) return None;
        Box all = views[0].Box;
        foreach (var (box, _) in views) all = all.Including(box.Min).Including(box.Max);
        if (searched is { } last && last.Including(all.Min).Including(all.Max) == last) return near;
        double margin = Math.ScaleB(MarginInUlps, grid.UlpExponent(all.Size()));
        searched = all.Grown(margin / 2);
        surface.Search(all.Grown(margin), near);
        return near;
    }
}
