using System.Numerics;
using RobustGeom.Algebra;
using RobustGeom.LinearAlgebra;
using RobustGeom.Numbers;
using RobustGeom.Validation.Generators;

namespace RobustGeom.Tests.Fuzz.Algebra;

public sealed class AlgebraProperties
{
    [SeededProperty(60)]
    public void The_resultant_is_the_determinant_of_Sylvesters_matrix(Seed seed)
    {
        Dice dice = seed.Dice();
        Polynomial a = Any(dice, dice.Between(1, 5)), b = Any(dice, dice.Below(5));
        int n = a.Degree, m = b.Degree + dice.Below(2);
        var sylvester = new IntegerMatrix(n + m, n + m, (row, column) => row < m ? Term(a, n - column + row) : Term(b, row - column));
        Assert.Equal(sylvester.Determinant().Value, CommonRoots.Resultant(a, b, m));

        static BigInteger Term(Polynomial p, int power) => power < 0 ? 0 : p[power];
    }

    /// <summary>The roots are planted: rationals, some repeated or very close, and the two square roots of 2.</summary>
    [SeededProperty(40)]
    public void Planted_roots_are_found_once_and_in_order(Seed seed)
    {
        Dice dice = seed.Dice();
        Rational[] planted = [.. Enumerable.Range(0, dice.Between(1, 7)).Select(_ =>
            (new Rational(dice.Between(-4, 4), dice.Between(1, 4)) + (dice.OneIn(4) ? Rational.One.ScaleB(-200) : 0)).ScaleB(dice.OneIn(6) ? dice.Between(-90, 90) : 0))];
        Polynomial product = planted.Aggregate(new Polynomial(-2, 0, 1) * new Polynomial(1, 1, 1), (p, root) => p * RealAlgebraic.PolynomialOf(root));
        List<RealAlgebraic> roots = product.Roots();
        Assert.All(roots.Zip(roots.Skip(1)), pair => Assert.Equal(-1, pair.First.CompareTo(pair.Second)));
        Assert.Equal(planted.Distinct().Order(), roots.Select(root => root.TryRational()).OfType<Rational>());
        Assert.Equal([0, 0], roots.Where(root => root.Known is null).Zip(new Polynomial(4, 0, 0, 0, -1).Roots(), (a, b) => a.CompareTo(b)));
        Assert.Equal(planted.Distinct().Where(root => root >= 0 && root <= 1).Order(), product.RootsIn(new(0, 1)).Select(root => root.TryRational()!.Value));
    }

    [SeededProperty(100)]
    public void One_root_numbers_compare_as_their_polynomials_roots_do(Seed seed)
    {
        Dice dice = seed.Dice();
        OneRoot a = Number(), b = Number();
        Assert.Equal(new OneRootPoint(a, a, 1).Coordinate(0).CompareTo(new OneRootPoint(b, b, 1).Coordinate(0)), OneRoot.Compare(a, b));

        OneRoot Number() => new(dice.Between(-2, 2), dice.Between(-2, 2), dice.Pick(0, 1, 2, 4, 6, 8));
    }

    [Fact]
    public void One_root_numbers_need_no_common_radicand() =>
        Assert.Equal((0, -1), (OneRoot.Compare(new(1, 1, 8), new(1, 2, 2)), OneRoot.Compare(new(1, 1, 2), new(0, 1, 6))));

    private static Polynomial Any(Dice dice, int degree) =>
        Polynomial.Tabulate(degree, power => power == degree ? dice.Pick(-3, -1, 1, 2) : dice.OneIn(2) ? 0 : dice.Between(-3, 3));
}
