// The manual's C# examples, compiled against public members alone. ManualTests holds the pages to this file, and runs it.
using RobustGeom.Arrangements;
using RobustGeom.Booleans;
using RobustGeom.Curves;
using RobustGeom.Delaunay;
using RobustGeom.Formats;
using RobustGeom.Halfedges;
using RobustGeom.Hulls;
using RobustGeom.LinearAlgebra;
using RobustGeom.Meshes;
using RobustGeom.Minkowski.Planar;
using RobustGeom.Nef;
using RobustGeom.Numbers;
using RobustGeom.Optimization;
using RobustGeom.Overlay;
using RobustGeom.PlaneMaps;
using RobustGeom.Points;
using RobustGeom.Polygons;
using RobustGeom.Predicates;
using RobustGeom.Searching;
using RobustGeom.Validation.Checking;
using RobustGeom.Validation.Generators;
using RobustGeom.Validation.Judging;
using RobustGeom.Validation.Witnesses;

Library();
Checking();
Booleans();
PlanarBooleans();
Generators();
Halfedges();
ExactCurves();
Nef();
Arrangements();
PlanarSums();
MapsOptimaAndSearches();
Hulls();
Delaunay();

static void Library()
{
    Mesh[] operands = [MeshFile.Read("block.obj"), MeshFile.Read("drill.obj")];
    Mesh drilled = SolidBoolean.Compute(BooleanOperation.Difference, operands);
    Console.WriteLine(drilled.SignedVolume()); // 60
    Console.WriteLine(SolidCheck.Run(drilled).Genus); // 1

    Mesh theirs = operands[0];
    Judgement judgement = SolidJudge.Judge(BooleanOperation.Difference, operands, theirs, tolerance: 1e-6);
    Console.WriteLine(judgement.Verdict); // Wrong
    bool proved = WitnessChecker.Holds(judgement.Witness!, BooleanOperation.Difference, operands, theirs, tolerance: 1e-6);
    Console.WriteLine(proved); // True

    Point2 origin = new(0, 0), far = new(10, 1);
    Console.WriteLine(Orientation.Of(origin, far, new Point2(1, 0.1))); // Positive
    var onTheLine = ExactPoint2.FromRationals(1, Rational.Parse("1/10"));
    Console.WriteLine(Orientation.Of(origin, far, onTheLine)); // Zero
}

static void Checking()
{
    SolidReport report = SolidCheck.Run(MeshFile.Read("open.obj"));
    foreach (Finding finding in report.Findings) Console.WriteLine($"{finding.Code} x{finding.Count} near {finding.Where[0].Point}");
}

static void Booleans()
{
    Mesh part = SolidBoolean.Compute(BooleanOperation.Difference, [MeshFile.Read("block.obj"), MeshFile.Read("drill.obj")]);
    Rational volume = part.SignedVolume();
    MeshFile.Write("part.off", part, exact: true);
}

static void PlanarBooleans()
{
    PlanarShape common = PlanarBoolean.Compute(BooleanOperation.Intersection, [PlanarFile.Read("a.wkt"), PlanarFile.Read("b.wkt")]);
    Rational area = common.Area();
    PlanarFile.Write("common.wkt", SnapRounding.ToDoubles(common));
}

static void Generators()
{
    SolidCase pair = SolidFamilies.Generate("vertex-on-face", seed: 7, index: 12, Precision.Float32);
    PlanarCase flat = PlanarFamilies.Generate("touching-holes", seed: 7, index: 12, Precision.Float64);
}

static void Halfedges()
{
    var mesh = HalfedgeMesh.FromMesh(MeshFile.Read("part.off").Welded());
    HalfedgeId h = mesh.Edges.First(mesh.CanFlipEdge);
    mesh.FlipEdge(h);
    IReadOnlyList<Finding> findings = HalfedgeCheck.Run(mesh);
    MeshFile.Write("flipped.off", mesh.ToMesh());

    var builder = new HalfedgeBuilder(mesh);
    builder.BeginSurface();
    builder.AddFacet(builder.AddVertex(new(0, 0, 0)), builder.AddVertex(new(1, 0, 0)), builder.AddVertex(new(0, 1, 0)));
    if (!builder.EndSurface()) Console.Error.WriteLine(builder.Error);

    // One triangle and its mirror image.
    int[] next = [1, 2, 0, 5, 3, 4], twin = [3, 4, 5, 0, 1, 2], head = [1, 2, 0, 0, 1, 2], face = [0, 0, 0, 1, 1, 1], incoming = [2, 0, 1], side = [0, 3];
    var defects = HalfedgeCheck.Run(
        new HalfedgeArrays { Next = next, Opposite = twin, Target = head, Facet = face, VertexHalfedge = incoming, FacetHalfedge = side },
        HalfedgeRules.Strict | HalfedgeRules.Closed);
}

static void Hulls()
{
    IncrementalHull hull = new(4, [[0, 0, 0, 0], [2, 0, 0, 0], [0, 2, 0, 0], [0, 0, 2, 0]]);
    Console.WriteLine(hull.Dimension); // 3
    hull.Insert([0, 0, 0, 3]);
    Console.WriteLine(hull.Volume()); // 1
    Console.WriteLine(hull.SideOf([1, 1, 0, 0])); // Boundary
    Console.WriteLine(HullCheck.Run(hull).Count); // 0

    IntegerMatrix matrix = new(2, 2, (row, column) => (row + 1) * (column + 1));
    CertifiedSolution solution = matrix.Solve([1, 3]);
    Console.WriteLine(string.Join(' ', solution.Refutation)); // -2 1
    Console.WriteLine(LinearAlgebraCheck.Holds(matrix, [1, 3], solution)); // True
}

