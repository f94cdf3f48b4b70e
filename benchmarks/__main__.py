"""Runs every benchmark, or the named ones, each in a process of its own: python benchmarks [NAME ...]"""

import os
import platform
import subprocess
import sys
from pathlib import Path


def main() -> int:
    folder = Path(__file__).parent
    scripts = {path.stem: path for path in sorted(folder.glob("[a-z]*.py")) if "def main(" in path.read_text("utf-8")}
    if unknown := set(sys.argv[1:]) - set(scripts):
        sys.exit(f"no benchmark named {', '.join(sorted(unknown))}; choose from {', '.join(scripts)}")
    print(f"{os.cpu_count()} processors, {platform.system()} {platform.machine()}, Python {platform.python_version()}")
    failed = []
    for name in sys.argv[1:] or scripts:
        print(f"\n== {name}", flush=True)
        if subprocess.run([sys.executable, scripts[name]], check=False).returncode:
            failed.append(name)
    if failed:
        print(f"\nDid not run to the end: {', '.join(failed)}")
    return len(failed)


if __name__ == "__main__":
    sys.exit(main())
