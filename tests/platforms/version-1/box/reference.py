n = int(input())
xs, ys = zip(*(map(int, input().split()) for _ in range(n)))
print(min(xs), min(ys), max(xs), max(ys))
