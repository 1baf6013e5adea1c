using RobustGeom.Algebra;
using RobustGeom.Intersections;
using RobustGeom.Meshes;
using RobustGeom.Motions;
using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Spatial;

namespace RobustGeom.Machining;

/// <summary>A mesh that tools must keep clear of, and the exact test of a translation against it.</summary>
internal sealed class Workpiece
{
    private readonly WindingNumbers windings;
    private bool? isClosed;

    public Workpiece(Mesh mesh, CancellationToken cancellation = default)
    {
        if (!Array.TrueForAll(mesh.Corners, vertex => mesh.HasVertex(vertex) && mesh.Points[vertex].IsFinite))
        {
            throw new InvalidInputException("a face uses a vertex that is missing or not finite");
        }

        Triangles = mesh.Triangulated();
        windings = new(Triangles.Points, Triangles.Corners, BoxTree.OfTriangles(Triangles.Points, Triangles.Corners, cancellation));
    }

    public Mesh Triangles { get; }

    public ExactPoint[] this[int triangle] => Array.ConvertAll(Triangles.Corners[(3 * triangle)..((3 * triangle) + 3)], vertex => Triangles.Points[vertex]);

    /// <summary>For a point off the surface. A mesh that is not closed has no inside.</summary>
    public bool Holds(ExactPoint point) => Triangles.FaceCount > 0 && windings.At(point) > 0 && (isClosed ??= IsClosed());

    /// <summary>The lower envelope of the triangles that may come into the tool during a translation, and the <see cref="Silhouette.Scale"/>.</summary>
    public (List<ParabolicArc> Envelope, Constructible Scale) EnvelopeNear(Cutter tool, ToolMove translation, CancellationToken cancellation)
    {
        Silhouette silhouette = new(translation);
        var cylinders = Array.ConvertAll(tool.Frusta, part => (Interval.Hull(Interval.Of(part.Low), Interval.Of(part.High)), Interval.Of(part.Widest).High));
        List<int> near = [];
        windings.Tree.Search(Around(tool, translation, silhouette.Scale), near);
        foreach (int triangle in near.Order())
        {
            cancellation.ThrowIfCancellationRequested();
            if (!silhouette.Misses(this[triangle], cylinders)) silhouette.Add(this[triangle], triangle);
        }

        return (ParabolaEnvelope.Of(silhouette.Arcs, cancellation), silhouette.Scale);
    }

    /// <summary>A triangle that the tool touches during a translation. There is none just when its profile is strictly below the envelope.</summary>
    public int? Touched(Cutter tool, ToolMove translation, CancellationToken cancellation)
    {
        var (envelope, scale) = EnvelopeNear(tool, translation, cancellation);
        List<Constructible> ends = envelope.ConvertAll(arc => arc.To);
        foreach (Frustum part in envelope.Count == 0 ? [] : tool.Frusta)
        {
            cancellation.ThrowIfCancellationRequested();
            Constructible low = part.Low * scale, high = part.High * scale;
            Trinomial squaredRadius = Trinomial.SquareOf(part.Slope / scale, part.LowRadius - (part.Slope * part.Low));
            int first = ~ends.BinarySearch(low, Comparer<Constructible>.Create((end, height) => end < height ? -1 : 1));
            foreach (ParabolicArc arc in envelope.Skip(first).TakeWhile(arc => arc.From <= high))
            {
                Trinomial room = arc.Height - squaredRadius;
                if (room.At(room.LeastPlace(Constructible.Max(low, arc.From), Constructible.Min(high, arc.To))).Sign <= 0) return arc.Source;
            }
        }

        return null;
    }

    private static Box Around(Cutter tool, ToolMove translation, Constructible scale)
    {
        RealVector3 axis = RealVector3.Of(translation.From.Axis);
        RealVector3[] ends =
        [
            .. from tip in new[] { translation.From.Tip, translation.To.Tip }
               from height in new[] { tool.Frusta.Min(part => part.Low), tool.Frusta.Max(part => part.High) }
               select RealVector3.Of(tip) + (axis * (height / scale)),
        ];
        Constructible radius = tool.Widest;
        return new(Corner(1), Corner(-1));

        Point3 Corner(int sense) => new(Bound(end => end.X, sense), Bound(end => end.Y, sense), Bound(end => end.Z, sense));

        double Bound(Func<RealVector3, Constructible> coordinate, int sense) => sense * ends.Min(end => RealVector2.Below((sense * coordinate(end)) - radius));
    }

    private bool IsClosed()
    {
        var uses = Enumerable.Range(0, Triangles.FaceCount).Select(triangle => this[triangle])
            .SelectMany(corners => corners.Select((from, i) => (From: from, To: corners[(i + 1) % 3]))).CountBy(edge => edge).ToDictionary();
        return uses.All(use => use.Value == uses.GetValueOrDefault((use.Key.To, use.Key.From)));
    }
}
