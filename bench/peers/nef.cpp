// The union of two OFF files by CGAL's Nef_3, from meshes in memory to a mesh in memory, as `robustgeom boolean` times itself.
#include <CGAL/Exact_predicates_exact_constructions_kernel.h>
#include <CGAL/Nef_polyhedron_3.h>
#include <CGAL/Polyhedron_3.h>

#include <chrono>
#include <cstdio>
#include <fstream>

using Kernel = CGAL::Exact_predicates_exact_constructions_kernel;
using Polyhedron = CGAL::Polyhedron_3<Kernel>;
using Nef = CGAL::Nef_polyhedron_3<Kernel>;

static double volume_of(const Polyhedron& triangles) {
    double sum = 0;
    for (auto face = triangles.facets_begin(); face != triangles.facets_end(); ++face) {
        double m[3][3];
        auto edge = face->halfedge();
        for (int row = 0; row < 3; row++, edge = edge->next()) {
            for (int axis = 0; axis < 3; axis++) m[row][axis] = CGAL::to_double(edge->vertex()->point()[axis]);
        }
        sum += CGAL::determinant(m[0][0], m[0][1], m[0][2], m[1][0], m[1][1], m[1][2], m[2][0], m[2][1], m[2][2]);
    }
    return sum / 6;
}

int main(int count, char** arguments) {
    Polyhedron first, second, result;
    if (count != 3 || !(std::ifstream(arguments[1]) >> first) || !(std::ifstream(arguments[2]) >> second)) {
        std::fputs("usage: nef A.off B.off\n", stderr);
        return 2;
    }
    const auto start = std::chrono::steady_clock::now();
    const Nef a(first), b(second), both = a + b;
    if (!both.is_simple()) {
        std::fputs("the union is not a manifold\n", stderr);
        return 1;
    }
    both.convert_to_polyhedron(result);
    const std::chrono::duration<double> seconds = std::chrono::steady_clock::now() - start;
    std::printf("{\"seconds\": %.6f, \"volume\": %.17g}\n", seconds.count(), volume_of(result));
}
