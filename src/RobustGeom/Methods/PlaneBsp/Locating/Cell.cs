using RobustGeom.Spatial;

namespace RobustGeom.Methods.PlaneBsp.Locating;

/// <summary>A cell of the octree. No vertex of its triangles lies in the plane of a wall.</summary>
/// <param name="Box">Its walls.</param>
/// <param name="Triangles">In increasing order, all that meet the closed box, and perhaps a few more.</param>
/// <param name="Windings">Each operand's winding number at the least corner, moved inwards by (ε, ε², ε³).</param>
internal sealed record Cell(Box Box, int[] Triangles, int[] Windings);
