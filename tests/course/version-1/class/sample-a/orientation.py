import sys

v = list(map(int, sys.stdin.read().split()))[1:]
for a, b, c, d, e, f in zip(*[iter(v)] * 6):
    turn = (c - a) * (f - b) - (d - b) * (e - a)
    print("LEFT" if turn > 0 else "RIGHT" if turn < 0 else "COLLINEAR")
