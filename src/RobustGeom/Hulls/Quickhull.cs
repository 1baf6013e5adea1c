using RobustGeom.Meshes;
using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Predicates;

namespace RobustGeom.Hulls;

/// <summary>
/// Barber, Dobkin and Huhdanpaa, "The Quickhull Algorithm for Convex Hulls", in space. Doubles choose the next point, and exact signs
/// decide all else. A point sees a face only from strictly above, so no triangle is flat, though neighbours may be coplanar.
/// </summary>
internal sealed class Quickhull
{
    private const int None = -1;

    private readonly ExactPoint[] points;
    private readonly double scale;

    // Each outside point waits in the list of one face that it sees, the highest first.
    private readonly int[] nextOutside;

    // For a vertex of the horizon, the new face whose first edge leaves it.
    private readonly int[] coneFaces;
    private readonly Stack<int> freeFaces = [];
    private readonly Queue<int> waiting = [];
    private readonly List<int> visible = [], horizon = [], cone = [];

    // Face f owns halfedges 3f to 3f + 2.
    private int[] origins = new int[48], twins = new int[48];
    private Face[] faces = new Face[16];
    private int faceCount;

    /// <summary>Builds the hull from four of the points, the last of which lies below the triangle of the others.</summary>
    public Quickhull(ExactPoint[] points, int[] simplex, CancellationToken cancellation)
    {
        (this.points, scale, nextOutside, coneFaces) = (points, ScaleOf(points), new int[points.Length], new int[points.Length]);
        int bottom = NewFace(simplex[0], simplex[1], simplex[2]);
        horizon.AddRange([0, 1, 2]);
        RaiseCone(simplex[3]);
        cone.Add(bottom);
        for (int point = 0; point < points.Length; point++) Assign(point);
        while (waiting.TryDequeue(out int face))
        {
            cancellation.ThrowIfCancellationRequested();
            if (!faces[face].IsGone && faces[face].Outside != None) Add(faces[face].Outside, face);
        }
    }

    /// <summary>As many affinely independent points as there are, and far apart. The fourth lies below the triangle of the others.</summary>
    public static int[] FirstSimplex(ExactPoint[] points)
    {
        if (points.Length == 0) return [];
        double scale = ScaleOf(points);
        int a = Best(i => points[i].Rounded.X, _ => true), b = Best(i => From(a, i).Length, i => points[i] != points[a]);
        if (b == None) return [a];
        int c = Best(i => From(a, b).Cross(From(a, i)).Length, i => !Orientation.AreCollinear(points[a], points[b], points[i]));
        if (c == None) return [a, b];
        Vec3 normal = From(a, b).Cross(From(a, c));
        int d = Best(i => Math.Abs(normal.Dot(From(a, i))), i => Side(i) != Sign.Zero);
        return d == None ? [a, b, c] : Side(d) == Sign.Negative ? [a, b, c, d] : [a, c, b, d];

        Vec3 From(int origin, int i) => ((Vec3)points[i].Rounded - points[origin].Rounded) * scale;
        Sign Side(int i) => Orientation.Of(points[a], points[b], points[c], points[i]);

        int Best(Func<int, double> score, Func<int, bool> isFit)
        {
            var (best, highest) = (None, 0.0);
            for (int i = 0; i < points.Length; i++)
            {
                double value = score(i);
                if ((best == None || value > highest) && isFit(i)) (best, highest) = (i, value);
            }

            return best;
        }
    }

    /// <summary>The vertices at which three or more true edges meet, in the order of the input.</summary>
    public ExactPoint[] ExtremePoints()
    {
        int[] creases = new int[points.Length];
        for (int h = 0; h < 3 * faceCount; h++)
        {
            if (faces[h / 3].IsGone || h > twins[h] || SideOf(h / 3, origins[Next(Next(twins[h]))]) == Sign.Zero) continue;
            creases[origins[h]]++;
            creases[origins[twins[h]]]++;
        }

        return [.. points.Where((_, point) => creases[point] >= 3)];
    }

