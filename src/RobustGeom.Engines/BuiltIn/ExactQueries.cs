using RobustGeom.Triangulation;
using RobustGeom.Validation.Checking;
using RobustGeom.Validation.Problems;
using RobustGeom.Validation.Problems.Constructions;

namespace RobustGeom.Engines.BuiltIn;

/// <summary>The reference's answers to all that is not a Boolean.</summary>
internal static class ExactQueries
{
    public static Handler[] Handlers { get; } =
    [
        Handler.Of<ValidityProblem>([ValidityProblem.Name], problem => problem.AnsweredBy(PlanarCheck.Run(problem.Shape).Valid)),
        Handler.Of<TriangulationProblem>([TriangulationProblem.Name], problem => problem.AnsweredBy(PolygonTriangulation.Of(problem.Shape))),
        Handler.Of<PredicateProblem>(PredicateQueries.Kind.Operations, problem => problem.AnsweredBy(problem.Predicate.Decide(problem.Points))),
        .. ConstructionKind.Each.Select(kind => Handler.Of<Construction>(kind.Operations, problem => problem is SolidConstruction solid
            ? solid.AnsweredBy(solid.Truth())
            : ((PlanarConstruction)problem).AnsweredBy(((PlanarConstruction)problem).Truth()))),
    ];
}
