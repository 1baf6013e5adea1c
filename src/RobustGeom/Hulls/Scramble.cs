namespace RobustGeom.Hulls;

/// <summary>Stands in for chance where an algorithm wants a random order, and is the same in every run.</summary>
internal static class Scramble
{
    public static uint Of(int number)
    {
        ulong bits = (ulong)(number + 1L) * 0x9E3779B97F4A7C15;
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        return (uint)(((bits ^ (bits >> 27)) * 0x94D049BB133111EB) >> 32);
    }
}
