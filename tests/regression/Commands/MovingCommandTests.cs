using System.Xml.Linq;

namespace RobustGeom.Tests.Regression.Commands;

public sealed class MovingCommandTests : CommandTests
{
    public MovingCommandTests()
    {
        Folder.Write("posts.wkt", "MULTIPOINT (0 3, 0 -3)");
        Folder.Write("tool.txt", "1 0\n1 2\n");
    }

    [Fact]
    public void A_planned_path_is_written_exactly_and_has_a_corridor()
    {
        var plan = Run(0, "plan posts.wkt --radius 3 --from -4,0 --to 13/3,0 -o path.wkt --picture plan.svg --check --json").Json;
        Assert.Equal("""[["-4","0"],["13/3","0"]]""", plan.GetProperty("path").GetRawText());
        Assert.Equal(["robot", "obstacle", "path", "start", "goal"], Classes("plan.svg"));
        var corridor = Run(0, "corridor posts.wkt --path path.wkt --width 5 --picture corridor.svg --check --json").Json;
        Assert.Equal((10 * Math.Log(3)) + (1.0 / 3), corridor.GetProperty("weightedLength").GetDouble(), 13);
        Assert.Contains("corridor", Classes("corridor.svg"));
    }

    [Fact]
    public void A_route_lists_its_pieces()
    {
        var answer = Run(0, "route posts.wkt --clearance 5 --from -9,0 --to 9,0 --picture route.svg --check --json").Json;
        Assert.Equal(["segment", "voronoi", "segment"], answer.GetProperty("route").EnumerateArray().Select(piece => piece.GetProperty("kind").GetString()));
        Assert.Equal(["dilated", "obstacle", "visibility", "voronoi", "path", "chain-point", "start", "goal"], Classes("route.svg"));
    }

    [Fact]
    public void A_collision_names_its_move()
    {
        Folder.Write("poses.txt", "-5 1 3\n5 1 3\n-5 1 1\n");
        var answer = Run(1, "collide a.off --tool tool.txt --path poses.txt --picture tool.svg --check --json").Json;
        Assert.Equal(1, Assert.Single(answer.GetProperty("contacts").EnumerateArray()).GetProperty("move").GetInt32());
        Assert.Contains("contact", Classes("tool.svg"));
    }

    [Fact]
    public void A_header_cannot_drop_the_axis()
    {
        Folder.Write("poses.csv", "x,y,z,i,j,k\n9,9,9,1,0,0\n");
        Assert.Contains("poses.csv: this must be a table with no header", Run(2, "collide a.off --tool tool.txt --path poses.csv").Error);
    }

    [Fact]
    public void A_robot_without_area_is_refused() =>
        Assert.Contains("posts.wkt: a robot must be polygons", Run(2, "plan posts.wkt --robot posts.wkt --from 0,0 --to 1,1").Error);

    private string[] Classes(string name) => [.. XDocument.Load(Folder.PathOf(name)).Descendants().Attributes("class").Select(kind => kind.Value).Distinct()];
}
