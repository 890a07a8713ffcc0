// expect: AC
// Turns calipers round both polygons.
#include <algorithm>
#include <iostream>
#include <vector>

struct Point {
    long long x, y;
};

long long cross(Point o, Point a, Point b) {
    return (a.x - o.x) * (b.y - o.y) - (a.y - o.y) * (b.x - o.x);
}

struct Polygon {
    std::vector<Point> vertices;
    int size;

    Polygon() {
        std::cin >> size;
        vertices.resize(size);
        for (Point& p : vertices) std::cin >> p.x >> p.y;
    }
    int next(int i) const { return i + 1 == size ? 0 : i + 1; }
    int previous(int i) const { return i == 0 ? size - 1 : i - 1; }
    Point operator[](int i) const { return vertices[i]; }
};

// Whether p keeps the segment from a to b from being an edge of the hull.
bool spoils(Point a, Point b, Point p) {
    long long side = cross(a, b, p);
    return side < 0 || (side == 0 && (a.x - p.x) * (b.x - p.x) + (a.y - p.y) * (b.y - p.y) > 0);
}

std::pair<int, int> bridge(const Polygon& a, const Polygon& b) {
    auto isLower = [](Point p, Point q) { return p.y != q.y ? p.y < q.y : p.x < q.x; };
    int i = std::min_element(a.vertices.begin(), a.vertices.end(), isLower) - a.vertices.begin();
    int j = std::min_element(b.vertices.begin(), b.vertices.end(), isLower) - b.vertices.begin();
    for (int step = 0; step < a.size + b.size; step++) {
        Point nextA = a[a.next(i)], nextB = b[b.next(j)];
        bool isSpoilt = false;
        for (Point p : {a[a.previous(i)], nextA, b[b.previous(j)], nextB}) isSpoilt |= spoils(a[i], b[j], p);
        if (!isSpoilt) break;
        if (cross({0, 0}, {nextA.x - a[i].x, nextA.y - a[i].y}, {nextB.x - b[j].x, nextB.y - b[j].y}) > 0) i = a.next(i);
        else j = b.next(j);
    }
    return {i, j};
}

int main() {
    Polygon a, b;
    auto [leavesA, entersB] = bridge(a, b);
    auto [leavesB, entersA] = bridge(b, a);
    std::cout << leavesA + 1 << " " << entersB + 1 << "\n" << entersA + 1 << " " << leavesB + 1 << "\n";
    std::vector<Point> hull;
    for (int i = entersA; i != leavesA; i = a.next(i)) hull.push_back(a[i]);
    hull.push_back(a[leavesA]);
    for (int j = entersB; j != leavesB; j = b.next(j)) hull.push_back(b[j]);
    hull.push_back(b[leavesB]);
    std::cout << hull.size() << "\n";
    for (Point p : hull) std::cout << p.x << " " << p.y << "\n";
}
