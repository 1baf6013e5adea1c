using RobustGeom.Points;
using RobustGeom.Validation.Generators;
using RobustGeom.Validation.Judging;
using RobustGeom.Validation.Problems;

namespace RobustGeom.Validation.Campaigns;

/// <summary>What an engine made of one point of an <see cref="UlpGrid"/>.</summary>
internal enum UlpCell : byte
{
    Left,
    On,
    Right,

    /// <summary>It said zero of a point off the line.</summary>
    FalseZero,

    /// <summary>It gave a side to a point on the line.</summary>
    MissedZero,

    /// <summary>It gave the wrong side.</summary>
    OppositeSign,

    /// <summary>It answered NaN, refused, crashed or timed out.</summary>
    NoSign,
}

/// <summary>
/// The experiment of Kettner, Mehlhorn, Pion, Schirra and Yap, "Classroom Examples of Robustness Problems in Geometric Computations":
/// orient2d(p, q, r) for fixed q and r, as p runs over a square of consecutive floating-point numbers.
/// </summary>
/// <param name="Corner">The first p. Column x and row y lie x and y ulps above it.</param>
/// <param name="From">The point q.</param>
/// <param name="To">The point r.</param>
/// <param name="Size">The number of columns, and of rows.</param>
internal sealed record UlpGrid(Point3 Corner, Point3 From, Point3 To, int Size)
{
    // Each crash or hang costs a process and up to two timeouts, which a grid would multiply by thousands.
    private const int MostBreakdowns = 5;

    /// <summary>The cells, row by row from the bottom. The three points are first rounded to the engine's precision.</summary>
    /// <exception cref="InvalidInputException">The engine lacks orient2d or keeps breaking down, or its precision cannot hold the grid.</exception>
    public UlpCell[] Run(IEngine engine, Action<CampaignProgress>? progress, CancellationToken cancellation)
    {
        var (name, precision, operation) = (engine.Declaration.Name, engine.Declaration.Precision, Predicate.Orient2d.Operation);
        if (!engine.Declaration.Operations.Contains(operation)) throw new InvalidInputException($"The engine {name} does not declare {operation}.");
        Point3 corner = precision.Round(Corner), q = precision.Round(From), r = precision.Round(To);
        double[] xs = Consecutive(corner.X), ys = Consecutive(corner.Y);
        if (!Array.TrueForAll([xs[0], ys[0], xs[^1], ys[^1], q.X, q.Y, r.X, r.Y], double.IsFinite))
        {
            throw new InvalidInputException($"The grid's points are beyond the range of {WireNames.Of(precision)}.");
        }

        var cells = new UlpCell[Size * Size];
        var cases = Enumerable.Range(0, cells.Length).Select(at => new PlannedCase(
            new(operation, "ulp-grid"), () => new PredicateProblem(Predicate.Orient2d, [new(xs[at % Size], ys[at / Size], 0), q, r]), Number: at + 1));
        int breakdowns = 0;
        foreach (var outcome in CaseRunner.Run(engine, cases, cancellation))
        {
            var assessment = outcome.Assessment ?? throw new InvalidOperationException(outcome.Fault);
            if (assessment.Verdict is Verdict.Crash or Verdict.Timeout && ++breakdowns == MostBreakdowns)
            {
                throw new InvalidInputException($"The engine {name} broke down {MostBreakdowns} times, so no picture was made. {assessment.Message}");
            }

            int truth = Predicate.Orient2d.Decide(((PredicateProblem)outcome.Problem!).Points);
            cells[outcome.Case.Number - 1] = Classify((outcome.Answer as PredicateProblem.Signed)?.Sign, truth);
            progress?.Invoke(new(name, outcome.Case.Number, (double)outcome.Case.Number / cells.Length));
        }

        cancellation.ThrowIfCancellationRequested();
        return cells;

        double[] Consecutive(double first)
        {
            double[] values = new double[Size];
            for (int i = 0; i < Size; i++) values[i] = i == 0 ? first : precision.Step(values[i - 1], up: true);
            return values;
        }
    }

    private static UlpCell Classify(int? given, int truth) =>
        given is null ? UlpCell.NoSign
        : given == truth ? (truth > 0 ? UlpCell.Left : truth < 0 ? UlpCell.Right : UlpCell.On)
        : given == 0 ? UlpCell.FalseZero
        : truth == 0 ? UlpCell.MissedZero : UlpCell.OppositeSign;
}
