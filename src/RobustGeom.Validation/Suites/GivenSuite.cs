using System.Text.RegularExpressions;
using RobustGeom.Booleans;
using RobustGeom.Formats;
using static RobustGeom.Validation.Suites.GivenFiles;

namespace RobustGeom.Validation.Suites;

/// <summary>Cases from JTS files and from users' own shapes, which take the place of the generated suite.</summary>
/// <param name="Names">The last part of each path that was given.</param>
/// <param name="Cases">In an order that depends only on the files' names and contents.</param>
internal sealed partial record GivenSuite(IReadOnlyList<string> Names, IEnumerable<GivenCase> Cases)
{
    /// <summary>Reads every file now, so that a bad one is told before any engine is run.</summary>
    /// <exception cref="InvalidInputException">A path or a file cannot be read, or a path holds no case.</exception>
    public static GivenSuite Read(IReadOnlyList<string> paths, CancellationToken cancellation = default)
    {
        if (paths.Contains("")) throw new InvalidInputException("the name of a suite is empty");
        List<IEnumerable<GivenCase>> parts = [];
        foreach (string path in paths.DistinctBy(path => Path.TrimEndingDirectorySeparator(Path.GetFullPath(path))))
        {
            int before = parts.Count;
            if (Directory.Exists(path)) AddFolder(path, NameOf(path));
            else if (IsXml(path)) parts.Add([.. JtsFile.Cases(path, NameOf(path))]);
            else if (IsPlanar(path)) parts.Add(OfShapes(NameOf(path), [(NameOf(path), new GivenPlanar(PlanarFile.Read(path, cancellation)))]));
            else if (File.Exists(path)) throw new InvalidInputException($"{path}: a suite is a folder, a JTS .xml file or a planar shape");
            else throw new InvalidInputException($"{path}: there is no such file or folder");

            if (!parts.Skip(before).Any(part => part.Any()))
            {
                throw new InvalidInputException($"{path}: holds no case. A suite needs JTS .xml files, planar shapes, or two solids in one folder.");
            }
        }

        return new([.. paths.Select(NameOf)], parts.SelectMany(part => part));

        void AddFolder(string folder, string family)
        {
            List<(string, GivenShape)> shapes = [];
            foreach (string file in FilesIn(folder))
            {
                cancellation.ThrowIfCancellationRequested();
                if (IsXml(file)) parts.Add([.. JtsFile.Cases(file, $"{family}/{NameOf(file)}")]);
                else if (IsPlanar(file)) shapes.Add((NameOf(file), new GivenPlanar(PlanarFile.Read(file, cancellation))));
                else if (IsSolid(file)) shapes.Add((NameOf(file), new GivenSolid(MeshFile.Read(file, cancellation))));
            }

            parts.Add(OfShapes(family, shapes));
            foreach (string inner in FoldersIn(folder)) AddFolder(inner, $"{family}/{NameOf(inner)}");
        }
    }

    /// <summary>Files named NAME-a and NAME-b make a pair. Those left over make all the pairs of one kind that they can.</summary>
    private static IEnumerable<GivenCase> OfShapes(string family, List<(string Name, GivenShape Shape)> files)
    {
        var sides = files.Select(file => (File: file, Match: PairName().Match(Path.GetFileNameWithoutExtension(file.Name)))).Where(one => one.Match.Success)
            .ToLookup(one =>
                (Stem: one.Match.Groups[1].Value, Side: one.Match.Groups[2].Value.ToUpperInvariant(), Kind: one.File.Shape.GetType()), one => one.File);
        var named = (from side in sides where side.Key.Side == "A" from a in side from b in sides[side.Key with { Side = "B" }] select (a, b)).ToList();
        var rest = files.Except(named.SelectMany(pair => new[] { pair.a, pair.b })).ToList();
        var others =
            from first in rest.Index()
            from b in rest.Skip(first.Index + 1)
            where first.Item.Shape.GetType() == b.Shape.GetType()
            select (a: first.Item, b);
        var booleans =
            from pair in named.Concat(others)
            from operation in Enum.GetValues<BooleanOperation>()
            select GivenCase.Boolean(operation, family, $"{pair.a.Name}, {pair.b.Name}", [pair.a.Shape, pair.b.Shape]);
        return booleans.Concat(files.SelectMany(file => file.Shape is GivenPlanar shape
            ? new[] { GivenCase.Validity(family, file.Name, shape), GivenCase.Triangulation(family, file.Name, shape) }
            : []));
    }

    private static bool IsXml(string path) => path.EndsWith(".xml", StringComparison.OrdinalIgnoreCase);

    [GeneratedRegex(@"\A(.*[-_.]|)([abAB])\z")]
    private static partial Regex PairName();
}
