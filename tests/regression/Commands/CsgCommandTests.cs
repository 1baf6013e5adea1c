using System.Text.Json;
using RobustGeom.Formats;
using RobustGeom.Meshes;
using RobustGeom.Validation.Checking;

namespace RobustGeom.Tests.Regression.Commands;

public sealed class CsgCommandTests : CommandTests
{
    [Fact]
    public void Hybrid_gives_its_voxel_and_no_exact_volume_and_writes_a_closed_solid()
    {
        JsonElement json = Run(0, "csg xor(file('a.off'),file('b.stl')) --method hybrid --depth 4 -o c.stl --json").Json;
        Assert.Equal(0.2, json.GetProperty("voxelSize").GetDouble(), 1e-15);
        Assert.False(json.TryGetProperty("exactVolume", out _));
        Mesh written = MeshFile.Read(Folder.PathOf("c.stl"));
        Assert.Equal(14, written.SignedVolume().ToDouble(), 0.1);
        Assert.True(SolidCheck.Run(written).Closed);
    }

    [Fact]
    public void Depth_is_only_for_hybrid() => Assert.Contains("only for --method hybrid", Run(2, "boolean union a.off b.stl --depth 4").Error);
}
