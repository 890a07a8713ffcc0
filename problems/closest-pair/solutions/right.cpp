// expect: AC
// Divide and conquer, merging by y on the way back.
#include <algorithm>
#include <climits>
#include <cstdio>
#include <vector>

struct Point {
    long long x, y;
    int number;
};

using Square = long long;

std::vector<Point> points;
Square best = LLONG_MAX;
int first = 1, second = 2;

Square square(long long value) { return Square(value) * value; }

void consider(const Point& a, const Point& b) {
    Square distance = square(a.x - b.x) + square(a.y - b.y);
    if (distance < best) {
        best = distance;
        first = a.number;
        second = b.number;
    }
}

// Takes the range sorted by x, and leaves it sorted by y.
void search(int from, int to) {
    if (to - from < 2) return;
    int middle = (from + to) / 2;
    long long line = points[middle].x;
    search(from, middle);
    search(middle, to);
    std::inplace_merge(points.begin() + from, points.begin() + middle, points.begin() + to,
                       [](const Point& a, const Point& b) { return a.y < b.y; });
    std::vector<Point> strip;
    for (int i = from; i < to; i++) {
        if (square(points[i].x - line) < best) strip.push_back(points[i]);
    }
    for (size_t i = 0; i < strip.size(); i++) {
        for (size_t j = i + 1; j < strip.size() && square(strip[j].y - strip[i].y) < best; j++) {
            consider(strip[i], strip[j]);
        }
    }
}

int main() {
    int n;
    if (std::scanf("%d", &n) != 1) return 1;
    points.resize(n);
    for (int i = 0; i < n; i++) {
        if (std::scanf("%lld %lld", &points[i].x, &points[i].y) != 2) return 1;
        points[i].number = i + 1;
    }
    std::sort(points.begin(), points.end(), [](const Point& a, const Point& b) { return a.x < b.x; });
    search(0, n);
    std::printf("%d %d\n", first, second);
}
