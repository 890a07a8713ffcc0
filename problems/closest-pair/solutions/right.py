# expect: AC
# Divide and conquer. Each call returns its points sorted by y.
import sys


def search(points, best):
    """points: (y, x, number), sorted by x. best: (squared distance, number, number)."""
    if len(points) <= 4:
        strip = merged = sorted(points)
    else:
        middle = len(points) // 2
        line = points[middle][1]
        left, best = search(points[:middle], best)
        right, best = search(points[middle:], best)
        merged = sorted(left + right)
        least = best[0]
        strip = [p for p in merged if (p[1] - line) ** 2 < least]
    least, count = best[0], len(strip)
    for i, (y, x, number) in enumerate(strip):
        for j in range(i + 1, count):
            v, u, other = strip[j]
            rise = (v - y) * (v - y)
            if rise >= least:
                break
            distance = rise + (u - x) * (u - x)
            if distance < least:
                least = distance
                best = (distance, number, other)
    return merged, best


def main():
    n, *values = map(int, sys.stdin.buffer.read().split())
    points = sorted(zip(values[1::2], values[::2], range(1, n + 1)), key=lambda p: p[1])
    _, (_, first, second) = search(points, (10**19, 1, 2))
    print(first, second)


main()
