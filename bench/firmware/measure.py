"""Prints the flash, RAM and instructions of zpx on an emulated Cortex-M4, beside plain C: `make bench-firmware`.

It fails if the answers differ, or if zpx passes a job's limit. The arguments are the default archive, for soft float, and the
smallest one, for hard float.
"""

import subprocess
import sys
import tempfile
from pathlib import Path
from typing import NamedTuple

HERE: Path = Path(__file__).parent
BOARD: Path = HERE.parent.parent / "examples" / "firmware"


class Build(NamedTuple):
    name: str
    archive: str
    float_options: list[str]


class Job(NamedTuple):
    name: str
    modulus: int
    length: int
    scratch_limit: int
    stack_limit: int
    ram_limit: int


JOBS: list[Job] = [
    Job("MUL", 12289, 256, 1, 1536, 4096),
    Job("NEGACYCLIC", 12289, 256, 0, 4096, 13_500),
    Job("NEGACYCLIC", 12289, 256, 1, 1536, 4096),
    Job("INV_SERIES", 12289, 256, 1, 1536, 4096),
    Job("DIVREM", 12289, 256, 0, 4096, 12_500),
    Job("DIVREM", 12289, 256, 1, 1536, 4096),
    Job("EVALUATE", 257, 255, 1, 1536, 4096),
    Job("INTERPOLATE", 257, 16, 1, 1536, 4096),
    Job("INTERPOLATE", 257, 255, 0, 4096, 34_500),
    Job("INTERPOLATE", 257, 255, 1, 1536, 7168),
    Job("GCD", 12289, 256, 1, 1536, 7168),
    Job("FACTOR", 65537, 33, 1, 4096, 9216),
]

# They leave at most 2% for another compiler.
FLASH_LIMITS: dict[str, dict[str, int]] = {
    "MUL": {"default": 28_000, "smallest": 9_900},
    "NEGACYCLIC": {"default": 30_300, "smallest": 9_900},
    "INV_SERIES": {"default": 32_400, "smallest": 11_500},
    "DIVREM": {"default": 40_700, "smallest": 12_200},
    "EVALUATE": {"default": 53_300, "smallest": 9_400},
    "INTERPOLATE": {"default": 58_800, "smallest": 16_800},
    "GCD": {"default": 47_200, "smallest": 14_300},
    "FACTOR": {"default": 73_900, "smallest": 38_400},
}


def output_of(*command: str | Path) -> str:
    return subprocess.run(command, check=True, text=True, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, stderr=subprocess.STDOUT).stdout


def link(job: Job, build: Build, solver: str, program: Path) -> int:
    """Returns the bytes of flash."""
    macros: dict[str, int | str] = {"JOB": job.name, "MODULUS": f"{job.modulus}u", "LEN": job.length, "LIMIT": job.scratch_limit}
    output_of(
        "arm-none-eabi-gcc", "-std=c99", "-O2", "-mcpu=cortex-m4", "-mthumb", *build.float_options, "-nostartfiles", "--specs=nano.specs",
        *(f"-D{name}={value}" for name, value in macros.items()), f"-I{BOARD}", f"-I{BOARD.parent.parent / 'include'}",
        HERE / "harness.c", HERE / solver, BOARD / "board.c", build.archive,
        "-T", BOARD / "board.ld", "-Wl,--gc-sections,-z,noexecstack", "-o", program,
    )
    return int(output_of("arm-none-eabi-size", program).splitlines()[1].split()[0])


def measure(job: Job, build: Build, solver: str) -> dict[str, int]:
    with tempfile.TemporaryDirectory() as folder:
        program: Path = Path(folder) / "job.elf"
        harness: int = link(job._replace(name="NOTHING"), build, solver, program)
        figures: dict[str, int] = {"flash": link(job, build, solver, program) - harness}
        emulator: list[str] = "qemu-system-arm -M mps2-an386 -nographic -nic none -semihosting -icount shift=0 -kernel".split()
        for line in output_of("timeout", "120", *emulator, program).splitlines():
            name, _, figure = line.partition(": ")
            if figure.endswith(" bytes"):
                figures[name] = int(figure.split()[0])
    return figures


def faults_of(job: Job, build: Build, ours: dict[str, int]) -> list[str]:
    limits: dict[str, int] = {"flash": FLASH_LIMITS[job.name][build.name], "stack": job.stack_limit, "RAM": job.ram_limit}
    faults: list[str] = [f"{key} is {ours[key]:,}, past {limit:,}" for key, limit in limits.items() if ours[key] > limit]
    return [f"{job.name} of {job.length} terms under limit {job.scratch_limit}, {build.name} build: {fault}" for fault in faults]


def print_row(job: Job, results: dict[str, dict[str, int]]) -> None:
    def cell(key: str) -> str:
        return " / ".join(f"{results[name][key]:,}" if name in results else "–" for name in ["default", "smallest", "plain"])

    name: str = job.name.lower().replace("negacyclic", "mul_negacyclic")
    cells: list[str] = [f"`{name}`", str(job.modulus), str(job.length), str(job.scratch_limit or "none")]
    print("|", " | ".join(cells + [cell(key) for key in ["flash", "RAM", "call"]]), "|")


def main() -> None:
    default: Build = Build("default", sys.argv[1], [])
    smallest: Build = Build("smallest", sys.argv[2], ["-mfloat-abi=hard", "-mfpu=fpv4-sp-d16"])
    print("| Job | Modulus | Terms | Scratch limit | Flash | RAM | Instructions |\n" + "| --- " * 7 + "|")
    faults: list[str] = []
    rings: list[int] = []
    for job in JOBS:
        results: dict[str, dict[str, int]] = {} if job.name == "FACTOR" else {"plain": measure(job, default, "plain.c")}
        # The smallest build takes every limit as 1.
        for build in [default, smallest] if job.scratch_limit == 1 else [default]:
            results[build.name] = measure(job, build, "with_zpx.c")
            faults += faults_of(job, build, results[build.name])
            rings.append(results[build.name]["set-up"])
        if len({figures["digest"] for figures in results.values()}) > 1:
            faults.append(f"{job.name} of {job.length} terms: the answers differ")
        print_row(job, results)
    print(f"\nBuilding a ring takes {min(rings):,} to {max(rings):,} instructions.")
    sys.exit("\n".join(faults) or None)


if __name__ == "__main__":
    main()