    public Mesh ToMesh()
    {
        int[] corners = [.. origins.Take(3 * faceCount).Where((_, h) => !faces[h / 3].IsGone)], numbers = new int[points.Length];
        foreach (int corner in corners) numbers[corner] = 1;
        List<ExactPoint> used = [];
        for (int point = 0; point < points.Length; point++)
        {
            if (numbers[point] == 0) continue;
            numbers[point] = used.Count;
            used.Add(points[point]);
        }

        return new([.. used], Array.ConvertAll(corners, corner => numbers[corner]), null);
    }

    private static int Next(int h) => h % 3 == 2 ? h - 2 : h + 1;

    /// <summary>A power of two that keeps the heights from overflow and underflow.</summary>
    private static double ScaleOf(ExactPoint[] points) =>
        Math.ScaleB(1, -Math.Clamp(Math.ILogB(points.Max(point => ((Vec3)point.Rounded).LargestMagnitude)), -1022, 1022));

    private Sign SideOf(int face, int point) =>
        Orientation.Of(points[origins[3 * face]], points[origins[(3 * face) + 1]], points[origins[(3 * face) + 2]], points[point]);

    private Vec3 Between(int from, int to) => ((Vec3)points[to].Rounded - points[from].Rounded) * scale;

    private void Add(int apex, int seen)
    {
        visible.Clear();
        horizon.Clear();
        visible.Add(seen);
        faces[seen].IsGone = true;
        for (int i = 0; i < visible.Count; i++)
        {
            for (int h = 3 * visible[i]; h < (3 * visible[i]) + 3; h++)
            {
                int neighbour = twins[h] / 3;
                if (faces[neighbour].IsGone) continue;
                faces[neighbour].IsGone = SideOf(neighbour, apex) == Sign.Positive;
                if (faces[neighbour].IsGone) visible.Add(neighbour);
                else horizon.Add(twins[h]);
            }
        }

        RaiseCone(apex);
        foreach (int face in visible)
        {
            for (int point = faces[face].Outside, next; point != None; point = next)
            {
                next = nextOutside[point];
                if (point != apex) Assign(point);
            }

            freeFaces.Push(face);
        }
    }

    /// <summary>Joins the apex to the horizon, which is given by the halfedges of the faces that stay.</summary>
    private void RaiseCone(int apex)
    {
        cone.Clear();
        foreach (int h in horizon)
        {
            int from = origins[Next(h)], face = NewFace(from, origins[h], apex);
            (twins[h], twins[3 * face], coneFaces[from]) = (3 * face, h, face);
            cone.Add(face);
        }

        foreach (int face in cone)
        {
            int up = (3 * face) + 1, down = (3 * coneFaces[origins[up]]) + 2;
            (twins[up], twins[down]) = (down, up);
        }
    }

    /// <summary>A point that saw a vanished face, and sees none of the new ones, is inside.</summary>
    private void Assign(int point)
    {
        foreach (int index in cone)
        {
            if (SideOf(index, point) != Sign.Positive) continue;
            ref Face face = ref faces[index];
            double height = face.Normal.Dot(Between(origins[3 * index], point));
            if (face.Outside == None) waiting.Enqueue(index);
            if (face.Outside == None || height > face.Height) (nextOutside[point], face.Outside, face.Height) = (face.Outside, point, height);
            else (nextOutside[point], nextOutside[face.Outside]) = (nextOutside[face.Outside], point);
            return;
        }
    }

    private int NewFace(int a, int b, int c)
    {
        if (!freeFaces.TryPop(out int face)) face = faceCount++;
        if (face == faces.Length)
        {
            Array.Resize(ref faces, 2 * face);
            Array.Resize(ref origins, 6 * face);
            Array.Resize(ref twins, 6 * face);
        }

        (origins[3 * face], origins[(3 * face) + 1], origins[(3 * face) + 2]) = (a, b, c);
        faces[face] = new() { Normal = Between(a, b).Cross(Between(a, c)), Outside = None };
        return face;
    }

    private struct Face
    {
        public Vec3 Normal;
        public double Height;
        public int Outside;
        public bool IsGone;
    }
}
