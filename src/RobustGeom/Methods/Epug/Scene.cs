using RobustGeom.Booleans;
using RobustGeom.Intersections;
using RobustGeom.Points;

namespace RobustGeom.Methods.Epug;

/// <summary>The triangles of all the layers in one numbering, layer after layer. No two layers share a vertex.</summary>
internal sealed class Scene
{
    public Scene(IReadOnlyList<Soup> layers)
    {
        int vertices = 0, triangles = 0;
        foreach (Soup layer in layers) (vertices, triangles) = (vertices + layer.Points.Count, triangles + layer.Count);
        (Points, CornerList, Twins) = (new ExactPoint[vertices], new int[3 * triangles], new int[3 * triangles]);
        (Steps, LayerOf, LayerOfVertex) = (new Windings[triangles], new int[triangles], new int[vertices]);
        (vertices, triangles) = (0, 0);
        for (int index = 0; index < layers.Count; index++)
        {
            Soup layer = layers[index];
            Array.Copy(layer.Points.Items, 0, Points, vertices, layer.Points.Count);
            layer.Steps.CopyTo(Steps, triangles);
            LayerOf.AsSpan(triangles, layer.Count).Fill(index);
            LayerOfVertex.AsSpan(vertices, layer.Points.Count).Fill(index);
            int[] corners = layer.CornerList, twins = layer.Neighbours.Twins;
            for (int h = 0, start = 3 * triangles; h < corners.Length; h++)
            {
                (CornerList[start + h], Twins[start + h]) = (vertices + corners[h], twins[h] < 0 ? -1 : start + twins[h]);
            }

            (vertices, triangles) = (vertices + layer.Points.Count, triangles + layer.Count);
        }
    }

    /// <summary>Where the vertices are before any shift.</summary>
    public ExactPoint[] Points { get; }

    public int[] CornerList { get; }

    /// <inheritdoc cref="Neighbourhoods.Twins"/>
    public int[] Twins { get; }

    /// <summary>Each triangle's labels: what the materials' winding numbers gain from its front to its back.</summary>
    public Windings[] Steps { get; }

    public int[] LayerOf { get; }

    public int[] LayerOfVertex { get; }

    public int Count => Steps.Length;

    public Corners this[int triangle] => Corners.Of(CornerList, triangle);

    /// <summary>A positive multiple of a triangle's normal, valid in the caller's scratch scope.</summary>
    public DyadicVector Normal(int triangle)
    {
        var (p, q, r) = this[triangle];
        return Constructions.Normal(Points[p], Points[q], Points[r]);
    }
}
