namespace RobustGeom.Bench;

/// <summary>The outside programs that we are timed beside.</summary>
internal static class Peers
{
    /// <summary>The checkout's adapters, with their npm packages installed.</summary>
    public static string Adapters
    {
        get
        {
            for (var folder = new DirectoryInfo(AppContext.BaseDirectory); folder is not null; folder = folder.Parent)
            {
                string adapters = Path.Combine(folder.FullName, "adapters");
                if (Directory.Exists(Path.Combine(adapters, "node_modules", "manifold-3d"))) return adapters;
            }

            throw new InvalidInputException("manifold-3d is missing. Run: npm ci --prefix adapters");
        }
    }

    /// <summary>Runs a program of the peers folder, which is compiled when first needed.</summary>
    public static Measured Cgal(string name, params string[] arguments)
    {
        string program = Path.Combine(AppContext.BaseDirectory, "peers", name), source = program + ".cpp";
        if (File.GetLastWriteTimeUtc(program) <= File.GetLastWriteTimeUtc(source))
        {
            Console.Error.WriteLine($"Compiling the CGAL peer {name}, which takes about a minute.");
            Measured.Run("g++", "-O2", "-DNDEBUG", "-std=c++17", source, "-o", program, "-lgmp", "-lmpfr");
        }

        return Measured.Of([program, .. arguments]);
    }

    public static Measured Manifold(string chain, params string[] options) => Measured.Of(["node", Path.Combine(Adapters, "bench", "manifold-peer.js"), chain, .. options]);
}
