using RobustGeom.Points;

namespace RobustGeom.Methods.Hoffmann;

/// <summary>Decisions about near features that no solid could satisfy. The method has no proof that this cannot happen.</summary>
internal sealed class InconsistencyException(string fault, Vec3 place) : Exception(fault)
{
    public Vec3 Place { get; } = place;
}
