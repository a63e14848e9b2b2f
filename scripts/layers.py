"""Fails on a path in src/ that goes against the order of the layers, or closes a circle among a folder's modules.

The order is that of the modules in src/lib.rs. What a folder's mod.rs defines is common to all that the folder holds.
"""

import graphlib
import re
import sys
from collections.abc import Iterator
from pathlib import Path

Module = tuple[str, ...]

SOURCE: Path = Path(sys.argv[1]) if len(sys.argv) > 1 else Path(__file__).parent.parent / "src"
LAYERS: list[str] = re.findall(r"^mod (\w+);", (SOURCE / "lib.rs").read_text(), re.MULTILINE)


def module_of(path: Path) -> Module:
    return tuple(part for part in path.relative_to(SOURCE).with_suffix("").parts if part != "mod")


def paths_in(module: Module, text: str) -> Iterator[Module]:
    """Each path from `crate`, `super` or `self`, made absolute. Comments and inline tests do not count."""
    code = re.sub(r"//.*", "", text.split("\nmod tests {")[0])
    for path, group in re.findall(r"\b((?:crate|super|self)(?:::\w+)*)(?:::\{([^;]*)\})?", code):
        for item in group.split(","):
            parts = module
            for part in path.split("::") + re.findall(r"\w+", item):
                parts = {"crate": (), "super": parts[:-1], "self": parts}.get(part, (*parts, part))
            yield parts


def faults() -> Iterator[str]:
    files = {module_of(path): path for path in SOURCE.glob("*/**/*.rs")}
    uses: dict[Module, set[Module]] = {}
    for module, path in files.items():
        for target in filter(None, paths_in(module, path.read_text())):
            # The crate's root exports what api and the layers under it define.
            layer = target[0] if target[0] in LAYERS else "api"
            if LAYERS.index(layer) > LAYERS.index(module[0]):
                yield f"{path}: {'::'.join(target)} is in a higher layer"
            fork = next((depth for depth, (a, b) in enumerate(zip(module, target)) if a != b), 0)
            if fork and target[: fork + 1] in files:
                uses.setdefault(module[: fork + 1], set()).add(target[: fork + 1])
    try:
        graphlib.TopologicalSorter(uses).prepare()
    except graphlib.CycleError as error:
        yield "a circle: " + ", ".join("::".join(module) for module in error.args[1])


if __name__ == "__main__":
    sys.exit("\n".join(faults()) or None)
