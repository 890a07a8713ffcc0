// expect: WA
// cause: magnitude
// mistake: trusts long double, which rounds later but still rounds.
#include <cstdlib>
#include <iostream>
#include <string>

double readNumber() {
    std::string word;
    std::cin >> word;
    return std::strtod(word.c_str(), nullptr);
}

int side(double ax, double ay, double bx, double by, double cx, double cy) {
    long double ux = (long double)bx - ax, uy = (long double)by - ay;
    long double vx = (long double)cx - ax, vy = (long double)cy - ay;
    return (ux * vy > uy * vx) - (ux * vy < uy * vx);
}

int main() {
    int q;
    std::cin >> q;
    while (q--) {
        double v[6];
        for (double& value : v) value = readNumber();
        int sign = side(v[0], v[1], v[2], v[3], v[4], v[5]);
        std::cout << (sign > 0 ? "LEFT" : sign < 0 ? "RIGHT" : "COLLINEAR") << "\n";
    }
}
