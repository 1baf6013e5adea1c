using System.Runtime.CompilerServices;

namespace RobustGeom.Support;

/// <summary>Union-find in which each set is named by its smallest member, whatever the order of the unions.</summary>
internal sealed class DisjointSets
{
    private readonly int[] parents;

    public DisjointSets(int count)
    {
        parents = new int[count];
        for (int i = 0; i < count; i++) parents[i] = i;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Find(int member)
    {
        while (parents[member] != member) member = parents[member] = parents[parents[member]];
        return member;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Union(int a, int b)
    {
        (a, b) = (Find(a), Find(b));
        parents[Math.Max(a, b)] = Math.Min(a, b);
    }

    /// <summary>Gives every member its set's number, which is asked for in order, by the set's name. The sets are used up.</summary>
    public int[] Number(Func<int, int> numberOf)
    {
        // A parent is smaller than its child, so it has its number already.
        int[] numbers = parents;
        for (int member = 0; member < numbers.Length; member++) numbers[member] = numbers[member] == member ? numberOf(member) : numbers[numbers[member]];
        return numbers;
    }
}
