"""Makes a shared library from the static FLINT that the `flint3-sys` crate builds.

Usage: share_flint.py FLINT_TREE OUTPUT_FOLDER. The tree is left as it is. Compiled again are only the objects whose
relocations a shared library cannot hold, and those that define entry points, whose calls a static build inlines.
"""

import os
import re
import subprocess
import sys
from fnmatch import fnmatchcase
from pathlib import Path

LONG_MODULES = ("fmpz_poly", "fmpz_mod_poly")
PRODUCTS = ("mul", "mullow", "mulmid", "sqr", "sqrlow")
# These two are patterns, as a shell has them.
WITH_ENTRY_POINTS = ["nmod_poly/*", "nmod_poly_factor/*", *(f"{m}/{name}.o" for m in LONG_MODULES for name in PRODUCTS)]
INTERPOSABLE = ["_nmod_poly_*", "nmod_poly_*", *(f"_{m}_{name}" for m in LONG_MODULES for name in PRODUCTS)]
LIBC_DATA = ["stdin", "stdout", "stderr"]
COMPILER = Path(__file__).resolve().parents[2] / "bench/glue/cc.sh"


def output_of(*command: str | Path, cwd: Path) -> str:
    return subprocess.run(command, cwd=cwd, check=True, stdout=subprocess.PIPE, text=True).stdout


def matches(name: str, patterns: list[str]) -> bool:
    return any(fnmatchcase(name, pattern) for pattern in patterns)


def needs_pic(relocations: str) -> bool:
    direct = set(re.findall(r"R_X86_64_PC32 +(\w+)", relocations))
    return "R_X86_64_TPOFF32" in relocations or any(matches(name, INTERPOSABLE + LIBC_DATA) for name in direct)


def main(tree: Path, folder: Path) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    objects = []
    for built in sorted((tree / "build").glob("*/**/*.o")):
        name = built.relative_to(tree / "build")
        source = (tree / "src" / name).with_suffix(".c")
        has_entry_point = matches(str(name), WITH_ENTRY_POINTS)
        # Assembly has no C source, and is position independent.
        if source.exists() and (has_entry_point or needs_pic(output_of("objdump", "-r", built, cwd=tree))):
            built = folder / "_".join(name.parts)
            options = ["-std=c11", "-O3", "-funroll-loops", "-w", "-fPIC", "-DBUILDING_FLINT", f"-I{tree}/src"]
            output_of(COMPILER, *options, "-c", source, "-o", built, cwd=folder)
        objects.append(str(built))
    (folder / "objects").write_text("\n".join(objects))
    (folder / "interposable").write_text(f"{{ {'; '.join(INTERPOSABLE)}; }};")
    options = ["-shared", "-s", "-Wl,--dynamic-list=interposable,-soname,libflint.so,-z,noexecstack"]
    libraries = ["-lmpfr", "-lgmp", "-lm", "-pthread"]
    output_of(os.environ.get("CC", "cc"), *options, "@objects", *libraries, "-o", "libflint.so", cwd=folder)


if __name__ == "__main__":
    main(*(Path(argument).resolve() for argument in sys.argv[1:]))
