using RobustGeom.Points;
using RobustGeom.Support;

namespace RobustGeom.Validation.Generators;

/// <summary>Random choices that are the same on every machine and runtime. Each name, seed and index has a stream of its own.</summary>
internal sealed class Dice(string name, long seed, int index = 0) : SplitMix(name, seed, index)
{
    public bool OneIn(int count) => Below(count) == 0;

    public T Pick<T>(params ReadOnlySpan<T> choices) => choices[Below(choices.Length)];

    public Vec3 GridPoint(int low, int high) => new(Between(low, high), Between(low, high), Between(low, high));

    public Vec3 RealPoint(double low, double high) => new(Real(low, high), Real(low, high), Real(low, high));

    public T[] Shuffled<T>(IEnumerable<T> items)
    {
        T[] order = [.. items];
        for (int i = order.Length - 1; i > 0; i--)
        {
            int other = Below(i + 1);
            (order[i], order[other]) = (order[other], order[i]);
        }

        return order;
    }
}
