using RobustGeom.Formats;
using RobustGeom.Meshes;
using RobustGeom.Points;

namespace RobustGeom.Bench.Solids;

/// <summary>Makes the operands from real models, and writes them where every program can read them.</summary>
internal sealed class Models(string folder, string scratch)
{
    public Mesh Read(string name) => MeshFile.Read(Path.Combine(folder, name + ".off"));

    public string Save(string name, Mesh mesh)
    {
        string path = Path.Combine(scratch, name + ".off");
        MeshFile.Write(path, mesh);
        return path;
    }

    /// <summary>Writes a line "OP PATH" for each shape. The first line's operation means nothing.</summary>
    public string SaveChain(IEnumerable<(string Operation, string Path)> steps)
    {
        string path = Path.Combine(scratch, "chain.txt");
        File.WriteAllLines(path, steps.Select(step => $"{step.Operation} {step.Path}"));
        return path;
    }

    /// <summary>About x, then y, then z, in degrees.</summary>
    public static Mesh Turned(Mesh mesh, double aboutX, double aboutY, double aboutZ)
    {
        return mesh.Transformed(point =>
        {
            var (x, y, z) = point.Nearest;
            (y, z) = Turn(y, z, aboutX);
            (z, x) = Turn(z, x, aboutY);
            (x, y) = Turn(x, y, aboutZ);
            return new(x, y, z);
        });

        static (double, double) Turn(double u, double v, double degrees)
        {
            var (sine, cosine) = Math.SinCos(double.DegreesToRadians(degrees));
            return ((u * cosine) - (v * sine), (u * sine) + (v * cosine));
        }
    }

    /// <summary>Each triangle cut in four, at the middles of its edges.</summary>
    public static Mesh Quartered(Mesh mesh)
    {
        List<ExactPoint> points = [.. mesh.Points];
        Dictionary<(int, int), int> middles = [];
        List<int> corners = [];
        foreach (int[] t in mesh.Corners.Chunk(3))
        {
            int p = Middle(t[0], t[1]), q = Middle(t[1], t[2]), r = Middle(t[2], t[0]);
            corners.AddRange(t[0], p, r, p, t[1], q, r, q, t[2], p, q, r);
        }

        return Mesh.FromTriangles(points, corners);

        int Middle(int a, int b)
        {
            if (middles.TryAdd((Math.Min(a, b), Math.Max(a, b)), points.Count)) points.Add(Mean(points[a], points[b]));
            return middles[(Math.Min(a, b), Math.Max(a, b))];
        }
    }

    /// <summary>Three triangles in ten cut in three, which makes 1.6 times as many: a tenth of quartering twice.</summary>
    public static Mesh PartlyCut(Mesh mesh)
    {
        List<ExactPoint> points = [.. mesh.Points];
        List<int> corners = [];
        foreach (var (index, t) in mesh.Corners.Chunk(3).Index())
        {
            int centre = points.Count;
            if (index % 10 < 3) points.Add(Mean(points[t[0]], points[t[1]], points[t[2]]));
            corners.AddRange(index % 10 < 3 ? [t[0], t[1], centre, t[1], t[2], centre, t[2], t[0], centre] : t);
        }

        return Mesh.FromTriangles(points, corners);
    }

    private static ExactPoint Mean(params ExactPoint[] points) =>
        new(points.Average(p => p.Nearest.X), points.Average(p => p.Nearest.Y), points.Average(p => p.Nearest.Z));
}
