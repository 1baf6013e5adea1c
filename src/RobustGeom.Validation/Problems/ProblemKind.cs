using System.Text.Json;
using RobustGeom.Validation.Generators;
using RobustGeom.Validation.Problems.Constructions;

namespace RobustGeom.Validation.Problems;

/// <summary>
/// Operations that share their operands' form, their cases and their judge. The protocol, campaigns and reports
/// know nothing else of geometry, so a new kind needs only a subclass, its <see cref="Problem"/>, and a place in <see cref="All"/>.
/// </summary>
internal abstract class ProblemKind
{
    public static IReadOnlyList<ProblemKind> All { get; } =
        [SolidBooleans.Kind, PlanarBooleans.Kind, ShapeQueries.Validity, ShapeQueries.Triangulation, PredicateQueries.Kind, .. ConstructionKind.Each, CurvedBooleans.Kind];

    /// <summary>The protocol's names. Cases take them in turn, so their order is part of what a seed means.</summary>
    public abstract IReadOnlyList<string> Operations { get; }

    /// <summary>What tells this kind's families from another's in a report: its only operation, or the word that starts them all.</summary>
    public virtual string Name => Operations is [var only] ? only : Operations[0].Split('.')[0];

    public abstract IReadOnlyList<string> Families { get; }

    /// <summary>The family that any working engine gets right.</summary>
    public abstract string EasyFamily { get; }

    /// <summary>The number of generated cases in the fixed suite, unless one is asked for.</summary>
    public virtual int DefaultCases => 500;

    public static ProblemKind? Of(string operation) => All.FirstOrDefault(kind => kind.Operations.Contains(operation));

    /// <summary>The named cases that are valid in a precision, each ready to take any of the operations.</summary>
    public abstract IEnumerable<(string Name, Func<string, Problem> Under)> Corpus(Precision precision);

    /// <summary>A pure function of its arguments.</summary>
    public abstract Problem Generate(string operation, string family, long seed, int index, Precision precision);

    /// <summary>Throws <see cref="InvalidInputException"/> when the operands are not of the right form.</summary>
    public abstract Problem Read(string operation, IReadOnlyList<JsonElement> operands);
}
