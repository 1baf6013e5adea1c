using RobustGeom.Intersections;
using RobustGeom.Meshes;
using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Predicates;
using RobustGeom.Spatial;
using RobustGeom.Support;

namespace RobustGeom.Validation.Checking.Surfaces;

/// <summary>Finds the shells of a closed surface with finite corners that face the wrong way, by exact winding numbers.</summary>
internal sealed class InsideOutShells
{
    public const string Message = "A shell faces the wrong way: faces must run counter-clockwise seen from empty space, a cavity's from inside it.";

    private const int SamplesOfCrossedShell = 8;

    // A pass over a part's triangles costs a small share of building its tree, and most solids need a single ray.
    private const int RaysWithoutTree = 4, SmallPart = 64;

    private readonly SurfaceTriangles triangles;

    // The parts that hang together along edges. Each is closed by itself, so it winds round no point outside its box,
    // and a ray need not be tried against a long row of them.
    private readonly Buckets parts;
    private readonly BoxTree partTree;
    private readonly WindingNumbers?[] windings;
    private readonly byte[] rays;
    private readonly List<int> near = [];

    private InsideOutShells(SurfaceTopology topology, SurfaceTriangles triangles, CancellationToken cancellation)
    {
        (this.triangles, parts) = (triangles, Group(topology, triangles, mostFacesOnEdge: int.MaxValue));
        (partTree, windings, rays) = (new(parts.Count, BoxOf, cancellation), new WindingNumbers?[parts.Count], new byte[parts.Count]);
    }

    /// <summary>
    /// Without crossings, the winding number in front of a shell is the same all over it, and must be zero. With crossings it varies,
    /// and overlaps and small inverted folds are the crossings' doing: then only a shell that encloses negative volume is blamed.
    /// </summary>
    public static Tally Find(SurfaceTopology topology, SurfaceTriangles triangles, bool hasCrossings, CancellationToken cancellation)
    {
        Tally wrong = new();
        InsideOutShells surface = new(topology, triangles, cancellation);
        Buckets shells = hasCrossings || !topology.IsCrowded() ? surface.parts : Group(topology, triangles, mostFacesOnEdge: 2);
        for (int shell = 0; shell < shells.Count; shell++)
        {
            cancellation.ThrowIfCancellationRequested();
            int witness = hasCrossings ? surface.FindInverted(shell) : surface.InFrontOf(shells[shell][0]) == 0 ? -1 : shells[shell][0];
            if (witness >= 0) wrong.Add(triangles.CycleOf(witness), cycle => topology.Cycles.AtFaces(cycle));
        }

        return wrong;
    }

    /// <summary>Groups the triangles with area by the connection of their faces across edges.</summary>
    private static Buckets Group(SurfaceTopology topology, SurfaceTriangles triangles, int mostFacesOnEdge)
    {
        FaceCycles cycles = topology.Cycles;
        DisjointSets connected = new(cycles.Count);
        for (int edge = 0; edge < topology.Edges.Count; edge++)
        {
            ReadOnlySpan<int> uses = topology.Edges[edge];
            if (uses.Length > mostFacesOnEdge) continue;
            foreach (int corner in uses[1..]) connected.Union(cycles.CycleOf(uses[0]), cycles.CycleOf(corner));
        }

        int[] groups = new int[triangles.Mesh.FaceCount];
        Dictionary<int, int> numbers = [];
        for (int triangle = 0; triangle < groups.Length; triangle++)
        {
            int root = connected.Find(triangles.CycleOf(triangle));
            groups[triangle] = triangles.IsFlat(triangle) ? -1 : numbers.TryGetValue(root, out int number) ? number : numbers[root] = numbers.Count;
        }

        return new(groups, numbers.Count);
    }

    private int FindInverted(int part)
    {
        for (int at = 0; at < parts[part].Length; at += 1 + (parts[part].Length / SamplesOfCrossedShell))
        {
            if (InFrontOf(parts[part][at]) < 0) return MeshOf(part).SignedVolume().Sign < 0 ? parts[part][at] : -1;
        }

        return -1;
    }

    private int InFrontOf(int triangle)
    {
        ExactPoint a = triangles.Corner(triangle, 0), b = triangles.Corner(triangle, 1), c = triangles.Corner(triangle, 2);
        ExactPoint centroid = Constructions.Centroid(a, b, c);
        int axis = Orientation.ViewAxis(a, b, c, out Sign turn), winding = 0;
        partTree.Search(new(centroid.Rounded, centroid.Rounded), near);
        foreach (int part in near) winding += WindingsOf(part, centroid.Rounded, axis).Along(centroid, axis, (int)turn);
        return winding;
    }

    /// <summary>The part, or at least those of its triangles that the line along an axis through a point can cross.</summary>
    private WindingNumbers WindingsOf(int part, Point3 through, int axis)
    {
        if (parts[part].Length <= SmallPart || rays[part] == RaysWithoutTree) return windings[part] ??= new(MeshOf(part));
        rays[part]++;
        List<int> corners = [];
        foreach (int triangle in parts[part])
        {
            if (Straddles(triangle, (axis + 1) % 3) && Straddles(triangle, (axis + 2) % 3)) corners.AddRange(triangles.Mesh.Face(triangle));
        }

        return new(new Mesh(triangles.Mesh.Points, [.. corners], null));

        // Rounding is monotone, so what is apart in doubles is apart.
        bool Straddles(int triangle, int across)
        {
            double a = triangles.Corner(triangle, 0).Rounded[across], b = triangles.Corner(triangle, 1).Rounded[across];
            double c = triangles.Corner(triangle, 2).Rounded[across], at = through[across];
            return (a <= at || b <= at || c <= at) && (a >= at || b >= at || c >= at);
        }
    }

    private Box BoxOf(int part)
    {
        Point3 first = triangles.Corner(parts[part][0], 0).Rounded;
        Box box = new(first, first);
        foreach (int triangle in parts[part])
        {
            for (int corner = 0; corner < 3; corner++) box = box.Including(triangles.Corner(triangle, corner).Rounded);
        }

        return box;
    }

    private Mesh MeshOf(int part)
    {
        if (parts.Count == 1) return triangles.Mesh;
        List<int> corners = new(3 * parts[part].Length);
        foreach (int triangle in parts[part]) corners.AddRange(triangles.Mesh.Face(triangle));
        return new(triangles.Mesh.Points, [.. corners], null);
    }
}
