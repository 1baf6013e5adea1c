namespace RobustGeom.Support;

/// <summary>
/// Random numbers that are the same on every machine and runtime: SplitMix64, from Steele, Lea and Flood,
/// "Fast Splittable Pseudorandom Number Generators".
/// </summary>
internal class SplitMix
{
    private ulong state;

    /// <summary>Starts a stream of its own for each name, seed and index.</summary>
    public SplitMix(string name, long seed, int index = 0)
    {
        foreach (char letter in name) state = Next() ^ letter;
        state = Next() ^ (ulong)seed;
        state = Next() ^ (uint)index;
    }

    public ulong Next()
    {
        ulong bits = state += 0x9E3779B97F4A7C15;
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }

    public int Below(int count) => (int)Math.BigMul(Next(), (ulong)count, out _);

    /// <summary>Both ends included.</summary>
    public int Between(int low, int high) => low + Below(high - low + 1);

    public double Real(double low, double high) => low + ((high - low) * Math.ScaleB(Next() >> 11, -53));
}
