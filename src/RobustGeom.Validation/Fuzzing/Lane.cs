using RobustGeom.Booleans;
using RobustGeom.Validation.Campaigns;
using RobustGeom.Validation.Generators;
using RobustGeom.Validation.Problems;

namespace RobustGeom.Validation.Fuzzing;

/// <summary>The cases of one operation. Their sources follow a fixed pattern, so that no seed can go long without any of them.</summary>
internal sealed class Lane
{
    // The families' first indices are the easy cases'.
    private const int FirstRound = 8;

    private static readonly Source[] BooleanPattern =
    [
        Source.NearMiss, Source.Family, Source.Snapped, Source.NearMiss, Source.MutatedCorpus, Source.Family, Source.NearMiss, Source.Snapped,
        Source.ResultVertices, Source.NearMiss, Source.Family, Source.Snapped, Source.NearMiss, Source.MutatedFamily, Source.NearMiss, Source.Family,
        Source.Snapped, Source.NearMiss, Source.MutatedCorpus, Source.Chain,
    ];

    private readonly string operation;
    private readonly ProblemKind kind;
    private readonly Precision precision;
    private readonly long seed;
    private readonly double chosenGap;
    private readonly int place, dimension;
    private readonly BooleanOperation[] allowed;
    private readonly ContactKinds[] contacts;
    private readonly Source[] pattern;
    private readonly UserShape[] shapes;
    private readonly (string Name, Func<string, Problem> Under)[] corpus;

    public Lane(string operation, string[] operations, Precision precision, FuzzSource source)
    {
        (this.operation, this.precision, seed, kind) = (operation, precision, source.Seed, ProblemKind.Of(operation)!);
        (place, dimension) = (kind.Operations.ToList().IndexOf(operation), kind is SolidBooleans ? 3 : 2);
        allowed = kind is BooleanKind ? [.. Enum.GetValues<BooleanOperation>().Where(one => operations.Contains(kind.Operations[(int)one]))] : [];

        // The other contacts also come about when these two are aimed at, but not the reverse.
        contacts = [ContactKinds.VertexVertex, ContactKinds.Collinear, .. new Dice(operation, seed).Shuffled(Contacts.Exact(dimension))];
        shapes = [.. source.Shapes.Where(shape => shape.Exact.Kind == kind && shape.In(precision) is not null)];
        corpus = new Dice(operation, seed).Shuffled(kind.Corpus(precision));
        pattern = kind is not BooleanKind ? [Source.Family]
            : shapes.Length == 0 ? BooleanPattern
            : [.. BooleanPattern.Chunk(2).SelectMany(two => two.Prepend(Source.OwnShapes))];
        chosenGap = source.Gap ?? 0;
        if (kind is BooleanKind && chosenGap >= Spacing.LeastGap(precision)) pattern = [.. pattern.SelectMany(other => new[] { Source.AtGap, other })];
    }

    /// <summary>But for the fixed families, these are the names of families in a report.</summary>
    private enum Source
    {
        Family,
        Snapped,
        NearMiss,
        MutatedCorpus,
        MutatedFamily,
        ResultVertices,
        OwnShapes,
        Chain,
        AtGap,
    }

    private BooleanOperation Boolean => (BooleanOperation)place;

    public PlannedCase Easy(int round) => FromFamily(kind.EasyFamily, round) with { IsEasy = true };

    /// <summary>A pure function of the turn, counted from 0.</summary>
    public PlannedCase At(long turn)
    {
        var (cycle, slot) = Math.DivRem(turn, pattern.Length);
        Source source = pattern[slot];
        long visit = (cycle * pattern.AsSpan().Count(source)) + pattern.AsSpan(0, (int)slot).Count(source);

        // The operations start far apart in the list of families, so that a short run meets them all.
        var (round, at) = Math.DivRem(visit + (place * kind.Families.Count / kind.Operations.Count), kind.Families.Count);
        string family = kind.Families[(int)at];
        ContactKinds contact = contacts[visit % contacts.Length];
        var gap = Mutator.GapBits[(int)((visit + place) % Mutator.GapBits.Count)];
        int index = IndexOf(visit);
        return source switch
        {
            Source.Family => FromFamily(family, FirstRound + round),
            Source.Snapped => Made(WireNames.Of(contact), dice => With(dice).Aimed(dimension, contact)),
            Source.NearMiss => Made(WireNames.Of(contact), dice => With(dice).Aimed(dimension, contact, gap)),
            Source.AtGap => Made(WireNames.Of(contact), dice => Spacing.Apart(dice, precision, dimension, contact, chosenGap)),
            Source.MutatedCorpus => Made(corpus[visit % corpus.Length].Name, dice => Mutated(corpus[visit % corpus.Length].Under(operation), dice)),
            Source.MutatedFamily => Made(family, dice => Mutated(kind.Generate(operation, family, seed, dice.Below(int.MaxValue), precision), dice)),
            Source.ResultVertices => Made(null, dice => With(dice).OnResult(dimension)),
            Source.OwnShapes => Made(Own().Name, dice => With(dice).Paired(Own().In(precision)!, dice.Pick<UserShape>(shapes).In(precision)!)),
            _ when visit % 2 == 0 && Boolean == BooleanOperation.Union && allowed.Contains(BooleanOperation.Difference) =>
                Chained("grid", dice => Chains.SmallGrid(dice, dimension, precision)),
            _ => Chained(null, dice => Chains.Short(dice, dimension, precision, Boolean, allowed)),
        };

        UserShape Own() => shapes[(visit + (place * shapes.Length / kind.Operations.Count)) % shapes.Length];

        Dice Roll() => new($"{kind.Name} {source}", seed, index);

        PlannedCase Made(string? name, Func<Dice, (Operand A, Operand B)> make) => new(new(operation, WireNames.Of(source), seed, index, name), () =>
        {
            var (a, b) = make(Roll());
            return a.Pose(Boolean, b);
        });

        PlannedCase Chained(string? name, Func<Dice, Chain> make) =>
            new(new(operation, WireNames.Of(source), seed, index, name), () => make(Roll()).FirstProblem) { Chain = () => make(Roll()) };
    }

    private PlannedCase FromFamily(string family, long round) =>
        new(new(operation, family, seed, IndexOf(round)), () => kind.Generate(operation, family, seed, IndexOf(round), precision));

    // As in the fixed suite, an index also tells the operation.
    private int IndexOf(long round) => (int)((round % (int.MaxValue / kind.Operations.Count) * kind.Operations.Count) + place);

    private Mutator With(Dice dice) => new(dice, precision);

    private (Operand A, Operand B) Mutated(Problem problem, Dice dice) =>
        Operand.Of(problem) is [var a, var b] ? With(dice).Mutated(a, b) : throw new InvalidOperationException("A case must have two operands.");
}
