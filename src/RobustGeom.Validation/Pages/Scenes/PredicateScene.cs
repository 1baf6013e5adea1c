using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Validation.Judging;
using RobustGeom.Validation.Problems;

namespace RobustGeom.Validation.Pages.Scenes;

/// <summary>A predicate's points, with what the first of them span. The last is the one whose side is asked for.</summary>
internal static class PredicateScene
{
    private const int CircleSides = 256;

    public static Scene Of(PredicateProblem query)
    {
        var predicate = query.Predicate;
        ExactPoint[] points = [.. query.Points.Select(point => (ExactPoint)point)];
        Layer[] layers = predicate == Predicate.Orient2d ? [Curve("Line through a and b", Line(points))]
            : predicate == Predicate.InCircle ? [Curve($"Circle through a, b and c, as {CircleSides} chords", Circle(points))]
            : predicate == Predicate.Orient3d ? [Faces("Triangle abc", Role.First, [0, 1, 2])]
            : predicate == Predicate.InSphere ? [Faces("Tetrahedron abcd", Role.First, [0, 1, 2], [0, 1, 3], [0, 2, 3], [1, 2, 3])]
            : [Faces("Triangle abc", Role.First, [0, 1, 2]), Faces("Triangle def", Role.Second, [3, 4, 5])];
        Scene scene = new(predicate.Dimension) { Focus = new("last point", [points[^1]]) };
        scene.Panels.Add(new("Operands", Wording.Count(points.Length, "point"), layers));
        scene.Marks.AddRange(points.Select((point, at) => new Mark($"{(char)('a' + at)}", "Points", Role.Point, point)));
        return scene;

        Layer Faces(string name, Role role, params int[][] faces) => new(name, role) { Surface = new(points, faces) };

        Layer Curve(string name, IEnumerable<ExactPoint2> curve) =>
            new(name, Role.First) { Shape = new([]) { Lines = [[.. curve]], Points = [.. points.Select(point => new ExactPoint2(point))] } };
    }

    /// <summary>From a to b, and on past the third point.</summary>
    private static IEnumerable<ExactPoint2> Line(ExactPoint[] points)
    {
        RationalVector a = RationalVector.Of(points[0]), run = RationalVector.Of(points[1]) - a;
        Rational share = points[0] == points[1] ? 0 : (RationalVector.Of(points[2]) - a).Dot(run) / run.Dot(run);
        Rational low = share < 0 ? share : 0, high = share > 1 ? share : 1, margin = (high - low) / 8;
        return ((Rational[])[low - margin, high + margin]).Select(end => new ExactPoint2((a + (run * end)).ToPoint()));
    }

    /// <summary>Points exactly on the circle. The first is where the line from a to d meets it again, so no chord hides which side d is on.</summary>
    public static IEnumerable<ExactPoint2> Circle(ExactPoint[] points)
    {
        RationalVector a = RationalVector.Of(points[0]), u = RationalVector.Of(points[1]) - a, v = RationalVector.Of(points[2]) - a, normal = u.Cross(v);
        if (normal.Z.Sign == 0) yield break;
        RationalVector centre = a + (((v * u.Dot(u)) - (u * v.Dot(v))).Cross(normal) * (Rational.One / (2 * normal.Dot(normal))));
        RationalVector chord = RationalVector.Of(points[3]) - a;
        RationalVector spoke = a - centre + (chord == default ? default : chord * (2 * (centre - a).Dot(chord) / chord.Dot(chord)));
        for (int side = 0; side <= CircleSides; side++)
        {
            const int Quarter = CircleSides / 4;
            if (side > 0 && side % Quarter == 0) spoke = Turned(spoke);
            Rational t = new(side % Quarter, Quarter);
            yield return new((centre + (((spoke * (1 - (t * t))) + (Turned(spoke) * (2 * t))) * (Rational.One / (1 + (t * t))))).ToPoint());
        }

        static RationalVector Turned(RationalVector vector) => new(-vector.Y, vector.X, 0);
    }
}
