using FsCheck;
using RobustGeom.Points;
using RobustGeom.Spatial;

namespace RobustGeom.Tests.Fuzz.Spatial;

public sealed class BoxTreeProperties
{
    [SeededProperty(24)]
    public void The_tree_finds_what_trying_every_box_finds(DoNotSize<int> seed)
    {
        var random = new System.Random(seed.Item);
        double scale = Math.ScaleB(1, random.Next(-1070, 970)), offset = random.Next(2) * Math.ScaleB(scale, 40);
        int side = random.Next(1, 40), count = random.Next(8) == 0 ? 4200 : random.Next(200);
        Box[] boxes = [.. Enumerable.Range(0, count).Select(_ => NewBox())];
        var tree = new BoxTree(count, i => boxes[i]);

        // On a grid this coarse no two sides share a float, so the tree has no excuse for extra pairs either.
        var pairs = tree.FindPairs<Keeper, (int, int)>(default, CancellationToken.None);
        Assert.Equal(Enumerable.Range(0, count).SelectMany(i => Meeting(boxes[i]).Where(j => j > i).Select(j => (i, j))), pairs.Order());
        int settled = random.Next(count + 1);
        Assert.Equal(pairs.Where(pair => pair.Item2 >= settled), tree.FindPairs<Keeper, (int, int)>(default, CancellationToken.None, settled));
        Box query = NewBox().Swept(random.Next(3), random.Next(2));
        List<int> found = [];
        tree.Search(query, found);
        Assert.Equal(Meeting(query), found.Order());

        Box NewBox()
        {
            Vec3 corner = new Vec3(random.Next(side), random.Next(side), random.Next(side + (count / 20))) * scale + new Vec3(offset, 0, -offset);
            return new(corner.ToPoint(), (corner + (new Vec3(random.Next(1, 4), random.Next(4), random.Next(4)) * scale)).ToPoint());
        }

        IEnumerable<int> Meeting(Box box) => Enumerable.Range(0, count).Where(i => Meet(boxes[i], box, 0) && Meet(boxes[i], box, 1) && Meet(boxes[i], box, 2));
    }

    private static bool Meet(Box a, Box b, int axis) => a.Min[axis] <= b.Max[axis] && b.Min[axis] <= a.Max[axis];

    private readonly struct Keeper : IPairVisitor<(int, int)>
    {
        public void Visit(int first, int second, List<(int, int)> found) => found.Add((Math.Min(first, second), Math.Max(first, second)));

        public uint Sift(int position, int start, uint hits) => hits;

        public bool CanSkip(int firstNode, ReadOnlySpan<int> firstItems, int secondNode, ReadOnlySpan<int> secondItems) => false;
    }
}
