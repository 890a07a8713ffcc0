// expect: AC
// The sign of a cross product, with C's input and output.
#include <cstdio>

int main() {
    int q;
    std::scanf("%d", &q);
    while (q--) {
        long long ax, ay, bx, by, cx, cy;
        std::scanf("%lld %lld %lld %lld %lld %lld", &ax, &ay, &bx, &by, &cx, &cy);
        long long cross = (bx - ax) * (cy - ay) - (by - ay) * (cx - ax);
        std::puts(cross > 0 ? "LEFT" : cross < 0 ? "RIGHT" : "COLLINEAR");
    }
}
