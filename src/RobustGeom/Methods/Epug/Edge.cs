namespace RobustGeom.Methods.Epug;

/// <summary>Two vertices, the lower number first.</summary>
internal readonly record struct Edge(int Low, int High)
{
    public static Edge Between(int a, int b) => a < b ? new(a, b) : new(b, a);
}
