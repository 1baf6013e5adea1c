using RobustGeom.Points;
using RobustGeom.Validation.Generators;

namespace RobustGeom.Validation.Fuzzing;

/// <summary>A shape that was moved into contact, not yet rounded or checked.</summary>
/// <param name="Shape">The shape.</param>
/// <param name="Pinned">Its vertices that make the contact.</param>
/// <param name="Away">The direction that parts it from the other shape, if the two lie side by side, and otherwise zero.</param>
internal sealed record Snapped(Operand Shape, ExactPoint[] Pinned, Vec3 Away = default)
{
    public Snapped Shifted(Vec3 offset) => new(Shape.Moved(p => p + offset), [.. Pinned.Select(pin => (ExactPoint)(pin.Nearest + offset).ToPoint())], Away);
}

/// <summary>Brings one shape into a chosen contact with another. It works in doubles: where those cannot hold the place, the result is a near miss.</summary>
internal static class Snapping
{
    /// <summary>Slides or shears the whole guest, or drags a few of its vertices. Null when the draw would flatten it or turn it inside out.</summary>
    public static Snapped? Snap(Operand host, Operand guest, ContactKinds contact, Dice dice)
    {
        var (guestDimension, hostDimension) = contact switch
        {
            ContactKinds.VertexVertex => (0, 0),
            ContactKinds.VertexEdge => (0, 1),
            ContactKinds.VertexFace => (0, 2),
            ContactKinds.EdgeEdge or ContactKinds.Collinear => (1, 1),
            ContactKinds.EdgeInFace => (1, 2),
            _ => (2, 2),
        };
        List<Cell> targets = CellsOf(host, hostDimension), cells = CellsOf(guest, guestDimension);

        // Shapes that touch without overlapping would be rare if they were left to chance.
        Vec3 away = Axis(dice.Below(host.Dimension)) * dice.Pick(-1, 1);
        (targets, cells, away) = dice.OneIn(2) && Outermost(host, targets, away) is [_, ..] top && Outermost(guest, cells, -away) is [_, ..] bottom
            ? (top, bottom, away)
            : (targets, cells, default);

        ExactPoint[] onto = AnyOf(targets, dice).CornersIn(host.Points);
        var parallel = contact == ContactKinds.EdgeEdge || guestDimension == 0 ? cells : cells.FindAll(cell => IsParallel(cell.CornersIn(guest.Points), onto));
        if (parallel.Count > 0 && (contact == ContactKinds.EdgeEdge || !dice.OneIn(4)))
        {
            ExactPoint[] corners = AnyOf(parallel, dice).CornersIn(guest.Points);

            // Two shifts put a vertex exactly in its place, where their rounded sum would not.
            return new Snapped(guest, corners, away).Shifted(-Inside(corners, dice)).Shifted(Inside(onto, dice));
        }

        ExactPoint[] moved = AnyOf(cells, dice).CornersIn(guest.Points);
        ExactPoint[] places = Places(onto, moved.Length, dice);
        Func<Vec3, Vec3>? map = dice.OneIn(guestDimension == 0 ? 2 : 4) ? Shift(moved[0], places[0], dice) : Shear(moved, places);
        return map is null ? null
            : new(guest.Transformed(point => Array.IndexOf(moved, point) is >= 0 and var at ? places[at] : map(point.Nearest).ToPoint()), places, away);
    }

    /// <summary>Leaves the other vertices where they are, or brings them part of the way, so that the shape is bent.</summary>
    private static Func<Vec3, Vec3> Shift(ExactPoint from, ExactPoint to, Dice dice)
    {
        Vec3 offset = ((Vec3)to.Nearest - from.Nearest) * dice.Pick(0, 0.75, 0.875);
        return p => p + offset;
    }

    /// <summary>An affine map that takes the corners to the places, as one shear for each, which leaves those before it where they are.</summary>
    private static Func<Vec3, Vec3>? Shear(ExactPoint[] corners, ExactPoint[] places)
    {
        Vec3 from = corners[0].Nearest, to = places[0].Nearest;
        Func<Vec3, Vec3> map = p => p - from;
        double stretch = 1;
        for (int at = 1; at < corners.Length; at++)
        {
            Vec3 now = map(corners[at].Nearest), wanted = places[at].Nearest - to, first = places[1].Nearest - to;
            Vec3 gauge = at == 1 ? Axis(now.DominantAxis) : first.Cross(Axis(first.Cross(now).DominantAxis));
            var before = map;
            map = p => before(p) + ((wanted - now) * (before(p).Dot(gauge) / now.Dot(gauge)));
            stretch *= wanted.Dot(gauge) / now.Dot(gauge);
            if (!((wanted - now).Length * gauge.Length < 8 * Math.Abs(now.Dot(gauge)))) return null;
        }

        return stretch > 0 ? p => map(p) + to : null;
    }

    /// <summary>Points of the cell's line or plane: its own corners, or one inside it and others that may lie beyond.</summary>
    private static ExactPoint[] Places(ExactPoint[] cell, int count, Dice dice)
    {
        if (cell.Length == count && (count == 1 || dice.OneIn(4))) return dice.Shuffled(cell);
        Vec3 inside = Inside(cell, dice), origin = cell[0].Nearest, along = cell[1].Nearest - origin, across = cell[^1].Nearest - origin;
        return [.. Enumerable.Range(0, count).Select(at =>
            (ExactPoint)(at == 0 ? inside : inside + (along * (dice.Between(-3, 3) / 4.0)) + (across * (dice.Between(-3, 3) / 4.0))).ToPoint())];
    }

    /// <summary>A point inside a cell, with weights in eighths.</summary>
    private static Vec3 Inside(ExactPoint[] cell, Dice dice)
    {
        Vec3 origin = cell[0].Nearest;
        int along = dice.Between(1, 9 - cell.Length), across = cell.Length == 3 ? dice.Between(1, 7 - along) : 0;
        return cell.Length == 1 ? origin : origin + ((cell[1].Nearest - origin) * (along / 8.0)) + ((cell[^1].Nearest - origin) * (across / 8.0));
    }

    private static bool IsParallel(ExactPoint[] cell, ExactPoint[] host)
    {
        Vec3 along = (Vec3)host[1].Nearest - host[0].Nearest, normal = along.Cross((Vec3)host[^1].Nearest - host[0].Nearest);
        return cell.All(corner =>
            (Vec3)corner.Nearest - cell[0].Nearest is var side && (host.Length == 2 ? side.Cross(along) == default : side.Dot(normal) == 0));
    }

    private static List<Cell> Outermost(Operand shape, List<Cell> cells, Vec3 direction)
    {
        double[] heights = Array.ConvertAll(shape.Points, point => direction.Dot(point.Nearest));
        double top = heights.Max();
        return cells.FindAll(cell => heights[cell.A] == top && heights[cell.B] == top && heights[cell.C] == top);
    }

    private static Vec3 Axis(int axis) => new(axis == 0 ? 1 : 0, axis == 1 ? 1 : 0, axis == 2 ? 1 : 0);

    private static List<Cell> CellsOf(Operand shape, int dimension) => Cell.AllOf(shape).FindAll(cell => cell.Dimension == dimension);

    private static Cell AnyOf(List<Cell> cells, Dice dice) => cells[dice.Below(cells.Count)];
}
