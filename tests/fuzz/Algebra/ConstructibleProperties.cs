using RobustGeom.Algebra;
using RobustGeom.Numbers;
using RobustGeom.Validation.Generators;

namespace RobustGeom.Tests.Fuzz.Algebra;

public sealed class ConstructibleProperties
{
    [SeededProperty(12)]
    public void Identities_hold_exactly_and_fail_by_a_hair(Seed seed)
    {
        Dice dice = seed.Dice();
        Rational scale = Rational.One.ScaleB(dice.Pick(0, 0, -1000, 330)), hair = Rational.One.ScaleB(-dice.Pick(60, 200, 2000));
        Constructible a = new Rational(dice.Between(1, 12), dice.Between(1, 3)) * scale, b = dice.Between(1, 12) * scale, sum = a.Sqrt() + b.Sqrt();
        (Constructible, Constructible)[] twins =
        [
            (sum, (a + b + (2 * (a * b).Sqrt())).Sqrt()),
            (sum, (2 * a.Sqrt() * sum / (a.Sqrt() + (4 * a).Sqrt() - a.Sqrt())).Sqrt().Squared),
            (1 / (a.Sqrt() + ((4 * a).Sqrt() / 2)), a.Sqrt() / (2 * a)),
        ];
        Assert.All(twins, pair =>
        {
            Assert.Equal(0, Constructible.Compare(pair.Item1, pair.Item2));
            Assert.Equal(-1, Constructible.Compare(pair.Item1, pair.Item2 * (1 + hair)));
            Assert.Equal(1, (((pair.Item1 * (1 + hair)) - pair.Item2) / (pair.Item1 * hair)).ToDouble());
        });
    }
}
