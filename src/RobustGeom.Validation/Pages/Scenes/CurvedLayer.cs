using RobustGeom.CurvedShapes;
using RobustGeom.Points;
using RobustGeom.Validation.Judging.Curved;

namespace RobustGeom.Validation.Pages.Scenes;

/// <summary>Draws paths as polygons, whose edges get shorter towards the witness so that the picture holds at every zoom there.</summary>
/// <param name="size">The largest coordinate of the operands.</param>
/// <param name="witness">Its point, or none.</param>
internal sealed class CurvedLayer(double size, ExactPoint[] witness)
{
    private const double Coarsest = 1.0 / (1 << 11), Finest = 1.0 / (1L << 40), ShareOfDistance = 1.0 / 256;
    private const int MostHalvings = 24;

    /// <summary>What the path fills, and all its contours as lines.</summary>
    public Layer Of(string name, Role role, CurvedPath path)
    {
        path = path with { Contours = [.. path.Contours.Where(contour => contour.Length > 0 && contour.All(piece => piece.Points.All(point => point.IsFinite)))] };
        return new(name, role)
        {
            Curves = path.Pieces.Count(),
            Shape = path.Straightened(Chain),
            Strokes = [.. path.Contours.Select(contour => contour.SelectMany(Chain).Append(contour[0].From).Select(point => point.Lifted).ToArray())],
        };
    }

    private IEnumerable<ExactPoint2> Chain(PathPiece piece)
    {
        int power = Math.ILogB(Math.Max(double.Epsilon, Math.Max(size, CurvedJudge.LargestCoordinate([new([[piece]], default)]))));
        Vec3? seen = witness is [var point, ..] ? (Vec3)point.ScaleB(-power).Nearest : null;
        return Starts(Cubic.Of([.. piece.Points.Select(control => (Vec3)control.Lifted.ScaleB(-power).Nearest)]), MostHalvings)
            .Skip(1).Select(start => new ExactPoint2(Math.ScaleB(start.X, power), Math.ScaleB(start.Y, power))).Where(start => start.IsFinite).Prepend(piece.From);

        IEnumerable<Vec3> Starts(Cubic curve, int halvings)
        {
            double distance = seen is { } at ? (curve.A - at).Length - (curve.High - curve.Low).Length : double.PositiveInfinity;
            if (halvings == 0 || curve.IsFlat(Math.Clamp(distance * ShareOfDistance, Finest, Coarsest))) return [curve.A];
            var (first, second) = curve.Halves();
            return Starts(first, halvings - 1).Concat(Starts(second, halvings - 1));
        }
    }
}
