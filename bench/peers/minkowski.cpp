// The Minkowski sum of two OFF files by CGAL, from meshes in memory to a mesh in memory, as `robustgeom minkowski` times itself.
// "hull" takes the exact hull of all vertex sums, which is right for convex operands. "nef" is CGAL's own sum, on Nef_3.
#include <CGAL/Exact_predicates_exact_constructions_kernel.h>
#include <CGAL/Nef_polyhedron_3.h>
#include <CGAL/Polygon_mesh_processing/measure.h>
#include <CGAL/Polyhedron_3.h>
#include <CGAL/convex_hull_3.h>
#include <CGAL/minkowski_sum_3.h>

#include <chrono>
#include <cstdio>
#include <fstream>
#include <string>
#include <vector>

using Kernel = CGAL::Exact_predicates_exact_constructions_kernel;
using Polyhedron = CGAL::Polyhedron_3<Kernel>;
using Nef = CGAL::Nef_polyhedron_3<Kernel>;

int main(int count, char** arguments) {
    Polyhedron first, second, result;
    if (count != 4 || !(std::ifstream(arguments[2]) >> first) || !(std::ifstream(arguments[3]) >> second)) {
        std::fputs("usage: minkowski hull|nef A.off B.off\n", stderr);
        return 2;
    }
    std::vector<Kernel::Point_3> sums;
    const auto start = std::chrono::steady_clock::now();
    if (std::string(arguments[1]) == "hull") {
        sums.reserve(first.size_of_vertices() * second.size_of_vertices());
        for (const auto& b : second.points()) {
            const Kernel::Vector_3 shift = b - CGAL::ORIGIN;
            for (const auto& a : first.points()) sums.push_back(a + shift);
        }
        CGAL::convex_hull_3(sums.begin(), sums.end(), result);
    } else {
        Nef a(first), b(second);
        const Nef sum = CGAL::minkowski_sum_3(a, b);
        if (!sum.is_simple()) {
            std::fputs("the sum is not a manifold\n", stderr);
            return 1;
        }
        sum.convert_to_polyhedron(result);
    }
    const std::chrono::duration<double> seconds = std::chrono::steady_clock::now() - start;
    const double volume = CGAL::to_double(CGAL::Polygon_mesh_processing::volume(result).approx());
    std::printf("{\"seconds\": %.6f, \"volume\": %.17g}\n", seconds.count(), volume);
}
