// expect: AC
// Andrew's monotone chain, with both halves on one stack.
#include <algorithm>
#include <cstdio>
#include <vector>

struct Point {
    long long x, y;
    bool operator<(const Point& other) const { return x != other.x ? x < other.x : y < other.y; }
    bool operator==(const Point& other) const { return x == other.x && y == other.y; }
};

long long cross(Point o, Point a, Point b) {
    return (a.x - o.x) * (b.y - o.y) - (a.y - o.y) * (b.x - o.x);
}

std::vector<Point> convexHull(std::vector<Point> points) {
    std::sort(points.begin(), points.end());
    points.erase(std::unique(points.begin(), points.end()), points.end());
    if (points.size() <= 2) return points;
    std::vector<Point> hull;
    for (int half = 0; half < 2; half++) {
        size_t start = hull.size();
        for (Point p : points) {
            while (hull.size() >= start + 2 && cross(hull[hull.size() - 2], hull.back(), p) <= 0) hull.pop_back();
            hull.push_back(p);
        }
        hull.pop_back();
        std::reverse(points.begin(), points.end());
    }
    return hull;
}

int main() {
    int n;
    std::scanf("%d", &n);
    std::vector<Point> points(n);
    for (Point& p : points) std::scanf("%lld %lld", &p.x, &p.y);
    std::vector<Point> hull = convexHull(points);
    std::printf("%zu\n", hull.size());
    for (Point p : hull) std::printf("%lld %lld\n", p.x, p.y);
}
