using RobustGeom.Booleans;
using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Validation.Fuzzing;
using RobustGeom.Validation.Generators;

namespace RobustGeom.Tests.Fuzz.Fuzzing;

public sealed class ContactProperties
{
    // Grid points moved by about the reach, which is 2^-15 or 2^-16 here, put distances on both sides of it and on it.
    [SeededProperty(200)]
    public void Nudged_simplices_have_the_contacts_that_brute_force_finds(Seed seed)
    {
        Dice dice = seed.Dice();
        int dimension = dice.Pick(2, 3, 3), power = dice.Pick(0, 0, -1000, 900);
        Rational scale = dice.Pick(1, 1, new Rational(4, 3)), offset = dice.Pick(0, 0, Rational.One.ScaleB(34));
        Operand Any()
        {
            while (true)
            {
                Vec3 shift = dice.GridPoint(-1, 1) * dice.Pick(0, Math.ScaleB(1, -dice.Between(14, 17)), Math.ScaleB(1, -40));
                ExactPoint Corner(Vec3 p) => ExactPoint.FromRationals(Place(p.X), Place(p.Y), dimension == 2 ? 0 : Place(p.Z)).ScaleB(power);
                ExactPoint[] corners = [.. Enumerable.Range(0, dimension + 1).Select(_ => Corner(dice.GridPoint(0, 2) + (dice.OneIn(5) ? default : shift)))];
                if (Stock.Simplex(corners).FitFor(Precision.Exact) is { } fit) return fit;
            }
        }

        Rational Place(double value) => (Rational.FromDouble(value) * scale) + offset;

        var problem = Any().Pose(BooleanOperation.Union, Any());
        Assert.Equal(ContactOracle.Of(problem), Contacts.Of(problem));
    }

    [SeededProperty(40)]
    public void An_aimed_pair_has_its_contact_by_brute_force(Seed seed)
    {
        Dice dice = seed.Dice();
        var (dimension, isMiss) = (dice.Pick(2, 3, 3), dice.OneIn(2));
        var contact = dice.Pick<ContactKinds>([.. Contacts.Exact(dimension)]);
        var precision = dice.Pick<Precision>(Enum.GetValues<Precision>());
        var (a, b) = new Mutator(dice, precision).Aimed(dimension, contact, isMiss ? Mutator.GapBits[dice.Below(4)] : null);
        var problem = a.Pose(BooleanOperation.Union, b);
        ContactKinds expected = ContactOracle.Of(problem);
        Assert.True(expected.HasFlag(isMiss ? Contacts.Near(contact) : contact));
        Assert.Equal(expected, Contacts.Of(problem));
    }
}
