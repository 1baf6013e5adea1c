using System.Text.Json;
using RobustGeom.Points;

namespace RobustGeom.Hulls;

/// <summary>The planar hull algorithms with their determinants in plain doubles, as subjects for the fuzzer. They are often wrong.</summary>
internal static class RoundedHulls
{
    /// <summary>Each algorithm under its name in kebab case. One that would loop for ever throws <see cref="InvalidOperationException"/>.</summary>
    public static IReadOnlyList<(string Name, Func<IReadOnlyList<Point2>, Point2[]> Hull)> All { get; } =
    [
        .. Enum.GetValues<PlanarHullMethod>().Select(method =>
            (JsonNamingPolicy.KebabCaseLower.ConvertName(method.ToString()), (Func<IReadOnlyList<Point2>, Point2[]>)(points => Of(points, method)))),
    ];

    private static Point2[] Of(IReadOnlyList<Point2> points, PlanarHullMethod method) =>
        [.. new PlanarHull<Geometry>(new([.. points]), CancellationToken.None).By(method).Select(corner => points[corner])];

    private readonly struct Geometry(Point2[] points) : IHullGeometry
    {
        public int Count => points.Length;

        public int CompareXY(int a, int b) => (points[a].X, points[a].Y).CompareTo((points[b].X, points[b].Y));

        public int CompareYX(int a, int b) => (points[a].Y, points[a].X).CompareTo((points[b].Y, points[b].X));

        public int Turn(int a, int b, int c) => CompareDepths(a, b, a, c);

        public int CompareDepths(int a, int b, int p, int q)
        {
            double cross = ((points[b].X - points[a].X) * (points[q].Y - points[p].Y)) - ((points[b].Y - points[a].Y) * (points[q].X - points[p].X));
            return cross > 0 ? 1 : cross < 0 ? -1 : 0;
        }
    }
}
