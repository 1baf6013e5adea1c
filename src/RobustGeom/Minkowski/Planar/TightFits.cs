using System.Collections.Immutable;
using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Polygons;
using RobustGeom.Predicates;
using RobustGeom.Spatial;

namespace RobustGeom.Minkowski.Planar;

/// <summary>The antennas and isolated points of a sum: places inside it that are inside no sum of two convex pieces.</summary>
internal static class TightFits
{
    public static PlanarShape AddedTo(PlanarShape sum, ExactPoint2[][] pieces, CancellationToken cancellation)
    {
        if (pieces.Length == 0) return sum;
        (ExactPoint2 From, ExactPoint2 To)[] sides = [.. pieces.SelectMany(Sides)];
        bool[] isForward = Array.ConvertAll(sides, side => RingSet.Compare(side.From, side.To) < 0);
        var graph = SegmentSweep.Run([.. sides.Select((side, i) => isForward[i] ? new(side.From, side.To) : new SweptSegment(side.To, side.From))], cancellation);
        BoxTree tree = new(pieces.Length, piece => pieces[piece].Aggregate(Box.Nothing, (box, corner) => box.Including(corner.Lifted.Rounded)), cancellation);
        List<int> near = [];
        bool[] isBare = [.. graph.EdgeSupports.Select((_, edge) => IsBare(new(Constructions.Centroid(At(2 * edge).Lifted, At(2 * edge).Lifted, At((2 * edge) + 1).Lifted))))];

        // Edges come in the order of their lesser ends, so each can continue a line that is already there.
        List<(ExactPoint2 From, ExactPoint2 To)> antennas = [];
        Dictionary<int, int> antennaOf = [];
        foreach (var (edge, supports) in graph.EdgeSupports.Index())
        {
            if (!isBare[edge] || supports.All(side => isForward[side] == isForward[supports[0]])) continue;
            ExactPoint2 from = At(2 * edge), to = At((2 * edge) + 1);
            int before = Array.Find(graph.Stars[graph.Origins[2 * edge]], h => h % 2 == 1 && antennaOf.ContainsKey(h / 2) && Orientation.Of(At(h ^ 1), from, to) == Sign.Zero);
            antennaOf[edge] = before == 0 ? antennas.Count : antennaOf[before / 2];
            if (before == 0) antennas.Add((from, to));
            else antennas[antennaOf[edge]] = (antennas[antennaOf[edge]].From, to);
        }

        return new(sum.Polygons)
        {
            Lines = [.. antennas.Select(line => ImmutableArray.Create(line.From, line.To))],
            Points = [.. graph.Points.Where((point, vertex) => !graph.Stars[vertex].Any(h => isBare[h / 2]) && IsBare(point))],
        };

        ExactPoint2 At(int halfedge) => graph.Points[graph.Origins[halfedge]];

        bool IsBare(ExactPoint2 point)
        {
            cancellation.ThrowIfCancellationRequested();
            tree.Search(new(point.Lifted.Rounded, point.Lifted.Rounded), near);
            return !near.Exists(piece => Sides(pieces[piece]).All(side => Orientation.Of(side.From, side.To, point) == Sign.Positive));
        }
    }

    private static IEnumerable<(ExactPoint2 From, ExactPoint2 To)> Sides(ExactPoint2[] loop) => loop.Select((from, i) => (from, loop[(i + 1) % loop.Length]));
}
