using RobustGeom.Intersections;

namespace RobustGeom.Rounding;

/// <summary>Triangles to take out of a surface, and others with the same outline to put in, so that it stays closed.</summary>
internal sealed class Edit(EditableSurface surface)
{
    public List<int> Removed { get; } = [];

    public List<Corners> Added { get; } = [];

    /// <summary>Moves whole fans from the vertex at which their triangles start to another, which may be new.</summary>
    public Edit Move(List<Corners> fans, int target)
    {
        Start();
        foreach (Corners triangle in fans) Removed.Add(surface.Find(triangle, except: Removed));
        foreach (Corners triangle in fans) Add(triangle with { P = target });
        return this;
    }

    /// <summary>Bends the edge ab, in all its triangles, to pass through a vertex.</summary>
    public Edit Bend(int a, int b, int vertex)
    {
        Start();
        Removed.AddRange(surface.Star(a).Where(triangle => surface[triangle].Corners.Has(b)));
        for (int i = 0, count = Removed.Count; i < count; i++)
        {
            Add(surface[Removed[i]].Corners.Replacing(a, vertex));
            Add(surface[Removed[i]].Corners.Replacing(b, vertex));
        }

        return this;
    }

    /// <summary>Swaps the triangles abc and bad for the two on the edge cd.</summary>
    public Edit Flip(int first, int second, Corners abc, int d)
    {
        Start();
        Removed.AddRange(first, second);
        Add(abc with { Q = d });
        Add(abc with { P = d });
        return this;
    }

    /// <summary>How many more fans than vertices the surface would have: positive if the edit pinches it, negative if it undoes a pinch.</summary>
    public int Pinches()
    {
        int change = 0;
        foreach (int vertex in Removed.Select(triangle => surface[triangle].Corners).Concat(Added).SelectMany(Triangles.Vertices).Distinct())
        {
            List<Corners> after = [.. surface.Around(vertex), .. Added.Where(triangle => triangle.Has(vertex)).Select(triangle => triangle.From(vertex))];
            foreach (int triangle in Removed)
            {
                if (surface[triangle].Corners.Has(vertex)) after.Remove(surface[triangle].Corners.From(vertex));
            }

            change += Fans.Extra(after) - Fans.Extra(surface.Around(vertex));
        }

        return change;
    }

    private void Start()
    {
        Removed.Clear();
        Added.Clear();
    }

    /// <summary>A triangle that has lost a corner goes, and one that meets its opposite takes that with it.</summary>
    private void Add(Corners corners)
    {
        if (!corners.HasThreeCorners()) return;
        if (Added.Remove(corners.Reversed.FromLowest())) return;
        if (surface.Find(corners.Reversed, except: Removed) is >= 0 and var opposite) Removed.Add(opposite);
        else Added.Add(corners.FromLowest());
    }
}
