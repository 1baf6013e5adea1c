namespace RobustGeom.Methods.Hybrid;

/// <summary>A cube of the octree, with what is left of the expression there, and the triangles of the operands that still count.</summary>
internal sealed class Cell(Site corner, int side, Formula formula, int[] triangles)
{
    public Site Corner => corner;

    public int Side => side;

    public Formula Formula => formula;

    /// <summary>Sorted, and so grouped by operand.</summary>
    public int[] Triangles => triangles;

    public Cell?[]? Children { get; set; }
}

/// <summary>The adaptive octree. It is split where surfaces share a cell, and further wherever a voxel is asked for.</summary>
internal sealed class Octree
{
    // About two gigabytes in all, with what contouring adds.
    private const int MostCells = 8_000_000;

    private readonly Scene scene;
    private readonly Grid grid;
    private readonly Cell root;
    private readonly CancellationToken cancellation;
    private readonly List<int> met = [];
    private readonly HashSet<int> present = [];

    public Octree(Scene scene, Grid grid, Formula formula, CancellationToken cancellation)
    {
        (this.scene, this.grid, this.cancellation) = (scene, grid, cancellation);
        formula = formula.Given(operand => Array.BinarySearch(scene.Owners, operand) >= 0 ? null : false);
        present.UnionWith(formula.Operands);
        root = new(default, grid.Side, formula, [.. Enumerable.Range(0, scene.Owners.Length).Where(triangle => present.Contains(scene.Owners[triangle]))]);
    }

    public int CellCount { get; private set; }

    /// <summary>The voxels that hold two operands that count, or a place where one meets itself.</summary>
    public IEnumerable<Cell> SharedVoxels()
    {
        Stack<Cell> pending = new([root]);
        while (pending.TryPop(out Cell? cell))
        {
            if (cell.Triangles is not [var first, .., var last] || (scene.Owners[first] == scene.Owners[last] && !scene.Tangles(cell.Triangles).Any())) continue;
            if (cell.Side == 1) yield return cell;
            for (int octant = 0; octant < 8 && cell.Side > 1; octant++) pending.Push(Child(cell, octant));
        }
    }

    /// <summary>The voxel at a site, unless it is known to be wholly inside or outside the result.</summary>
    public Cell? SurfaceVoxel(Site site)
    {
        if ((uint)(site.X | site.Y | site.Z) >= grid.Side) return null;
        Cell cell = root;
        for (int half = cell.Side / 2; half > 0 && !cell.Formula.IsSettled; half /= 2)
        {
            cell = Child(cell, ((site.X & half) == 0 ? 0 : 1) + ((site.Y & half) == 0 ? 0 : 2) + ((site.Z & half) == 0 ? 0 : 4));
        }

        return cell.Formula.IsSettled ? null : cell;
    }

    private Cell Child(Cell parent, int octant)
    {
        int half = parent.Side / 2;
        Site corner = parent.Corner.Moved(0, half * (octant & 1)).Moved(1, half * ((octant >> 1) & 1)).Moved(2, half * (octant >> 2));
        return (parent.Children ??= new Cell?[8])[octant] ??= Make(corner, half, parent.Formula, parent.Triangles);
    }

    private Cell Make(Site corner, int side, Formula formula, int[] candidates)
    {
        cancellation.ThrowIfCancellationRequested();
        if (++CellCount > MostCells)
        {
            throw new InvalidInputException(FormattableString.Invariant(
                $"the octree needs more than {MostCells:N0} cells, as it soon does where surfaces lie along each other; choose a smaller depth"));
        }

        Cube cube = grid.CubeAt(corner, side).Padded;
        met.Clear();
        present.Clear();
        int before = 0, owner = -1;
        foreach (int triangle in candidates)
        {
            if (scene.Owners[triangle] != owner) (owner, before) = (scene.Owners[triangle], before + 1);
            if (!cube.Meets(scene.Corner(triangle, 0), scene.Corner(triangle, 1), scene.Corner(triangle, 2))) continue;
            met.Add(triangle);
            present.Add(owner);
        }

        if (present.Count < before)
        {
            formula = formula.Given(operand => present.Contains(operand) ? null : scene.Winding(operand, cube.Middle.ToPoint()) > 0);
            present.Clear();
            if (!formula.IsSettled) present.UnionWith(formula.Operands);
            met.RemoveAll(triangle => !present.Contains(scene.Owners[triangle]));
        }

        return new(corner, side, formula, [.. met]);
    }
}
