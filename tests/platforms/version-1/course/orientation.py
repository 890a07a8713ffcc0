# Orientation of three points
#
# Output:
#   For each query one word: `LEFT`, `RIGHT` or `COLLINEAR`.
#
# Judge it with:
#   geojudge test orientation

import sys
from collections import namedtuple

# Integers are exact at any size, but / gives a float, which is rounded.
Point = namedtuple("Point", "x y")
Query = namedtuple("Query", "a b c")


def solve(queries):
    # Standard error is for debug text: it is not a part of the answer.
    print("q =", len(queries), file=sys.stderr)

    # TODO: write your solution here, and print the answer.


def read_point(words):
    return Point(int(next(words)), int(next(words)))


def read_query(words):
    return Query(read_point(words), read_point(words), read_point(words))


def main():
    words = (word for line in sys.stdin for word in line.split())
    queries = [read_query(words) for _ in range(int(next(words)))]
    solve(queries)


if __name__ == "__main__":
    main()
