using System.Text.Json;
using RobustGeom.Booleans;
using RobustGeom.Meshes;
using RobustGeom.Overlay;
using RobustGeom.Points;
using RobustGeom.Polygons;
using RobustGeom.Validation.Json;
using RobustGeom.Validation.Problems;
using RobustGeom.Validation.Problems.Constructions;
using RobustGeom.Validation.Witnesses.Independent;

namespace RobustGeom.Validation.Pages.Scenes;

/// <summary>The scene of a saved case: its operands, the engine's result and the truth, with the witness and the defects as marks.</summary>
internal static class CaseScene
{
    private const string Operands = "Operands", Result = "Engine's result", Truth = "Exact truth";
    private const int MostPoints = 2000;

    /// <summary>Null for a kind of problem that has no picture.</summary>
    public static Scene? Of(CaseView saved)
    {
        Scene? scene = saved.Problem switch
        {
            SolidProblem solid => Compared(3, saved, solid.Operands, ShapeJson.ReadSolid, Drawn, SolidBoolean.Compute(solid.Boolean, solid.Operands)),
            PlanarProblem flat => Compared(2, saved, flat.Operands, ShapeJson.ReadPlanar, Drawn, PlanarBoolean.Compute(flat.Boolean, flat.Operands)),
            CurvedProblem curved => Compared(2, saved, curved.Operands, ShapeJson.ReadCurved, new CurvedLayer(curved.LargestCoordinate, saved.WitnessPoints).Of, curved.Truth()),
            TriangulationProblem cut => Compared(2, saved, [cut.Shape], ShapeJson.ReadPlanar, Drawn, null),
            ShapeProblem query => new(2) { Panels = { OperandPanel([query.Shape], Drawn) } },
            PredicateProblem query => PredicateScene.Of(query),
            SweepProblem made => Tracked(made, Framed(made, Compared(3, saved, made.Solids, ShapeJson.ReadSolid, Drawn, made.Truth()))),
            SolidConstruction made => Framed(made, Compared(3, saved, made.Solids, ShapeJson.ReadSolid, Drawn, made.Truth())),
            DelaunayProblem made => Encircled(made, saved, Framed(made, Compared(2, saved, made.Shapes, made.ReadResult, Drawn, made.Truth()))),
            PlanarConstruction made => Framed(made, Compared(2, saved, made.Shapes, made.ReadResult, Drawn, made.Truth())),
            _ => null,
        };
        if (scene is null) return null;
        ExactPoint[] witness = saved.WitnessPoints;
        var defects = saved.Defects.SelectMany(defect => defect.Places, (defect, place) => new Mark(defect.Code, "Defects", Role.Defect, place)).ToList();
        scene.Marks.AddRange([.. witness.Select((point, at) => new Mark(at == 0 ? "witness" : "other point", "Witness", Role.Witness, point)), .. defects]);
        scene.Focus = witness.Length > 0 ? new("witness", witness) : defects is [var first, ..] ? new("first defect", [first.At]) : scene.Focus;
        return scene;
    }

    private static Scene Compared<T>(
        int dimension, CaseView saved, IReadOnlyList<T> operands, Func<JsonElement, T> read, Func<string, Role, T, Layer> draw, T? truth)
        where T : class
    {
        Scene scene = new(dimension) { Panels = { OperandPanel(operands, draw) } };
        scene.Panels.Add(saved.Result is { } result ? PanelOf(Result, [draw(Result, Role.Result, read(result))]) : new(Result, "none", []));
        if (saved.Json.Optional("again")?.Optional("result") is { } again)
        {
            scene.Panels.Add(PanelOf("Second result", [draw("Second result", Role.Defect, read(again))]));
        }

        if (truth is not null) scene.Panels.Add(PanelOf(Truth, [draw(Truth, Role.Truth, truth)]));
        return scene;
    }

    /// <summary>Takes the truth into the first view, as it may outgrow the operands, and shows a set of points in every panel.</summary>
    private static Scene Framed(Construction made, Scene scene)
    {
        scene.InView.AddRange(scene.Panels[^1].Layers.SelectMany(layer => layer.Points));
        if (made.Cloud is not { } points) return scene;
        ExactPoint[] shown = [.. points.Distinct().Take(MostPoints)];
        string remark = Wording.Count(points.Length, "point") + (points.Distinct().Count() > shown.Length ? "; too many to draw all" : "");
        scene.Panels[0] = new(Operands, remark, [new("Points", Role.First) { Strokes = [.. shown.Select(point => new[] { point })] }]);
        scene.Marks.AddRange(shown.Select(point => new Mark("", "Rings round the points", Role.Point, point)));
        return scene;
    }

    /// <summary>Adds the tracks of some of the solid's vertices along the path.</summary>
    private static Scene Tracked(SweepProblem made, Scene scene)
    {
        const int MostTracks = 16, Chords = 24;
        Motion[] motions = Motion.Along(made.Path);
        var tracks =
            from vertex in made.Solids[0].Points.Take(MostTracks)
            select motions.SelectMany(motion => Enumerable.Range(0, Chords + 1).Select(stop => (ExactPoint)motion.Forward(vertex.Nearest, (double)stop / Chords).ToPoint()));
        Layer path = new("Path", Role.Second) { Strokes = [.. tracks.Select(track => track.Where(point => point.IsFinite).ToArray())] };
        scene.Panels[0] = scene.Panels[0] with { Layers = [.. scene.Panels[0].Layers, path] };
        return scene;
    }

    /// <summary>Adds the circle that a witness point is in.</summary>
    private static Scene Encircled(DelaunayProblem made, CaseView saved, Scene scene)
    {
        if (saved is not { WitnessTriangle: { } at, WitnessPoints: [var point], Result: { } result }
            || made.ReadResult(result).Rings.ElementAtOrDefault((int)at) is not { IsDefault: false, Length: >= 3 } ring || !ring.All(corner => corner.IsFinite))
        {
            return scene;
        }

        ExactPoint[] corners = [.. ring.Take(3).Select(corner => corner.Lifted)];
        Layer circle = new("Triangle and circle", Role.Defect)
        {
            Strokes = [[.. corners, corners[0]], [.. PredicateScene.Circle([.. corners, point]).Select(on => on.Lifted)]],
        };
        scene.Panels[1] = scene.Panels[1] with { Layers = [.. scene.Panels[1].Layers, circle] };
        return scene;
    }

    private static Panel OperandPanel<T>(IReadOnlyList<T> operands, Func<string, Role, T, Layer> draw) => PanelOf(Operands,
    [
        .. operands.Select((operand, at) => draw(at < 26 ? $"{(char)('A' + at)}" : $"Operand {at + 1}", at % 2 == 0 ? Role.First : Role.Second, operand)),
    ]);

    private static Panel PanelOf(string name, Layer[] layers)
    {
        int faces = layers.Sum(layer => layer.Surface.FaceCount), edges = layers.Sum(layer => layer.Shape.Rings.Sum(ring => Math.Max(0, ring.Length - 1)));
        if (layers.Sum(layer => layer.Curves) is > 0 and int curves) return new(name, Wording.Count(curves, "curve"), layers);
        return new(name, faces > 0 ? Wording.Count(faces, "face") : edges > 0 ? Wording.Count(edges, "edge") : "empty", layers);
    }

    private static Layer Drawn(string name, Role role, Mesh mesh) => new(name, role) { Surface = mesh, IsSolid = true };

    private static Layer Drawn(string name, Role role, PlanarShape shape) => new(name, role) { Shape = shape };
}
