using RobustGeom.Meshes;
using RobustGeom.Methods.PlaneBsp.Planes;
using RobustGeom.Methods.PlaneBsp.Trees;
using RobustGeom.Minkowski.Convex;
using RobustGeom.Minkowski.Trimming;
using RobustGeom.Points;
using RobustGeom.Spatial;

namespace RobustGeom.Minkowski.Pieces;

/// <summary>
/// Cuts a solid into convex pieces with no volume in common: the inner cells of a binary space partition by the planes of its own faces.
/// Faces at reflex edges go first, so the number of pieces depends on those edges and not on the number of faces.
/// </summary>
internal sealed class ConvexPieces
{
    // A partition that has looked at each triangle this often is not going to be a cheap one.
    private const int VisitsWhenFew = 100;

    private readonly Surface surface;
    private readonly Facet[] facets;
    private readonly Walls walls;

    // The last cell that was seen to hold each triangle.
    private readonly Cell?[] holders;

    private ConvexPieces(Surface surface)
    {
        (this.surface, walls, holders) = (surface, new(Box.OfPoints(surface.Points).Grown(1)), new Cell?[surface.Count]);
        facets = [.. Enumerable.Range(0, surface.Count).Select(triangle => new Facet(surface.Normals[triangle], surface.CornersOf(triangle)))];
    }

    /// <summary>The pieces of a solid that is as clean as the result of a Boolean.</summary>
    public static List<Polytope> Of(Mesh solid, CancellationToken cancellation)
    {
        if (solid.FaceCount == 0) return [];
        if (Convexity.AsPolytope(solid) is { } whole) return [whole];
        int power = Scaling.PowerFor(solid.Points);
        return new ConvexPieces(new(solid.ScaleB(power), cancellation)).Cut(int.MaxValue, long.MaxValue, cancellation)!.ConvertAll(piece => piece.ScaleB(-power));
    }

    /// <summary>The pieces of a solid at a moderate scale, unless there are more than so many, or they are slow to find.</summary>
    public static List<Polytope>? IfFew(Surface surface, int most, CancellationToken cancellation) =>
        new ConvexPieces(surface).Cut(most, (long)VisitsWhenFew * surface.Count, cancellation);

    private static Polytope ToPolytope(List<Side> sides)
    {
        PointSet points = new(2 * sides.Count);
        List<int> corners = [], starts = [0];
        foreach (var (polygon, _, outward) in sides)
        {
            // A section is counter-clockwise from the positive end of its plane's leading axis.
            var cycle = polygon.Sides.Select(side => points.Add(side.Corner.Locate().Reduced()));
            corners.AddRange(outward.Lead > 0 ? cycle : cycle.Reverse());
            starts.Add(corners.Count);
        }

        return new(points.ToArray(), [.. corners], [.. starts], [.. sides.Select(side => side.Outward)]);
    }

    private List<Polytope>? Cut(int mostPieces, long mostVisits, CancellationToken cancellation)
    {
        List<List<Side>> pieces = [];
        Stack<Cell> open = new([new([], [.. facets.Select((facet, triangle) => facet.ToPolygon(triangle))])]);
        while (open.TryPop(out Cell? cell))
        {
            cancellation.ThrowIfCancellationRequested();
            if (pieces.Count + open.Count >= mostPieces || (mostVisits -= cell.Faces.Count) < 0) return null;
            var (front, back) = Split(cell, facets[Splitter(cell)]);

            // A cell with no face in it lies wholly on the side that the splitter shows it.
            if (front.Faces.Count > 0) open.Push(front);
            if (back.Faces.Count > 0) open.Push(back);
            else pieces.Add(back.Sides);
        }

        return pieces.ConvertAll(sides =>
        {
            cancellation.ThrowIfCancellationRequested();
            return ToPolytope(sides);
        });
    }

    private int Splitter(Cell cell)
    {
        foreach (ConvexPolygon face in cell.Faces) holders[face.Triangle] = cell;
        List<ConvexPolygon> atReflex = cell.Faces.FindAll(face =>
        {
            foreach (int other in surface.AcrossReflexEdges(face.Triangle))
            {
                if (other >= 0 && holders[other] == cell) return true;
            }

            return false;
        });
        List<ConvexPolygon> choices = atReflex.Count > 0 ? atReflex : cell.Faces;
        return choices[choices.Count / 2].Triangle;
    }

    private (Cell Front, Cell Back) Split(Cell cell, Facet splitter)
    {
        Plane plane = splitter.Support;
        Cell ahead = new([], []), behind = new([], []);
        foreach (ConvexPolygon face in cell.Faces)
        {
            if (!face.Reaches(plane, -1) && !face.Reaches(plane, 1)) continue;
            var (front, back) = face.Split(plane);
            if (front is not null) ahead.Faces.Add(front);
            if (back is not null) behind.Faces.Add(back);
        }

        ConvexPolygon section = walls.Section(plane);
        foreach (Side side in cell.Sides)
        {
            var (front, back) = side.Polygon.Split(plane);
            if (front is not null) ahead.Sides.Add(side with { Polygon = front });
            if (back is not null) behind.Sides.Add(side with { Polygon = back });
            section = section.Clip(side.Polygon.Support, side.Inward)!;
        }

        ahead.Sides.Add(new(section, 1, -splitter.Normal));
        behind.Sides.Add(new(section, -1, splitter.Normal));
        return (ahead, behind);
    }

    /// <summary>A facet of a cell, the side of its plane that the cell lies on, and the normal that points away from the cell.</summary>
    private readonly record struct Side(ConvexPolygon Polygon, int Inward, Direction Outward);

    /// <summary>A convex region, less any sides on the surrounding box, and the parts of faces that pass through it.</summary>
    private sealed class Cell(List<Side> sides, List<ConvexPolygon> faces)
    {
        public List<Side> Sides { get; } = sides;

        public List<ConvexPolygon> Faces { get; } = faces;
    }
}
