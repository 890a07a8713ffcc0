// expect: AC
// Counts the edges that a ray to the right crosses.
#include <algorithm>
#include <cstdio>
#include <vector>

struct Point {
    long long x, y;
};

std::vector<Point> readPoints() {
    int n;
    std::scanf("%d", &n);
    std::vector<Point> points(n);
    for (Point& p : points) std::scanf("%lld %lld", &p.x, &p.y);
    return points;
}

long long cross(Point o, Point a, Point b) {
    return (a.x - o.x) * (b.y - o.y) - (a.y - o.y) * (b.x - o.x);
}

bool onSegment(Point a, Point b, Point p) {
    if (cross(a, b, p) != 0) return false;
    return std::min(a.x, b.x) <= p.x && p.x <= std::max(a.x, b.x) &&
           std::min(a.y, b.y) <= p.y && p.y <= std::max(a.y, b.y);
}

const char* locate(const std::vector<Point>& polygon, Point p) {
    bool inside = false;
    for (size_t i = 0; i < polygon.size(); i++) {
        Point a = polygon[i], b = polygon[(i + 1) % polygon.size()];
        if (onSegment(a, b, p)) return "BOUNDARY";
        if (a.y > b.y) std::swap(a, b);
        if (a.y <= p.y && p.y < b.y && cross(a, b, p) > 0) inside = !inside;
    }
    return inside ? "INSIDE" : "OUTSIDE";
}

int main() {
    std::vector<Point> polygon = readPoints();
    for (Point p : readPoints()) std::puts(locate(polygon, p));
}
