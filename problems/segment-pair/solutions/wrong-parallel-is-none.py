# expect: WA
# cause: collinear, coincident
# mistake: takes parallel segments to be disjoint, though on one line they can overlap.
def cross(o, a, b):
    return (a[0] - o[0]) * (b[1] - o[1]) - (a[1] - o[1]) * (b[0] - o[0])


def answer(a, b, c, d):
    denominator = cross(a, b, d) - cross(a, b, c)
    if denominator == 0:
        return "NONE"
    t = cross(c, d, a) / denominator
    u = -cross(a, b, c) / denominator
    if not (0 <= t <= 1 and 0 <= u <= 1):
        return "NONE"
    return f"POINT {a[0] + t * (b[0] - a[0]):.9f} {a[1] + t * (b[1] - a[1]):.9f}"


for _ in range(int(input())):
    numbers = list(map(int, input().split()))
    print(answer(*zip(numbers[0::2], numbers[1::2])))
