#include <stdio.h>
int main(void) {
    int q = 1;
    long v[6];
    for (scanf("%d", &q); q--;) {
        for (int i = 0; i < 6; i++) scanf("%ld", v + i);
        double turn = (double)(v[2] - v[0]) * (v[5] - v[1]) - (double)(v[3] - v[1]) * (v[4] - v[0]);
        puts(turn > 0 ? "LEFT" : turn < 0 ? "RIGHT" : "COLLINEAR");
    }
}
