// expect: AC
// Tests for a proper crossing, and otherwise collects the ends that lie on both segments.
#include <algorithm>
#include <cstdio>
#include <vector>

struct Point {
    long long x, y;
    bool operator<(const Point& other) const { return x != other.x ? x < other.x : y < other.y; }
    bool operator==(const Point& other) const { return x == other.x && y == other.y; }
};

Point readPoint() {
    Point p;
    std::scanf("%lld %lld", &p.x, &p.y);
    return p;
}

long long cross(Point o, Point a, Point b) {
    return (a.x - o.x) * (b.y - o.y) - (a.y - o.y) * (b.x - o.x);
}

bool onSegment(Point a, Point b, Point p) {
    if (cross(a, b, p) != 0) return false;
    return std::min(a.x, b.x) <= p.x && p.x <= std::max(a.x, b.x) &&
           std::min(a.y, b.y) <= p.y && p.y <= std::max(a.y, b.y);
}

bool opposite(long long u, long long v) { return (u < 0 && v > 0) || (u > 0 && v < 0); }

void answer(Point a, Point b, Point c, Point d) {
    long long fromA = cross(c, d, a), fromB = cross(c, d, b);
    if (opposite(fromA, fromB) && opposite(cross(a, b, c), cross(a, b, d))) {
        double t = double(fromA) / (fromA - fromB);
        std::printf("POINT %.9f %.9f\n", a.x + t * (b.x - a.x), a.y + t * (b.y - a.y));
        return;
    }
    std::vector<Point> shared;
    for (Point p : {a, b, c, d})
        if (onSegment(a, b, p) && onSegment(c, d, p)) shared.push_back(p);
    if (shared.empty()) {
        std::puts("NONE");
        return;
    }
    Point first = *std::min_element(shared.begin(), shared.end());
    Point last = *std::max_element(shared.begin(), shared.end());
    if (first == last) std::printf("POINT %lld %lld\n", first.x, first.y);
    else std::printf("OVERLAP %lld %lld %lld %lld\n", first.x, first.y, last.x, last.y);
}

int main() {
    int q;
    std::scanf("%d", &q);
    while (q--) {
        Point a = readPoint(), b = readPoint(), c = readPoint(), d = readPoint();
        answer(a, b, c, d);
    }
}
