"""How many small changes to the rules for a verdict do their tests notice? python benchmarks/mutation.py [FILE ...]

A mutant is killed when a test fails, or runs far beyond its usual processor time. All others survive, also those that
mean the same as the original. The files on disk are never changed. It needs `fork`, so not Windows.

The mutator is our own. mutmut leaves out properties and other decorated functions, and cosmic-ray rewrites the files
and starts the tests anew for each mutant.
"""

from __future__ import annotations

import argparse
import os
import sys
import tempfile
import time
from collections import Counter
from collections.abc import Mapping, Sequence
from pathlib import Path

from _mutant_runs import Result, Runs
from _mutants import mutants

ROOT = Path(__file__).resolve().parent.parent

# The files that are mutated, and the tests that must notice it.
SUITES = {
    "src/faoctl/results/*.py": ["tests/results/test_*.py"],
    "src/faoctl/engine/judg*.py": [
        "tests/engine/test_judg*.py",
        "tests/engine/test_oracle.py",
        "tests/engine/test_people.py",
    ],
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.partition("?")[0] + "?")
    parser.add_argument("files", nargs="*", type=Path, metavar="FILE", help="mutate only these")
    parser.add_argument("--jobs", type=int, default=os.cpu_count() or 1, help="mutants at a time")
    options = parser.parse_args()
    if not hasattr(os, "fork"):
        sys.exit("This benchmark needs Linux or macOS.")
    if options.jobs < 1:
        parser.error("--jobs must be 1 or more")
    suites = [(_files([sources]), tests) for sources, tests in SUITES.items()]
    known = {path for sources, _ in suites for path in sources}
    chosen = {path.resolve() for path in options.files} or known
    if unknown := chosen - known:
        parser.error(f"{min(unknown)} is none of {' '.join(SUITES)}")

    began, results = time.perf_counter(), {}
    for sources, tests in suites:
        if sources := [path for path in sources if path in chosen]:
            if not _files(tests):
                sys.exit(f"There are no tests at {' '.join(tests)}.")
            results |= mutate(ROOT, sources, _files(tests), options.jobs)
    print()
    for path, counts in results.items():
        print(f"{path.relative_to(ROOT)}: {_share(counts)}")
    print(f"In all: {_share(sum(results.values(), Counter()))}, in {time.perf_counter() - began:.0f} s")


def mutate(root: Path, sources: Sequence[Path], tests: Sequence[Path], jobs: int) -> dict[Path, Counter[Result]]:
    """Prints the survivors, and counts the results of each file that has mutants."""
    found = [mutant for path in sources for mutant in mutants(path, root / "src")]
    counts: dict[Path, Counter[Result]] = {}
    with tempfile.TemporaryDirectory() as scratch:
        sys.path.insert(0, str(root / "src"))
        sys.pycache_prefix = os.environ["HYPOTHESIS_STORAGE_DIRECTORY"] = scratch
        results = Runs(root, tests, Path(scratch), jobs).results(found)
    for mutant, result in zip(found, results, strict=True):
        counts.setdefault(mutant.path, Counter())[result] += 1
        if not result.killed:
            print(f"{mutant.path.relative_to(root)}:{mutant.line}: {mutant}  ({result})", flush=True)
    return counts


def _files(patterns: Sequence[str]) -> list[Path]:
    return [path for pattern in patterns for path in sorted(ROOT.glob(pattern))]


def _share(counts: Mapping[Result, int]) -> str:
    killed, total = sum(count for result, count in counts.items() if result.killed), sum(counts.values())
    share = 1000 * killed // total / 10 if total else 0  # never rounded up
    return f"{killed} of {total} killed ({share:.1f} %), {counts[Result.RAN_AWAY]} of them by the time limit"


if __name__ == "__main__":
    main()
