using RobustGeom.Algebra;
using RobustGeom.Machining;
using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Validation.Witnesses.Independent;

namespace RobustGeom.Validation.Checking;

/// <summary>
/// Checks what is said of a tool's move by brute force, with no projection and no envelope. For each triangle and frustum it minimizes a
/// quadratic over the triangle's points and the moments of the move, by trying every face of that polytope.
/// </summary>
internal sealed class ToolCheck(Workpiece part, Cutter tool, Rational error, CancellationToken cancellation = default)
{
    private const int TurnSamples = 8, Unknowns = 3;

    private readonly Lazy<Surface?> solid = new(() => part.Triangles.FaceCount > 0 && new Surface(part.Triangles) is var surface && surface.IsClosed() ? surface : null);

    /// <summary>Exact, except that a turn which is said to be clear is tried at nine moments only.</summary>
    public IReadOnlyList<Finding> Run(ToolMove move, ToolContact? contact)
    {
        Faults faults = new();
        if (contact is { Triangle: { } named })
        {
            Rational margin = error * ToolCollision.MarginPerError;
            bool isNear = contact.Kind == ContactKind.Near;
            bool isFaithful = isNear ? tool.SquaredReach * move.SquaredSway(contact.From, contact.To) <= margin * margin : !move.Turns || contact.From == contact.To;
            bool holds = isFaithful && Meets(part[named], isNear ? tool.Grown(margin) : tool, move.Straightened(contact.From, contact.To));
            return faults.If(!holds, "false-contact", "The tool is not shown to reach the triangle that is named.").Findings;
        }

        ToolMove[] trials = contact is not null ? [move.Straightened(0, 0)] : !move.Turns ? [move]
            : [.. Enumerable.Range(0, TurnSamples + 1).Select(step => new Rational(step, TurnSamples)).Select(share => move.Straightened(share, share))];
        faults.Each(part.Triangles.FaceCount, triangle => trials.Any(trial => Meets(part[triangle], tool, trial)), "missed-contact", "The tool touches a triangle.");
        return !faults.IsEmpty ? faults.Findings
            : faults.If(solid.Value?.Winding(Site.Of(move.From.Tip)) > 0 != contact is not null, "wrong-side", "The tool is on the other side of the surface.").Findings;
    }

    /// <summary>Gauss-Jordan elimination on rows that end with their right-hand sides. Null if the matrix is singular.</summary>
    private static Constructible[]? Solve(Constructible[][] rows)
    {
        for (int column = 0; column < rows.Length; column++)
        {
            int pivot = Array.FindIndex(rows, column, row => row[column].Bounds.Sign is 1 or -1);
            if (pivot < 0 && (pivot = Array.FindIndex(rows, column, row => row[column].Sign != 0)) < 0) return null;
            Constructible[] unit = [.. rows[pivot].Select((entry, at) => at <= column ? 0 : entry / rows[pivot][column])];
            rows[pivot] = rows[column];
            for (int other = 0; other < rows.Length; other++)
            {
                Constructible[] row = rows[other];
                rows[other] = other == column ? unit : [.. row.Select((entry, at) => entry - (row[column] * unit[at]))];
            }
        }

        return Array.ConvertAll(rows, row => row[^1]);
    }

    /// <summary>Whether z'Qz is ever 0 or less where every limit · z is 0 or more, for z = (u, v, t, 1).</summary>
    private static bool ReachesZero(Constructible[][] form, Constructible[][] limits)
    {
        for (uint chosen = 0; chosen < 1u << limits.Length; chosen++)
        {
            if (uint.PopCount(chosen) > Unknowns) continue;
            Constructible[][] active = [.. limits.Where((_, limit) => ((chosen >> limit) & 1) == 1)];
            Constructible[][] rows =
            [
                .. form[..Unknowns].Select((row, i) => (Constructible[])[.. row[..Unknowns], .. active.Select(limit => limit[i]), -row[Unknowns]]),
                .. active.Select(limit => (Constructible[])[.. limit[..Unknowns], .. active.Select(_ => (Constructible)0), -limit[Unknowns]]),
            ];
            if (Solve(rows) is not { } solution) continue;
            Constructible[] z = [.. solution[..Unknowns], 1];
            if (limits.Except(active).All(limit => Dot(limit, z).Sign >= 0) && Dot(Array.ConvertAll(form, row => Dot(row, z)), z).Sign <= 0) return true;
        }

        return false;

        static Constructible Dot(Constructible[] a, Constructible[] b) => a.Zip(b, (x, y) => x * y).Aggregate((x, y) => x + y);
    }

    private bool Meets(ExactPoint[] triangle, Cutter cutter, ToolMove translation)
    {
        cancellation.ThrowIfCancellationRequested();
        RealVector3 tip = RealVector3.Of(translation.From.Tip), axis = RealVector3.Of(translation.From.Axis), first = RealVector3.Of(triangle[0]);
        RealVector3[] basis = [RealVector3.Of(triangle[1]) - first, RealVector3.Of(triangle[2]) - first, tip - RealVector3.Of(translation.To.Tip), first - tip];
        axis *= 1 / axis.Dot(axis).Sqrt();
        Constructible[] heights = Array.ConvertAll(basis, axis.Dot);
        return cutter.Frusta.Any(frustum =>
        {
            if (IsApart(new(1, 0, 0), frustum) || IsApart(new(0, 1, 0), frustum) || IsApart(new(0, 0, 1), frustum) || IsApart(axis, frustum, widening: 0)) return false;
            Constructible[] radii = [.. heights[..Unknowns].Select(height => height * frustum.Slope), ((heights[Unknowns] - frustum.Low) * frustum.Slope) + frustum.LowRadius];
            return ReachesZero(
                [.. basis.Select((a, i) => basis.Select((b, j) => a.Dot(b) - (heights[i] * heights[j]) - (radii[i] * radii[j])).ToArray())],
                [
                    [1, 0, 0, 0], [0, 1, 0, 0], [-1, -1, 0, 1], [0, 0, 1, 0], [0, 0, -1, 1],
                    [.. heights[..Unknowns], heights[Unknowns] - frustum.Low], [.. heights[..Unknowns].Select(height => -height), frustum.High - heights[Unknowns]],
                ]);
        });

        // By intervals, along a unit direction.
        bool IsApart(RealVector3 direction, Frustum frustum, int widening = 1)
        {
            Interval[] parts = Array.ConvertAll(basis, vector => vector.Dot(direction).Bounds);
            Interval swept = parts[3] + Interval.Hull(default, Interval.Hull(parts[0], parts[1])) + Interval.Hull(default, parts[2]), radius = Interval.Of(frustum.Widest * widening);
            return !swept.Meets((Interval.Hull(Interval.Of(frustum.Low), Interval.Of(frustum.High)) * axis.Dot(direction).Bounds) + Interval.Hull(-radius, radius));
        }
    }
}
