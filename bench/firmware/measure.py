"""Prints the flash, RAM and instructions of zpx on an emulated Cortex-M4, beside plain C: `make bench-firmware`.

It fails if the answers differ, or if zpx passes a job's limit. The argument is the archive.
"""

import subprocess
import sys
import tempfile
from pathlib import Path
from typing import NamedTuple

HERE: Path = Path(__file__).parent
BOARD: Path = HERE.parent.parent / "examples" / "firmware"


class Job(NamedTuple):
    name: str
    modulus: int
    length: int
    scratch_limit: int
    flash_limit: int
    ram_limit: int


# The limits of flash leave about 2% for another compiler.
JOBS: list[Job] = [
    Job("NEGACYCLIC", 12289, 256, 0, 29_200, 16_000),
    Job("NEGACYCLIC", 12289, 256, 1, 29_200, 6600),
    Job("INV_SERIES", 12289, 256, 1, 31_400, 6600),
    Job("DIVREM", 12289, 256, 0, 38_800, 14_000),
    Job("DIVREM", 12289, 256, 1, 38_800, 6600),
    Job("EVALUATE", 257, 255, 1, 51_200, 6600),
    Job("INTERPOLATE", 257, 16, 1, 56_600, 6800),
    Job("INTERPOLATE", 257, 255, 0, 56_600, 36_000),
    Job("GCD", 12289, 256, 1, 44_600, 10_000),
    Job("FACTOR", 65537, 33, 1, 77_400, 10_000),
]


def output_of(*command: str | Path) -> str:
    return subprocess.run(command, check=True, text=True, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, stderr=subprocess.STDOUT).stdout


def build(job: Job, solver: str, program: Path) -> int:
    """Returns the bytes of flash."""
    macros: dict[str, int | str] = {"JOB": job.name, "MODULUS": f"{job.modulus}u", "LEN": job.length, "LIMIT": job.scratch_limit}
    output_of(
        "arm-none-eabi-gcc", "-std=c99", "-O2", "-mcpu=cortex-m4", "-mthumb", "-nostartfiles", "--specs=nano.specs",
        *(f"-D{name}={value}" for name, value in macros.items()), f"-I{BOARD}", f"-I{BOARD.parent.parent / 'include'}",
        HERE / "harness.c", HERE / solver, BOARD / "board.c", sys.argv[1],
        "-T", BOARD / "board.ld", "-Wl,--gc-sections,-z,noexecstack", "-o", program,
    )
    return int(output_of("arm-none-eabi-size", program).splitlines()[1].split()[0])


def measure(job: Job, solver: str) -> dict[str, int]:
    with tempfile.TemporaryDirectory() as folder:
        program: Path = Path(folder) / "job.elf"
        harness: int = build(job._replace(name="NOTHING"), solver, program)
        figures: dict[str, int] = {"flash": build(job, solver, program) - harness}
        emulator: list[str] = "qemu-system-arm -M mps2-an386 -nographic -nic none -semihosting -icount shift=0 -kernel".split()
        for line in output_of("timeout", "120", *emulator, program).splitlines():
            name, _, figure = line.partition(": ")
            if figure.endswith(" bytes"):
                figures[name] = int(figure.split()[0])
    return figures


def main() -> None:
    print("| Job | Modulus | Terms | Scratch limit | Flash | RAM | Instructions | To build the ring |\n" + "| --- " * 8 + "|")
    faults: list[str] = []
    for job in JOBS:
        ours: dict[str, int] = measure(job, "with_zpx.c")
        plain: dict[str, int] | None = None if job.name == "FACTOR" else measure(job, "plain.c")
        cells: list[str] = [f"{ours[key]:,}" + (f" ({plain[key]:,})" if plain else "") for key in ["flash", "RAM", "call"]]
        name: str = job.name.lower().replace("negacyclic", "mul_negacyclic")
        print(f"| `{name}` | {job.modulus} | {job.length} | {job.scratch_limit or 'none'} | {' | '.join(cells)} | {ours['set-up']:,} |")
        if plain and plain["digest"] != ours["digest"]:
            faults.append(f"{job}: the answers differ")
        if ours["flash"] > job.flash_limit or ours["RAM"] > job.ram_limit:
            faults.append(f"{job}: past a limit")
    sys.exit("\n".join(faults) or None)


if __name__ == "__main__":
    main()
