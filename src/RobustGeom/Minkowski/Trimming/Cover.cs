using System.Runtime.InteropServices;
using RobustGeom.Methods.PlaneBsp.Planes;
using RobustGeom.Minkowski.Convex;
using RobustGeom.Points;
using RobustGeom.Spatial;

namespace RobustGeom.Minkowski.Trimming;

/// <summary>
/// The sums of each polytope of one list with each of another, as bodies that hide parts of facets. A point of a facet is hidden when
/// what lies just in front of it is in a body. Coordinates must be at a <see cref="Scaling">moderate scale</see>.
/// </summary>
internal sealed class Cover
{
    // 2^-44. A height, along a normal with components up to 2, errs by under 100u of the largest coordinate.
    private const double RelativeMargin = 1.0 / (1L << 44);

    private readonly Summand[] firsts, seconds;
    private readonly Body?[]?[] bodies;
    private readonly BoxTree tree;
    private readonly double margin;

    public Cover(IReadOnlyList<Polytope> firsts, IReadOnlyList<Polytope> seconds, CancellationToken cancellation)
    {
        (this.firsts, this.seconds) = ([.. firsts.Select(shape => new Summand(shape))], [.. seconds.Select(shape => new Summand(shape))]);
        bodies = new Body?[seconds.Count][];
        tree = new(firsts.Count, at => this.firsts[at].Box, cancellation);
        margin = RelativeMargin * (this.firsts.Max(summand => summand.Largest) + this.seconds.Max(summand => summand.Largest));
    }

    private Body BodyOf(int first, int second) => (bodies[second] ??= new Body?[firsts.Length])[first] ??= new(firsts[first].Shape, seconds[second].Shape);

    /// <summary>One thread's means of trimming facets.</summary>
    public sealed class Trimmer(Cover cover, CancellationToken cancellation)
    {
        private readonly List<int> near = [], doubtful = [];
        private readonly List<Plane> planes = [];
        private readonly List<((int First, int Second, bool IsClose), double)> found = [];
        private readonly PriorityQueue<(int First, int Second, bool IsClose), double> queue = new();

        // Facets come in runs of neighbours, and what swallowed one is likely to swallow the next.
        private Body? latest;

        /// <summary>What no body hides of a facet, or of some parts of it, whose list is used up.</summary>
        public List<ConvexPolygon> Exposed(Facet facet, List<ConvexPolygon>? parts = null)
        {
            cancellation.ThrowIfCancellationRequested();
            Vec3[] corners = Array.ConvertAll(facet.Corners, corner => (Vec3)corner.Rounded);
            if (latest is not null && latest.MayMeet(corners, cover.margin, doubtful) && doubtful.Count == 0) return [];
            Gather(facet);
            while (parts?.Count != 0 && queue.TryDequeue(out var next, out _))
            {
                cancellation.ThrowIfCancellationRequested();
                if (next.IsClose && !ReachesInFront(facet, cover.firsts[next.First], cover.seconds[next.Second])) continue;
                Body body = cover.BodyOf(next.First, next.Second);
                if (!body.MayMeet(corners, cover.margin, doubtful)) continue;
                latest = body;
                if (doubtful.Count == 0) return [];
                planes.Clear();
                foreach (int halfspace in doubtful) planes.Add(body.PlaneOf(halfspace));

                // The body reaches in front, so a plane of it that holds the facet faces the other way, and hides it too.
                Carving.Remove(parts ??= [facet.ToPolygon()], CollectionsMarshal.AsSpan(planes));
            }

            return parts ?? [facet.ToPolygon()];
        }

        private static bool ReachesInFront(Facet facet, Summand first, Summand second) =>
            new Vertex(first.Farthest(facet.Normal).Plus(second.Farthest(facet.Normal))).Side(facet.Support) > 0;

        /// <summary>Queues the bodies that may reach in front of a facet. Those centred on it come first, as they tend to hide the most.</summary>
        private void Gather(Facet facet)
        {
            Vec3 normal = facet.Normal.Near, centre = ((Vec3)facet.Box.Min + facet.Box.Max) / 2;
            double height = normal.Dot(facet.Corners[0].Rounded);
            found.Clear();
            for (int j = 0; j < cover.seconds.Length; j++)
            {
                Summand second = cover.seconds[j];
                cover.tree.Search(new Box(((Vec3)facet.Box.Min - second.Box.Max).ToPoint(), ((Vec3)facet.Box.Max - second.Box.Min).ToPoint()).Grown(cover.margin), near);
                double needed = near.Count == 0 ? 0 : height - second.Height(normal, out _);
                foreach (int i in near)
                {
                    Summand first = cover.firsts[i];
                    double excess = first.Height(normal, out _) - needed, size = first.Size + second.Size + cover.margin;
                    Vec3 offset = first.Centre + second.Centre - centre;
                    if (excess >= -cover.margin) found.Add(((i, j, excess <= cover.margin), offset.Dot(offset) / (size * size)));
                }
            }

            queue.Clear();
            queue.EnqueueRange(found);
        }
    }

    /// <summary>A polytope, and its measures in doubles.</summary>
    private sealed class Summand
    {
        private readonly Vec3[] points;

        public Summand(Polytope shape)
        {
            (Shape, Box, points) = (shape, Box.OfPoints(shape.Points), Array.ConvertAll(shape.Points, point => (Vec3)point.Rounded));
            (Centre, Size) = (points.Aggregate((sum, point) => sum + point) / points.Length, ((Vec3)Box.Max - Box.Min).Length);
        }

        public Polytope Shape { get; }

        public Box Box { get; }

        public Vec3 Centre { get; }

        public double Size { get; }

        public double Largest => points.Max(point => point.LargestMagnitude);

        public double Height(Vec3 normal, out int vertex)
        {
            double height = double.NegativeInfinity;
            vertex = 0;
            for (int at = 0; at < points.Length; at++)
            {
                if (normal.Dot(points[at]) is var value && value > height) (height, vertex) = (value, at);
            }

            return height;
        }

        public ExactPoint Farthest(in Direction normal)
        {
            Height(normal.Near, out int guess);
            return Shape.Points[Shape.Support(normal, guess).Vertex];
        }
    }
}
