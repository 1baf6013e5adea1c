using RobustGeom.Intersections;
using RobustGeom.Meshes;
using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Triangulation;

namespace RobustGeom.Methods.Hoffmann;

/// <summary>Goes between triangles and the star-edge structure, which lives in a <see cref="Frame"/>.</summary>
internal static class MeshConversion
{
    /// <summary>Triangles of a <see cref="SimpleSolid"/> that lie in one plane, as far as doubles can tell, become one face.</summary>
    public static StarEdgeSolid ToSolid(Mesh mesh, Frame frame, CancellationToken cancellation)
    {
        var (points, corners) = (mesh.Points, mesh.Corners);
        Vec3[] positions = Array.ConvertAll(points, point => frame.Enter(point.Nearest));
        int[] twins = new Neighbourhoods(points, corners, Facings.Of(points, corners, cancellation), cancellation).Twins, seedOf = new int[mesh.FaceCount];
        Array.Fill(seedOf, -1);
        List<Face> faces = [];

        // A large triangle knows its plane best.
        foreach (int seed in Enumerable.Range(0, mesh.FaceCount).OrderByDescending(triangle => AreaVector(triangle).Length))
        {
            cancellation.ThrowIfCancellationRequested();
            if (seedOf[seed] >= 0) continue;
            Plane plane = Plane.Through(positions[corners[3 * seed]], NormalOf(points, Corners.Of(corners, seed)));
            List<int> members = [seedOf[seed] = seed];
            List<(int, int)> border = [];
            for (int member = 0; member < members.Count; member++)
            {
                for (int corner = 3 * members[member]; corner < (3 * members[member]) + 3; corner++)
                {
                    int twin = twins[corner];
                    if (twin >= 0 && seedOf[twin / 3] < 0 && Joins(plane, twin))
                    {
                        seedOf[twin / 3] = seed;
                        members.Add(twin / 3);
                    }

                    if (twin < 0 || seedOf[twin / 3] != seed) border.Add((corners[corner], corners[Corners.Next(corner)]));
                }
            }

            if (members.Count == 1) faces.Add(new(plane, [mesh.Face(seed).ToArray()]));
            else faces.AddRange(FaceTracer.Trace(plane, border, positions));
        }

        return StarEdgeSolid.Of(faces, positions, isUnbounded: false, cancellation);

        Vec3 AreaVector(int triangle)
        {
            var (p, q, r) = Corners.Of(corners, triangle);
            return (positions[q] - positions[p]).Cross(positions[r] - positions[p]);
        }

        bool Joins(Plane plane, int corner) => Math.Abs(plane.HeightOf(positions[corners[Corners.Previous(corner)]])) <= Vertex.Roundoff / 4
            && NormalOf(points, Corners.Of(corners, corner / 3)).Dot(plane.Normal) > 0.5;
    }

    /// <summary>A closed mesh of a bounded solid.</summary>
    public static Mesh ToMesh(StarEdgeSolid solid, Frame frame, CancellationToken cancellation)
    {
        ExactPoint[] points = Array.ConvertAll(solid.Vertices, vertex => (ExactPoint)vertex.Position.ToPoint());
        List<int> corners = [];
        foreach (Face face in solid.Shells.SelectMany(shell => shell).Select(face => solid.Faces[face]))
        {
            cancellation.ThrowIfCancellationRequested();
            if (face.Cycles is [{ Length: 3 } triangle]) corners.AddRange(triangle);
            else corners.AddRange(Tile(solid, face, cancellation) ?? ClipEars(points, face));
        }

        return new(Array.ConvertAll(points, point => (ExactPoint)frame.Leave(point.Nearest)), [.. corners]);
    }

    private static Vec3 NormalOf(ExactPoint[] points, Corners triangle)
    {
        using var scope = Scratch.Open();
        Vec3 normal = Constructions.Normal(points[triangle.P], points[triangle.Q], points[triangle.R]).Direction();
        return normal / normal.Length;
    }

    /// <summary>The constrained triangulation, or null where rounding has made the outline touch or cross itself.</summary>
    private static List<int>? Tile(StarEdgeSolid solid, Face face, CancellationToken cancellation)
    {
        Dictionary<ExactPoint2, int> vertexAt = [];
        foreach (int vertex in face.Vertices) vertexAt[Seen(vertex)] = vertex;
        List<int> corners = [];
        foreach (var (a, b, c, _) in PolygonTriangulation.Wound([.. face.DirectedEdges.Select(edge => (Seen(edge.From), Seen(edge.To)))], cancellation))
        {
            corners.AddRange([vertexAt.GetValueOrDefault(a, -1), vertexAt.GetValueOrDefault(b, -1), vertexAt.GetValueOrDefault(c, -1)]);
        }

        HashSet<(int, int)> sides = [.. corners.Select((vertex, corner) => (vertex, corners[Corners.Next(corner)]))], outline = [.. face.DirectedEdges];
        return !corners.Contains(-1) && Unmatched(sides).SetEquals(Unmatched(outline)) ? corners : null;

        static HashSet<(int, int)> Unmatched(HashSet<(int From, int To)> edges) => [.. edges.Where(edge => !edges.Contains((edge.To, edge.From)))];

        ExactPoint2 Seen(int vertex)
        {
            Point2 seen = face.Plane.View(solid[vertex]);
            return new(seen.X, seen.Y);
        }
    }

    /// <summary>Triangles whose edges add up to the outline whatever it is like, with a bridge to each hole.</summary>
    private static List<int> ClipEars(ExactPoint[] points, Face face)
    {
        List<int> outline = [.. face.Cycles[0]], corners = [];
        foreach (int[] hole in face.Cycles.Skip(1))
        {
            int pier = Enumerable.Range(0, outline.Count).MinBy(i => ((Vec3)points[outline[i]].Nearest - points[hole[0]].Nearest).Length);
            outline.InsertRange(pier, [outline[pier], .. hole, hole[0]]);
        }

        FaceTriangulator.Triangulate(points, [.. outline], corners);
        return [.. corners.Chunk(3).Where(triangle => triangle.Distinct().Count() == 3).SelectMany(triangle => triangle)];
    }
}
