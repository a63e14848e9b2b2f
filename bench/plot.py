"""Draws the benchmark's `times` or `memory` output as an SVG, with both axes logarithmic.

    make -s bench ARGS="times mul 998244353" | python3 bench/plot.py "mul modulo 998244353" > docs/mul.svg
"""

import csv
import math
import sys

WIDTH: int = 760
HEIGHT: int = 420
LEFT: int = 60
RIGHT: int = 100
MARGIN: int = 45
COLOURS: list[str] = ["#c0392b", "#2471a3", "#7d7d7d", "#1e8449"]

Point = tuple[float, float]


def read_memory(lines: list[str]) -> dict[str, list[Point]]:
    """Each library's points, as log₂ of the bytes and log₂ of the milliseconds."""
    curves: dict[str, list[Point]] = {"zpx": []}
    for name, size, seconds in csv.reader(lines):
        curves.setdefault(name, []).append((math.log2(int(size)), math.log2(1000 * float(seconds))))
    return curves


def read_times(lines: list[str]) -> dict[str, list[Point]]:
    """Each library's points, as log₂ of the length and log₂ of the nanoseconds per n·log₂ n."""
    curves: dict[str, list[Point]] = {}
    for row in csv.DictReader(lines):
        length: int = int(row.pop("n"))
        for name, microseconds in row.items():
            if microseconds:
                cost: float = 1000 * float(microseconds) / (length * math.log2(length))
                curves.setdefault(name, []).append((math.log2(length), math.log2(cost)))
    return curves


def text(x: float, y: float, content: str, anchor: str = "middle", colour: str = "#222") -> str:
    return f'<text x="{x:.0f}" y="{y:.0f}" text-anchor="{anchor}" fill="{colour}">{content}</text>'


def line(points: list[Point], colour: str, width: float) -> str:
    path: str = " ".join(f"{x:.1f},{y:.1f}" for x, y in points)
    return f'<polyline points="{path}" fill="none" stroke="{colour}" stroke-width="{width}"/>'


def draw(title: str, axis: str, curves: dict[str, list[Point]]) -> list[str]:
    points: list[Point] = [point for curve in curves.values() for point in curve]
    first: int = math.floor(min(x for x, _ in points))
    last: int = math.ceil(max(x for x, _ in points))
    low: int = math.floor(min(y for _, y in points))
    high: int = math.ceil(max(y for _, y in points))

    def place(x: float, y: float) -> Point:
        across: float = (x - first) / (last - first) * (WIDTH - LEFT - RIGHT)
        return LEFT + across, MARGIN + (high - y) / (high - low) * (HEIGHT - 2 * MARGIN)

    parts: list[str] = [text(WIDTH / 2, 25, title), text(WIDTH / 2, HEIGHT - 8, axis)]
    for x in range(first, last + 1, 2):
        parts += [line([place(x, low), place(x, high)], "#ddd", 1), text(place(x, low)[0], HEIGHT - MARGIN + 18, str(x))]
    for y in range(low, high + 1):
        parts += [line([place(first, y), place(last, y)], "#ddd", 1), text(LEFT - 8, place(first, y)[1] + 4, f"{2.0**y:g}", "end")]
    for index, (name, curve) in enumerate(curves.items()):
        parts.append(line([place(*point) for point in curve], COLOURS[index], 2))
        if len(curve) == 1:
            parts.append('<circle cx="{:.1f}" cy="{:.1f}" r="5" fill="{}"/>'.format(*place(*curve[0]), COLOURS[index]))
        parts.append(text(WIDTH - RIGHT + 12, MARGIN + 14 + 20 * index, name, "start", COLOURS[index]))
    return parts


def main() -> None:
    lines: list[str] = sys.stdin.readlines()
    if lines[0].startswith("n,"):
        parts: list[str] = draw(f"{sys.argv[1]}: nanoseconds per n·log₂ n", "log₂ n", read_times(lines))
    else:
        parts = draw(f"{sys.argv[1]}: milliseconds", "log₂ of the bytes of working memory", read_memory(lines))
    print(f'<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH}" height="{HEIGHT}" font-family="sans-serif" font-size="13">')
    print('<rect width="100%" height="100%" fill="white"/>', *parts, "</svg>", sep="\n")


if __name__ == "__main__":
    main()
