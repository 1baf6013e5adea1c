using RobustGeom.Booleans;
using RobustGeom.Intersections;
using RobustGeom.Meshes;
using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Predicates;
using RobustGeom.Spatial;

namespace RobustGeom.Methods.Hybrid;

/// <summary>All the operands' triangles of nonzero area in one list, scaled by a power of two so that the largest coordinate is near 1.</summary>
internal sealed class Scene
{
    private readonly WindingNumbers[] windings;
    private readonly Vec3[] normals;
    private readonly List<int>?[] tangles;

    /// <exception cref="InvalidOperandException">An operand is not closed, or a face uses a missing or non-finite vertex.</exception>
    public Scene(IReadOnlyList<Mesh> operands, CancellationToken cancellation)
    {
        for (int operand = 0; operand < operands.Count; operand++) RequireValid(operands[operand], operand, cancellation);
        (Bounds, Exponent) = FrameOf(operands);
        Mesh[] meshes = [.. operands.Select(Prepared)];
        Mesh all = Mesh.Concat(meshes);
        (Points, CornerList) = (all.Points, all.Corners);
        Owners = [.. meshes.SelectMany((mesh, operand) => Enumerable.Repeat(operand, mesh.FaceCount))];
        (normals, tangles) = (new Vec3[Owners.Length], new List<int>?[Owners.Length]);
        windings = Array.ConvertAll(meshes, mesh => new WindingNumbers(mesh));
        for (int operand = 0, first = 0; operand < meshes.Length; first += meshes[operand++].FaceCount)
        {
            var branching = SharedEdges.Of(meshes[operand].Corners).Where(edge => edge.Count > 2).Select(edge => (edge[0] / 3, edge[1] / 3));
            foreach (var (one, other) in SelfIntersections.Find(meshes[operand], cancellation).Concat(branching)) (tangles[first + one] ??= []).Add(first + other);
        }
    }

    public Box Bounds { get; }

    /// <summary>The operands are this scene times two to this power.</summary>
    public int Exponent { get; }

    public ExactPoint[] Points { get; }

    public int[] CornerList { get; }

    /// <summary>The operand of each triangle, in increasing order.</summary>
    public int[] Owners { get; }

    public Corners this[int triangle] => Corners.Of(CornerList, triangle);

    public static (Box Bounds, int Exponent) FrameOf(IReadOnlyList<Mesh> operands)
    {
        var used = operands.SelectMany(mesh => mesh.Corners.Distinct().Select(vertex => mesh.Points[vertex])).DefaultIfEmpty().ToList();
        int exponent = Math.ILogB(Math.Max(used.Max(point => ((Vec3)point.Nearest).LargestMagnitude), double.Epsilon));
        return (used.Aggregate(Box.Nothing, (box, point) => box.Including(point.ScaleB(-exponent).Nearest)), exponent);
    }

    public Vec3 Corner(int triangle, int corner) => Points[CornerList[(3 * triangle) + corner]].Nearest;

    public Vec3? PointOn(int triangle, Cube cube) => cube.PointOn(Corner(triangle, 0), Corner(triangle, 1), Corner(triangle, 2));

    /// <summary>The unit normal, which is accurate even for a sliver.</summary>
    public Vec3 Normal(int triangle)
    {
        if (normals[triangle] != default) return normals[triangle];
        using var scope = Scratch.Open();
        var (p, q, r) = this[triangle];
        Vec3 direction = Constructions.Normal(Points[p], Points[q], Points[r]).Direction();
        return normals[triangle] = direction / direction.Length;
    }

    /// <summary>The pairs, among sorted triangles, in which an operand crosses or touches itself.</summary>
    public IEnumerable<(int First, int Second)> Tangles(int[] triangles)
    {
        foreach (int first in triangles)
        {
            if (tangles[first] is not { } others) continue;
            foreach (int second in others)
            {
                if (Array.BinarySearch(triangles, second) >= 0) yield return (first, second);
            }
        }
    }

    public int Winding(int operand, in ExactPoint point) => windings[operand].At(point);

    public bool Contains(Formula formula, Vec3 point) => formula.Holds(operand => Winding(operand, point.ToPoint()) > 0);

    /// <summary>For a point inside a triangle: 1 if the result lies just behind it alone, -1 if just in front of it alone, and otherwise 0.</summary>
    public int Facing(Formula formula, int triangle, ExactPoint point)
    {
        var (p, q, r) = this[triangle];
        int axis = Orientation.ViewAxis(Points[p], Points[q], Points[r], out Sign turn);
        return Beyond(-(int)turn) - Beyond((int)turn);

        int Beyond(int direction) => formula.Holds(operand => windings[operand].Along(point, axis, direction) > 0) ? 1 : 0;
    }

    private static void RequireValid(Mesh mesh, int operand, CancellationToken cancellation)
    {
        try
        {
            new Soup([mesh], cancellation).RequireClosed();
        }
        catch (InvalidOperandException error)
        {
            throw new InvalidOperandException(operand, error.Cause);
        }

        foreach (int vertex in mesh.Corners)
        {
            if (!((ExactPoint)mesh.Points[vertex].Nearest).IsFinite) throw new InvalidOperandException(operand, $"vertex {vertex} is beyond the range of doubles");
        }
    }

    // Where a flat triangle closed a T-junction, its neighbours are found to touch.
    private Mesh Prepared(Mesh operand)
    {
        Mesh mesh = operand.Triangulated();
        PointSet points = new(mesh.Points.Length);
        int[] renamed = Array.ConvertAll(mesh.Points, point => point.IsFinite ? points.Add(point.ScaleB(-Exponent)) : -1);
        List<int> corners = new(mesh.Corners.Length);
        for (int triangle = 0; triangle < mesh.FaceCount; triangle++)
        {
            var (p, q, r) = Corners.Of(mesh.Corners, triangle);
            if (!Orientation.AreCollinear(points[renamed[p]], points[renamed[q]], points[renamed[r]])) corners.AddRange(renamed[p], renamed[q], renamed[r]);
        }

        return new(points.ToArray(), [.. corners], null);
    }
}
