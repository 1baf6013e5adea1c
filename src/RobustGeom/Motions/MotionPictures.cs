using System.Collections.Immutable;
using RobustGeom.Minkowski.Planar;
using RobustGeom.Motions.Clearance;
using RobustGeom.Motions.Planning;
using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Polygons;

namespace RobustGeom.Motions;

/// <summary>Pictures of plans, routes and corridors among their obstacles.</summary>
internal static class MotionPictures
{
    private const int CircleSteps = 48, ArcSteps = 12, MostDiscs = 4000;
    private const string Pale = "#e9edf1";

    /// <summary>The robot stands at both ends and at each corner of a path. A barrier is red.</summary>
    public static Drawing Of(Obstacles obstacles, Robot robot, ExactPoint2 start, ExactPoint2 goal, MotionPlan plan)
    {
        Drawing drawing = new();
        PlanarShape body = robot.Body?.Region ?? Disc(robot.Radius);
        foreach (ExactPoint2 stop in plan.Outcome == PlanOutcome.Path ? plan.Points : [start, goal]) drawing.Fill(Moved(body, stop), Drawing.Tint, "robot");
        drawing.Show(obstacles);
        if (plan.Outcome == PlanOutcome.Path) drawing.Line(plan.Points, Drawing.Ink, 2.5, "path");
        if (plan.Outcome == PlanOutcome.Separated) drawing.Line([.. plan.Points, plan.Points[0]], Drawing.Accent, 2.5, "barrier");
        MarkEnds(drawing, start, goal);
        return drawing;
    }

    public static Drawing Of(Obstacles obstacles, Rational clearance, VisibilityVoronoi diagram, IEnumerable<RoutePiece> route, ExactPoint2[] ends, CancellationToken cancellation)
    {
        Drawing drawing = new();
        PlanarShape whole = new(obstacles.Parts.Region.Polygons) { Lines = [.. obstacles.Parts.Strokes.Select(stroke => ImmutableArray.Create(stroke))] };
        drawing.Fill(PlanarSum.Compute(whole, Disc(clearance), cancellation: cancellation), Pale, "dilated");
        drawing.Show(obstacles);
        foreach (RoutePiece edge in diagram.Edges.OrderBy(edge => edge.Kind))
        {
            if (edge.Kind == PieceKind.Voronoi) drawing.Line(Trace(edge), Drawing.Accent, 1.5, "voronoi");
            else drawing.Line(Trace(edge), Drawing.Faint, 0.75, "visibility");
        }

        foreach (RoutePiece piece in route) drawing.Line(Trace(piece), Drawing.Ink, 3, "path");
        foreach (Point2 point in diagram.ChainPoints) drawing.Dot(point, Drawing.Accent, 3, "chain-point");
        MarkEnds(drawing, ends);
        return drawing;
    }

    /// <summary>The corridor is shown by its discs, at steps of a quarter of the greatest width if that does not take too many.</summary>
    public static Drawing Of(Obstacles obstacles, IReadOnlyList<ExactPoint2> backbone, Rational width, Corridor corridor, CancellationToken cancellation)
    {
        Drawing drawing = new();
        Rational spacing = new[] { width / 4, corridor.Length / MostDiscs }.Max();
        foreach (var (from, to) in backbone.Zip(backbone.Skip(1)))
        {
            int steps = 1 + (int)(Rational.FromDouble(MotionPlanner.Distance(from, to)) / spacing).ToDouble();
            for (int step = 0; step <= steps; step++)
            {
                ExactPoint2 centre = (RationalVector2.Of(from) + ((RationalVector2.Of(to) - RationalVector2.Of(from)) * new Rational(step, steps))).ToPoint();
                Rational radius = Corridor.Along(obstacles, [centre, centre], width, cancellation).LeastWidth;
                if (radius.Sign > 0) drawing.Fill(Moved(Disc(radius), centre), Drawing.Tint, "corridor");
            }
        }

        drawing.Show(obstacles);
        drawing.Line(backbone, Drawing.Ink, 2.5, "path");
        MarkEnds(drawing, backbone[0], backbone[^1]);
        return drawing;
    }

    private static void MarkEnds(Drawing drawing, params ExactPoint2[] ends)
    {
        foreach (var (index, end) in ends.Index()) drawing.Dot(end, index == 0 ? Drawing.Green : Drawing.Ink, 5, index == 0 ? "start" : "goal");
    }

    private static IEnumerable<ExactPoint2> Trace(RoutePiece piece) =>
        piece.Kind == PieceKind.Segment ? [piece.From, piece.To] : Enumerable.Range(0, ArcSteps + 1).Select(step => (ExactPoint2)piece.At((double)step / ArcSteps));

    private static PlanarShape Moved(PlanarShape shape, ExactPoint2 offset) => shape.Transformed(point => Vectors.Sum(point, offset));

    private static PlanarShape Disc(Rational radius) => new([new Polygon([
        Enumerable.Range(0, CircleSteps + 1).Select(step => double.SinCosPi(2.0 * step / CircleSteps))
            .Select(unit => ExactPoint2.FromRationals(radius * Rational.FromDouble((float)unit.CosPi), radius * Rational.FromDouble((float)unit.SinPi)))])]);
}
