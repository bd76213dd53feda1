"""The embedded script: its size, and the time from opening a page to its first result."""

import gzip
import json
import subprocess
from pathlib import Path
from statistics import median

from harness import Zhenpu, table


def embedding(_zhenpu: Zhenpu, _seeds: int) -> None:
    times = json.loads(subprocess.check_output(["node", Path(__file__).with_name("embed.mjs")]))
    size = len(gzip.compress((Path(__file__).parent.parent / "pkg/zhenpu.embed.js").read_bytes()))
    table("zhenpu.embed.js", ["gzipped", "first result, median of 7", "slowest"], [[f"{size / 1000:.0f} kB", f"{median(times):.0f} ms", f"{max(times):.0f} ms"]])