static void Delaunay()
{
    DelaunayTriangulation kite = new([new(0, 0), new(4, -1), new(8, 0), new(4, 1)]);
    Console.WriteLine(kite.Locate(new(4, 0)).Kind); // Edge
    Console.WriteLine(kite.NearestVertex(new(7, 7))); // 3
    kite.Constrain(0, 2);
    kite.Remove(1);
    Console.WriteLine(kite.Triangles.Single()); // (0, 2, 3)
    Console.WriteLine(DelaunayCheck.InPlane(kite.Vertices.Select(vertex => kite[vertex]), kite.ToMesh()).Count); // 0
}

static void Arrangements()
{
    IReadOnlyList<Curve> curves = CurveFile.Read("curves.json");
    CurveArrangement map = CurveArrangement.Of(curves);
    ArrangementCell here = map.Locate(new(0, 2)); // a vertex
    IReadOnlyList<ArrangementTrapezoid> pieces = map.Trapezoids();

    ArrangementEditor editor = new();
    editor.Insert(Curve.Line(new(0, 0), new(1, 1)));
    int circle = editor.Insert(Curve.Circle(new(0, 0), radiusSquared: 2));
    editor.Remove(circle);

    // Data is kept by a cell's Index, and an overlay carries it across.
    string[] banks = ["east", "west"];
    ArrangementOverlay overlay = map.Overlay(editor.ToArrangement());
    string[] labels = [.. overlay.Result.Faces.Select(face => banks[overlay.Sources(face).Second.Index])];

    IReadOnlyList<int> lowest = Envelope.Lower(curves).CurvesAt(3); // 2, the Bézier curve
    IReadOnlyList<Finding> faults = ArrangementCheck.Run(overlay.Result);
}

static void ExactCurves()
{
    Curve circle = Curve.Circle(new(0, 0), radiusSquared: 2);
    Curve loop = Curve.Bezier([new(0, 0), new(3, 2), new(-1, 2), new(2, 0)]);
    Curve hyperbola = Curve.Graph(numerator: [1], denominator: [0, 1]);

    CurvePoint end = CurvePoint.WithRoot(origin: new(0, 2), direction: new(1, 0), radicand: 2); // (√2, 2)
    Curve parabola = Curve.ConicArc([1, 0, 0, 0, -1, 0], new ExactPoint2(0, 0), end);
    var (low, high) = end.Enclose(Rational.One.ScaleB(-500));
}

static void Nef()
{
    NefPolygon quadrant = NefPolygon.HalfPlane(1, 0, 0) & NefPolygon.HalfPlane(0, 1, 0, withBoundary: false); // x >= 0 and y > 0
    quadrant.Contains(new(0, 0)); // false
    quadrant.ShootRay(new(0, -1), new(0, 1)); // the edge up the y axis
    quadrant.ShootRayToBoundary(new(0, -1), new(0, 1)); // the vertex at the origin
}

static void PlanarSums()
{
    PlanarShape a = PlanarFile.Read("a.wkt"), b = PlanarFile.Read("b.wkt");
    PlanarShape sum = PlanarSum.Compute(a, b);
    IReadOnlyList<Finding> sumFaults = PlanarSumCheck.Run(a, b, sum);

    Rational radius = new(-1, 4), error = new(1, 1000);
    PlanarShape inset = PlanarOffset.Compute(a, radius, error, OffsetSide.Inside);
    IReadOnlyList<Finding> insetFaults = PlanarOffsetCheck.Run(a, radius, error, OffsetSide.Inside, inset);
}

static void MapsOptimaAndSearches()
{
    SegmentMap map = new([(new(0, 0), new(4, 0)), (new(4, 0), new(2, 3)), (new(2, 3), new(0, 0))]);
    Cell cell = map.Locate(new(2, 1)); // face 1
    VerticalHit? hit = map.ShootVertically(new(2, 1), up: true); // the vertex at (2, 3)
    IReadOnlyList<Finding> mapFaults = SegmentMapCheck.Run(map.Insert(new(1, 0), new(3, 2)));

    ExactPoint2[] points = [new(0, 0), new(9, 0), new(10, 4), new(5, 9), new(0, 3)];
    EnclosingCircle circle = new(points);
    IReadOnlyList<Finding> circleFaults = EnclosureCheck.Circle(points, circle.Support, circle.Center, circle.SquaredRadius);
    Side side = new EnclosingEllipse(points).SideOf(new(5, 4)); // Inside
    var triangle = InscribedPolygon.OfGreatestArea(points, k: 3);
    int[] furthest = FurthestNeighbors.Of(points);
    Rational halfSide = TwoCenter.Of(points).Radius;

    int[] primes = [2, 3, 5, 7, 11];
    LazyMatrix<int> sums = new(primes.Length, primes.Length, (row, column) => primes[row] + primes[column]);
    MatrixSearch.TryLeastFeasible([sums], sum => sum > 14, out int least); // 16

    RangeTree<double> ranges = new([[8, 5.1], [1, 1.1], [3, 2.1]]);
    int[] within = ranges.Within([0, 2], [8, 6]); // just 2
    KdTree<double> cells = new([[8, 5.1], [1, 1.1], [3, 2.1]]);
    int[] above = cells.Within([null, 2], [null, null]); // 0 and 2
    SegmentTree<int> boxes = new([([6, 9], [9, 13]), ([1, 3], [3, 9])]);
    int[] meeting = boxes.Meeting([3, 6], [7, 12]); // just 0
}
