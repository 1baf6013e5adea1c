using RobustGeom.Points;

namespace RobustGeom.Methods.Hoffmann;

/// <summary>The point where three planes meet. Coordinates are scaled to lie below 1, so errors are absolute.</summary>
internal sealed class Vertex
{
    /// <summary>What doubles really lose in fitting a plane, solving for a well-conditioned vertex and putting one into the other.</summary>
    public const double Roundoff = 8e-15;

    // Planes that meet at a smaller sine than this would define the vertex badly.
    private const double LeastSine = 0.5;

    private static readonly Vec3[] Axes = [new(1, 0, 0), new(0, 1, 0), new(0, 0, 1)];

    private Vertex(Plane p, Plane q, Plane r)
    {
        Planes = (p, q, r);
        Vec3 qr = q.Normal.Cross(r.Normal), rp = r.Normal.Cross(p.Normal), pq = p.Normal.Cross(q.Normal);
        double determinant = p.Normal.Dot(qr);
        Position = ((qr * p.Offset) + (rp * q.Offset) + (pq * r.Offset)) / determinant;
        Condition = 1 / Math.Abs(determinant);
    }

    public (Plane P, Plane Q, Plane R) Planes { get; }

    public Vec3 Position { get; }

    /// <summary>How much the vertex magnifies an error in its planes: from 1 to 4.</summary>
    public double Condition { get; }

    /// <summary>Defines a point by the planes of its faces, and by auxiliary planes where those are too few, nearly tangent, or only near it.</summary>
    public static Vertex At(Vec3 point, List<Plane> faces)
    {
        Plane p = Steepest(_ => 1), q = Steepest(normal => normal.Cross(p.Normal).Length);
        Vec3 line = p.Normal.Cross(q.Normal);
        return new(p, q, Steepest(normal => Math.Abs(normal.Dot(line)) / line.Length));

        Plane Steepest(Func<Vec3, double> sineOf)
        {
            var (best, sine) = (default(Plane?), LeastSine);
            foreach (Plane face in faces)
            {
                if (Math.Abs(face.HeightOf(point)) <= Roundoff / 8 && sineOf(face.Normal) > sine) (best, sine) = (face, sineOf(face.Normal));
            }

            return best ?? Plane.Through(point, Axes.MaxBy(sineOf));
        }
    }
}
