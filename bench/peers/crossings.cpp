// The pairs of triangles that intersect in an OFF file, by CGAL's exact predicates, timed from the mesh in memory.
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Polygon_mesh_processing/self_intersections.h>
#include <CGAL/Surface_mesh.h>

#include <chrono>
#include <cstdio>
#include <vector>

using Mesh = CGAL::Surface_mesh<CGAL::Exact_predicates_inexact_constructions_kernel::Point_3>;

int main(int count, char** arguments) {
    Mesh mesh;
    if (count != 2 || !CGAL::IO::read_polygon_mesh(arguments[1], mesh)) {
        std::fputs("usage: crossings A.off\n", stderr);
        return 2;
    }
    std::vector<std::pair<Mesh::Face_index, Mesh::Face_index>> pairs;
    const auto start = std::chrono::steady_clock::now();
    CGAL::Polygon_mesh_processing::self_intersections(mesh, std::back_inserter(pairs));
    const std::chrono::duration<double> seconds = std::chrono::steady_clock::now() - start;
    std::printf("{\"seconds\": %.6f, \"pairs\": %zu}\n", seconds.count(), pairs.size());
}
