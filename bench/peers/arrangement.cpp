// CGAL's sweep over segments, circles or Bézier curves, timed from the curves in memory.
// A row of the file holds integers: a segment's ends, a circle's centre and squared radius, or the control points.
#include <CGAL/Arr_Bezier_curve_traits_2.h>
#include <CGAL/Arr_circle_segment_traits_2.h>
#include <CGAL/Arr_segment_traits_2.h>
#include <CGAL/Arrangement_2.h>
#include <CGAL/CORE_algebraic_number_traits.h>
#include <CGAL/Cartesian.h>
#include <CGAL/Exact_predicates_exact_constructions_kernel.h>

#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <fstream>
#include <iterator>
#include <sstream>
#include <string>
#include <vector>

using Kernel = CGAL::Exact_predicates_exact_constructions_kernel;
using Segments = CGAL::Arr_segment_traits_2<Kernel>;
using Circles = CGAL::Arr_circle_segment_traits_2<Kernel>;
using Numbers = CGAL::CORE_algebraic_number_traits;
using RationalKernel = CGAL::Cartesian<Numbers::Rational>;
using Beziers = CGAL::Arr_Bezier_curve_traits_2<RationalKernel, CGAL::Cartesian<Numbers::Algebraic>, Numbers>;
using Row = std::vector<int>;

template <class Traits, class Maker>
[[noreturn]] void arrange(const char* path, Maker make) {
    std::vector<typename Traits::Curve_2> curves;
    std::ifstream file(path);
    for (std::string line; std::getline(file, line);) {
        std::istringstream words(line);
        curves.push_back(make(Row(std::istream_iterator<int>(words), {})));
    }
    CGAL::Arrangement_2<Traits> map;
    const auto start = std::chrono::steady_clock::now();
    CGAL::insert(map, curves.begin(), curves.end());
    const std::chrono::duration<double> seconds = std::chrono::steady_clock::now() - start;
    std::printf("{\"seconds\": %.6f, \"vertices\": %zu, \"edges\": %zu, \"faces\": %zu}\n", seconds.count(), map.number_of_vertices(), map.number_of_edges(),
                map.number_of_faces());
    std::exit(0);
}

int main(int count, char** arguments) {
    const std::string kind = count == 3 ? arguments[1] : "";
    if (kind == "segments") {
        arrange<Segments>(arguments[2], [](const Row& row) { return Segments::Curve_2(Kernel::Point_2(row[0], row[1]), Kernel::Point_2(row[2], row[3])); });
    }
    if (kind == "circles") {
        arrange<Circles>(arguments[2], [](const Row& row) { return Circles::Curve_2(Kernel::Circle_2(Kernel::Point_2(row[0], row[1]), row[2])); });
    }
    if (kind == "beziers") {
        arrange<Beziers>(arguments[2], [](const Row& row) {
            std::vector<RationalKernel::Point_2> points;
            for (std::size_t i = 0; i < row.size(); i += 2) points.emplace_back(row[i], row[i + 1]);
            return Beziers::Curve_2(points.begin(), points.end());
        });
    }
    std::fputs("usage: arrangement segments|circles|beziers ROWS.txt\n", stderr);
    return 2;
}
