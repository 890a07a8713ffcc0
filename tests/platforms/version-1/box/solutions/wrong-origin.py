# expect: WA
# mistake: starts from the origin, not from the first point.
left = bottom = right = top = 0
for _ in range(int(input())):
    x, y = map(int, input().split())
    left, bottom, right, top = min(left, x), min(bottom, y), max(right, x), max(top, y)
print(left, bottom, right, top)
