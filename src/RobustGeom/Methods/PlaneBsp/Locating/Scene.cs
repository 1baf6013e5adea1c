using RobustGeom.Booleans;
using RobustGeom.Meshes;
using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Predicates;
using RobustGeom.Spatial;

namespace RobustGeom.Methods.PlaneBsp.Locating;

/// <summary>The triangles of all the operands, less the flat ones, on one set of points and at a scale that suits the predicates.</summary>
internal sealed class Scene
{
    // With more bits than this, hardly a plane has coefficients that doubles hold.
    private const int GridBits = 26;

    // For each triangle, the signs of the three components of its normal.
    private readonly List<int> turns = [];

    public Scene(IReadOnlyList<Mesh> operands, CancellationToken cancellation)
    {
        PointSet distinct = new(operands.Sum(mesh => mesh.Points.Length));
        int[][] welded = [.. operands.Select((mesh, operand) => Weld(mesh, operand, distinct, cancellation))];
        ExactPoint[] given = distinct.ToArray();
        (OperandCount, Power) = (operands.Count, PowerFor(given));
        Points = Power == 0 ? given : Array.ConvertAll(given, point => point.ScaleB(Power));
        List<int> corners = [];
        for (int operand = 0; operand < welded.Length; operand++)
        {
            for (int at = 0; at < welded[operand].Length; at += 3)
            {
                cancellation.ThrowIfCancellationRequested();
                ReadOnlySpan<int> triangle = welded[operand].AsSpan(at, 3);
                var (a, b, c) = (Points[triangle[0]], Points[triangle[1]], Points[triangle[2]]);
                ReadOnlySpan<int> normal = [(int)Orientation.Along(0, a, b, c), (int)Orientation.Along(1, a, b, c), (int)Orientation.Along(2, a, b, c)];
                if (normal is [0, 0, 0]) continue;
                corners.AddRange(triangle);
                turns.AddRange(normal);
                Operands.Add(operand);
            }
        }

        (Corners, Boxes) = ([.. corners], new Box[Count]);
        for (int t = 0; t < Count; t++) Boxes[t] = Box.Around(Point(t, 0).Rounded, Point(t, 1).Rounded, Point(t, 2).Rounded);
    }

    public int OperandCount { get; }

    /// <summary>The points are those given times 2 to this power.</summary>
    public int Power { get; }

    public ExactPoint[] Points { get; }

    public int[] Corners { get; }

    public List<int> Operands { get; } = [];

    /// <summary>Boxes of rounded points. Rounding is monotone, so whatever meets has boxes that meet.</summary>
    public Box[] Boxes { get; }

    public int Count => Operands.Count;

    public ref readonly ExactPoint Point(int triangle, int corner) => ref Points[Corners[(3 * triangle) + corner]];

    /// <summary>The sign of one component of a triangle's normal.</summary>
    public int Turn(int triangle, int axis) => turns[(3 * triangle) + axis];

    /// <summary>The first axis along which a triangle is not seen edge on.</summary>
    public int LeadingAxis(int triangle) => Turn(triangle, 0) != 0 ? 0 : Turn(triangle, 1) != 0 ? 1 : 2;

    /// <summary>As <see cref="LeadingAxis"/>, but the axis that shows the most area, as far as doubles tell.</summary>
    public int ViewAxis(int triangle) => Orientation.ViewAxis(Point(triangle, 0), Point(triangle, 1), Point(triangle, 2), out _);

    private static int[] Weld(Mesh mesh, int operand, PointSet distinct, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        int[] numbers = new int[mesh.Points.Length];
        Array.Fill(numbers, -1);
        foreach (int vertex in mesh.Corners)
        {
            if (!mesh.HasVertex(vertex)) throw new InvalidOperandException(operand, FormattableString.Invariant($"a face uses vertex {vertex}, but there are {numbers.Length} vertices"));
            if (!mesh.Points[vertex].IsFinite) throw new InvalidOperandException(operand, $"vertex {vertex} is not finite: {mesh.Points[vertex]}");
            if (numbers[vertex] < 0) numbers[vertex] = distinct.Add(mesh.Points[vertex]);
        }

        int[] corners = Array.ConvertAll(mesh.Triangulated().Corners, vertex => numbers[vertex]);
        var open = new EdgeRings(corners).Unbalanced();
        return open.Count == 0 ? corners : throw new InvalidOperandException(
            operand,
            $"the surface is not closed: {open.Count} edges are not used equally in both directions, such as the edge from {distinct[open[0].From].Nearest} to {distinct[open[0].To].Nearest}");
    }

    /// <summary>Makes the points of a coarse grid integers, for the fixed-width path, and brings very large or small points near 1, for the filters.</summary>
    internal static int PowerFor(ExactPoint[] points)
    {
        int top = int.MinValue, unit = int.MaxValue;
        foreach (ExactPoint point in points)
        {
            for (int axis = 0; axis < 3; axis++)
            {
                Dyadic numerator = point.Numerator(axis);
                if (numerator.Sign != 0) (top, unit) = (Math.Max(top, numerator.Estimate().Scale - point.Weight.Estimate().Scale), Math.Min(unit, numerator.Exponent));
            }
        }

        if (top == int.MinValue) return 0;
        if (top - unit < GridBits && Array.TrueForAll(points, point => point.IsDouble)) return -unit;
        return Math.Abs(top) < GridBits ? 0 : -top;
    }
}
