using RobustGeom.Points;

namespace RobustGeom.Validation.Fuzzing;

/// <summary>A vertex, an edge or a triangle of an operand, as indices of its points. Spare corners repeat the last one.</summary>
internal readonly record struct Cell(int Dimension, int A, int B, int C)
{
    public int this[int corner] => corner == 0 ? A : corner == 1 ? B : C;

    /// <summary>Every cell of an operand. An edge between two triangles comes once.</summary>
    public static List<Cell> AllOf(Operand operand)
    {
        List<Cell> cells = [];
        if (operand is SolidOperand { Mesh: var mesh })
        {
            int[] corners = mesh.Triangulated().Corners;
            cells.AddRange(corners.Distinct().Select(vertex => new Cell(0, vertex, vertex, vertex)));
            HashSet<long> edges = new(corners.Length / 2);
            for (int at = 0; at < corners.Length; at++)
            {
                int from = corners[at], to = corners[at % 3 == 2 ? at - 2 : at + 1];
                if (edges.Add(((long)Math.Min(from, to) * mesh.Points.Length) + Math.Max(from, to))) cells.Add(new(1, from, to, to));
                if (at % 3 == 0) cells.Add(new(2, from, to, corners[at + 2]));
            }

            return cells;
        }

        int start = 0;
        foreach (var ring in ((PlanarOperand)operand).Shape.Rings)
        {
            for (int at = start; at < start + ring.Length - 1; at++) cells.AddRange(new Cell(0, at, at, at), new Cell(1, at, at + 1, at + 1));
            start += ring.Length;
        }

        return cells;
    }

    public ExactPoint[] CornersIn(ExactPoint[] points) => Dimension switch
    {
        0 => [points[A]],
        1 => [points[A], points[B]],
        _ => [points[A], points[B], points[C]],
    };
}
