using RobustGeom.Booleans;
using RobustGeom.Intersections;
using RobustGeom.Meshes;
using RobustGeom.Points;

namespace RobustGeom.Methods.Epug;

/// <summary>
/// Makes the meshes that the paper asks for, here called layers: closed, with one triangle for a wall between two materials,
/// and with no two triangles that intersect. Shells that touch or overlap go to different layers, and so get different shifts.
/// </summary>
internal static class Layers
{
    /// <summary>The layers of one mesh, whose materials are numbered from <paramref name="first"/>. Usually there is just one.</summary>
    /// <exception cref="InvalidOperandException">A material is not closed, or has a shell that meets itself.</exception>
    public static Soup[] Of(IReadOnlyList<Mesh> materials, int first, CancellationToken cancellation)
    {
        Soup whole = Weld(materials);
        whole.RequireClosed();
        if (materials is [{ IsResolved: true }] || whole.Index.FindContacts(0, cancellation).Count == 0) return [whole];

        (int Material, Mesh Surface)[] shells =
            [.. materials.SelectMany((mesh, material) => Shells.Of(mesh.Triangulated(), cancellation).Select(shell => (first + material, shell)))];
        int[] colours = Colour(shells, cancellation);
        return [.. shells.Index().GroupBy(shell => colours[shell.Index], shell => shell.Item).Select(layer =>
        {
            var parts = layer.ToLookup(shell => shell.Material, shell => shell.Surface);
            return Weld([.. Enumerable.Range(first, materials.Count).Select(material => Mesh.Concat(parts[material]))]);
        })];

        // A soup numbers its operands from 0, so empty ones stand in for the materials of earlier meshes.
        Soup Weld(IReadOnlyList<Mesh> meshes) => new([.. Enumerable.Repeat(Mesh.Empty, first), .. meshes], cancellation);
    }

    /// <summary>Gives each shell the lowest layer in which it meets no earlier shell.</summary>
    private static int[] Colour((int Material, Mesh Surface)[] shells, CancellationToken cancellation)
    {
        Mesh all = Mesh.Concat(shells.Select(shell => shell.Surface)).Welded();
        int[] shellOf = [.. shells.SelectMany((shell, index) => Enumerable.Repeat(index, shell.Surface.FaceCount))];
        HashSet<int>[] earlier = [.. shells.Select(_ => new HashSet<int>())];
        foreach (var (low, high) in SelfIntersections.Find(all, cancellation))
        {
            Corners a = Corners.Of(all.Corners, low), b = Corners.Of(all.Corners, high);
            if (a.Has(b.P) && a.Has(b.Q) && a.Has(b.R)) continue;
            if (shellOf[low] == shellOf[high])
            {
                throw new InvalidOperandException(
                    shells[shellOf[low]].Material,
                    $"epug cannot take a shell that meets itself, as the triangles {Describe(all.Points, a)} and {Describe(all.Points, b)} do; "
                    + "a Boolean by the method exact resolves that");
            }

            earlier[shellOf[high]].Add(shellOf[low]);
        }

        int[] colours = new int[shells.Length];
        for (int shell = 0; shell < shells.Length; shell++)
        {
            HashSet<int> taken = [.. earlier[shell].Select(other => colours[other])];
            while (taken.Contains(colours[shell])) colours[shell]++;
        }

        return colours;
    }

    private static string Describe(ExactPoint[] points, Corners t) => $"[{points[t.P].Nearest} {points[t.Q].Nearest} {points[t.R].Nearest}]";
}
