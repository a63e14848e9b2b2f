"""Draws time per n·log₂ n against n as an SVG, from the benchmark's `times` output.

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


def read_curves() -> dict[str, list[Point]]:
    """Each library's points, as log₂ of the length and log₂ of the nanoseconds per n·log₂ n."""
    curves: dict[str, list[Point]] = {}
    for row in csv.DictReader(sys.stdin):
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


def draw(title: str, curves: dict[str, list[Point]]) -> list[str]:
    points: list[Point] = [point for curve in curves.values() for point in curve]
    first: int = math.floor(min(x for x, _ in points))
    last: int = math.ceil(max(x for x, _ in points))
    low: int = math.floor(min(y for _, y in points))
    high: int = math.ceil(max(y for _, y in points))

    def place(x: float, y: float) -> Point:
        across: float = (x - first) / (last - first) * (WIDTH - LEFT - RIGHT)
        return LEFT + across, MARGIN + (high - y) / (high - low) * (HEIGHT - 2 * MARGIN)

    parts: list[str] = [text(WIDTH / 2, 25, f"{title}: nanoseconds per n·log₂ n"), text(WIDTH / 2, HEIGHT - 8, "log₂ n")]
    for x in range(first, last + 1, 2):
        parts += [line([place(x, low), place(x, high)], "#ddd", 1), text(place(x, low)[0], HEIGHT - MARGIN + 18, str(x))]
    for y in range(low, high + 1):
        parts += [line([place(first, y), place(last, y)], "#ddd", 1), text(LEFT - 8, place(first, y)[1] + 4, f"{2.0**y:g}", "end")]
    for index, (name, curve) in enumerate(curves.items()):
        parts.append(line([place(*point) for point in curve], COLOURS[index], 2))
        parts.append(text(WIDTH - RIGHT + 12, MARGIN + 14 + 20 * index, name, "start", COLOURS[index]))
    return parts


def main() -> None:
    print(f'<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH}" height="{HEIGHT}" font-family="sans-serif" font-size="13">')
    print('<rect width="100%" height="100%" fill="white"/>', *draw(sys.argv[1], read_curves()), "</svg>", sep="\n")


if __name__ == "__main__":
    main()
