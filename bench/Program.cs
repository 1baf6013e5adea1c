using System.CommandLine;
using RobustGeom;
using RobustGeom.Bench;
using RobustGeom.Bench.Papers;
using RobustGeom.Bench.Solids;

if (args is [Probes.Word, .. var probe])
{
    Probes.Run(probe);
    return 0;
}

var models = new Argument<DirectoryInfo>("MODELS") { Description = "A folder with CGAL's elephant.off, refined_elephant.off and fandisk.off" };
var quick = new Option<bool>("--quick") { Description = "One run of each, and not the largest sizes" };
var solids = new Command("solids", "Booleans, checks and judging beside CGAL and manifold-3d") { models.AcceptExistingOnly(), quick };
solids.SetAction(given => InScratch(scratch => new SolidBench(given.GetRequiredValue(models).FullName, scratch, given.GetValue(quick)).Run()));
var nef = new Command("nef3", "The plane-bsp method beside CGAL's Nef_3") { models, quick };
nef.SetAction(given => InScratch(scratch => NefBench.Run(new(given.GetRequiredValue(models).FullName, scratch), given.GetValue(quick))));
var sums = new Command("minkowski", "Sums of solids beside CGAL's hull of vertex sums and its Nef-based sum") { quick };
sums.SetAction(given => InScratch(scratch => SumBench.Run(new(scratch, scratch), given.GetValue(quick))));
var sweeps = new Command("sweep", "Models of about 1,000 triangles swept through 100 poses: CGAL's helmet.off and rotor.off") { models };
sweeps.SetAction(given => InScratch(scratch => SweptVolumeBench.Run(given.GetRequiredValue(models).FullName, scratch)));
var only = new Option<string[]>("--only") { Description = "Run just this method's" };
var papers = new Command("papers", "The experiments of the papers behind the methods") { models, only.AcceptOnlyFromAmong([.. PaperBench.Names]) };
papers.SetAction(given => InScratch(scratch => PaperBench.Run(new(given.GetRequiredValue(models).FullName, scratch), given.GetValue(only) ?? [])));
var predicates = new Command("predicates", "The filtered orient3d beside the plain determinant");
predicates.SetAction(_ => InScratch(PredicateBench.Run));
var certify = new Command("certify", "Judged cases a second");
certify.SetAction(_ => InScratch(CertifyBench.Run));
var planar = new Command("planar", "Unions of polygons beside NetTopologySuite and Clipper2");
planar.SetAction(_ => PlanarBench.Run() ? 0 : 1);
var points = new Command("points", "Planar hulls and Delaunay triangulations beside NetTopologySuite");
points.SetAction(_ => PointSetBench.Run() ? 0 : 1);
var cases = new Argument<DirectoryInfo>("CASES") { Description = "A folder of pairs of solids, NAME-a.off and NAME-b.off" };
var anyModels = new Argument<DirectoryInfo>("MODELS") { Description = "A folder of OFF models" };
var rounding = new Command("rounding", "Booleans rounded to doubles and floats, and checked") { cases.AcceptExistingOnly(), anyModels.AcceptExistingOnly() };
rounding.SetAction(given => InScratch(scratch => RoundingBench.Run(given.GetRequiredValue(cases).FullName, given.GetRequiredValue(anyModels).FullName, scratch)));
var formats = new Option<string[]>("--format") { Description = "Repeatable", DefaultValueFactory = _ => ["stl", "obj"] };
var runs = new Option<byte>("--runs") { Description = "Of how many runs to take the median", DefaultValueFactory = _ => 3 };
var scale = new Command("scale", "Reading and checking ten million triangles beside one million") { formats.AcceptOnlyFromAmong([.. ScaleBench.Formats]), runs };
scale.SetAction(given => InScratch(scratch => ScaleBench.Run(given.GetRequiredValue(formats), Math.Max(given.GetValue(runs), (byte)1), scratch)));
var kinds = new Option<string[]>("--only") { Description = "Run just this kind of curve" };
var arrangements = new Command("arrangements", "Arrangements of segments, circles and cubic Béziers beside CGAL") { kinds.AcceptOnlyFromAmong(ArrangementBench.Kinds), runs };
arrangements.SetAction(given => InScratch(scratch => ArrangementBench.Run(given.GetValue(kinds) ?? [], Math.Max(given.GetValue(runs), (byte)1), scratch)));
return new RootCommand("RobustGeom's benchmarks. Exit code 1 means a missed target or a disagreement.") { solids, nef, sums, sweeps, papers, predicates, planar, arrangements, points, certify, rounding, scale }.Parse(args).Invoke();

static int InScratch(Func<string, bool> bench)
{
    DirectoryInfo scratch = Directory.CreateTempSubdirectory("robustgeom-bench-");
    try
    {
        return bench(scratch.FullName) ? 0 : 1;
    }
    catch (InvalidInputException failure)
    {
        Console.Error.WriteLine(failure.Message);
        return 2;
    }
    finally
    {
        scratch.Delete(recursive: true);
    }
}
