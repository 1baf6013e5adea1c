using RobustGeom.Booleans;
using RobustGeom.Formats;
using RobustGeom.Meshes;

namespace RobustGeom.Tests.Regression.Booleans;

public sealed class PortabilityTests
{
    [Theory]
    [InlineData("DOTNET_EnableHWIntrinsic", "0")]
    [InlineData("DOTNET_PROCESSOR_COUNT", "1")]
    [InlineData("DOTNET_PROCESSOR_COUNT", "7")]
    public void A_large_union_is_the_same_file_without_vector_instructions_and_on_any_number_of_cores(string variable, string value)
    {
        using var folder = new TemporaryFolder();
        Mesh[] operands = [Globes.Globe(70), Globes.Globe(66, 1.9, 0.31, 0.23)];
        MeshFile.Write(folder.PathOf("a.off"), operands[0]);
        MeshFile.Write(folder.PathOf("b.off"), operands[1]);
        Mesh union = SolidBoolean.Compute(BooleanOperation.Union, operands);
        MeshFile.Write(folder.PathOf("here.off"), union, exact: true);

        using var tool = CommandLine.StartProgram(
            folder.Root, [CommandLine.Dotnet, CommandLine.ToolAssembly, "boolean", "union", "a.off", "b.off", "--exact", "-o", "there.off"], (variable, value));

        Assert.Equal(0, CommandLine.Finish(tool).ExitCode);
        Assert.True(File.ReadAllText(folder.PathOf("here.off")) == File.ReadAllText(folder.PathOf("there.off")), "The files differ.");
        Assert.Equal(
            operands[0].SignedVolume() + operands[1].SignedVolume(),
            union.SignedVolume() + SolidBoolean.Compute(BooleanOperation.Intersection, operands).SignedVolume());
    }
}
