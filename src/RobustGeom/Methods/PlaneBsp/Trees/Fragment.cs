using RobustGeom.Methods.PlaneBsp.Planes;

namespace RobustGeom.Methods.PlaneBsp.Trees;

/// <summary>A part of an input triangle that lies between two leaves.</summary>
/// <param name="Polygon">It turns as the triangle does.</param>
/// <param name="Rise">The sign of the label behind the triangle less the label in front.</param>
internal readonly record struct Fragment(ConvexPolygon Polygon, int Rise);
