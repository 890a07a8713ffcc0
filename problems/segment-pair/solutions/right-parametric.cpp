// expect: AC
// Solves for both parameters, and compares the ends of parallel segments.
#include <algorithm>
#include <cstdio>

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

void answerParallel(Point a, Point b, Point c, Point d) {
    Point first = std::max(std::min(a, b), std::min(c, d));
    Point last = std::min(std::max(a, b), std::max(c, d));
    if (cross(a, b, c) != 0 || cross(c, d, a) != 0 || last < first) std::puts("NONE");
    else if (first == last) std::printf("POINT %lld %lld\n", first.x, first.y);
    else std::printf("OVERLAP %lld %lld %lld %lld\n", first.x, first.y, last.x, last.y);
}

void answer(Point a, Point b, Point c, Point d) {
    long long denominator = cross(a, b, d) - cross(a, b, c);
    if (denominator == 0) return answerParallel(a, b, c, d);
    double t = double(cross(c, d, a)) / denominator;
    double u = double(-cross(a, b, c)) / denominator;
    if (t < 0 || t > 1 || u < 0 || u > 1) std::puts("NONE");
    else std::printf("POINT %.9f %.9f\n", a.x + t * (b.x - a.x), a.y + t * (b.y - a.y));
}

int main() {
    int q;
    std::scanf("%d", &q);
    while (q--) {
        Point a = readPoint(), b = readPoint(), c = readPoint(), d = readPoint();
        answer(a, b, c, d);
    }
}
