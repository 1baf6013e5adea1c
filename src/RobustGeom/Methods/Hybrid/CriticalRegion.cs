namespace RobustGeom.Methods.Hybrid;

/// <summary>The voxels to be contoured: those in which surfaces meet, and as many more as it takes for every wall to match the input.</summary>
internal sealed class CriticalRegion
{
    private readonly List<Cell> cells = [];
    private readonly HashSet<Site> sites = [];
    private readonly Contour contour;
    private readonly Walls walls;

    public CriticalRegion(Octree octree, Seams seams, Contour contour, Walls walls, CancellationToken cancellation)
    {
        (this.contour, this.walls) = (contour, walls);
        foreach (Cell cell in octree.SharedVoxels().Where(seams.IsCritical)) Add(cell);
        for (int next = 0; next < cells.Count; next++)
        {
            cancellation.ThrowIfCancellationRequested();
            for (int side = 0; side < 6; side++)
            {
                var face = GridFace.Of(cells[next].Corner, side);
                Site neighbour = side % 2 == 0 ? face.Lower : face.Upper;
                if (!Holds(neighbour) && octree.SurfaceVoxel(neighbour) is { } beyond && !walls.Match(face, contour.On(face, cells[next]), beyond)) Add(beyond);
            }
        }
    }

    public IReadOnlyList<Cell> Cells => cells;

    public bool Holds(Site voxel) => sites.Contains(voxel);

    /// <summary>The arcs on a face of a critical voxel, and the loops if it is a wall.</summary>
    public IEnumerable<Arc> ArcsOn(GridFace face, Cell cell) =>
        Holds(face.Lower) && Holds(face.Upper) ? contour.On(face, cell) : contour.On(face, cell).Concat(walls.LoopsOn(face));

    private void Add(Cell cell)
    {
        cells.Add(cell);
        sites.Add(cell.Corner);
    }
}
