"""Reading and ranking a library of 1,000 records, from the bytes of their files."""

import json
import subprocess
import tempfile
from pathlib import Path

from harness import Zhenpu, noise_record, table

COUNT = 1000


def records(_zhenpu: Zhenpu, _seeds: int) -> None:
    with tempfile.TemporaryDirectory() as folder:
        for seed in range(COUNT):
            values = [f"{value:15.7E}" for value in 0.1 * noise_record(seed, 0.005, 8000)]
            header = ["PEER", f"Event {seed // 30}, 1/1/2000, Station {seed // 2}, {seed % 2 * 90}", "ACCELERATION IN UNITS OF G", "NPTS= 8000, DT= .005 SEC"]
            Path(folder, f"{seed}.AT2").write_text("\n".join(header + ["".join(values[i : i + 5]) for i in range(0, 8000, 5)]) + "\n")
        figures = json.loads(subprocess.check_output(["node", Path(__file__).with_name("library.mjs"), folder]))
    row = [f"{figures['reading']:.1f} s", f"{figures['selecting']:.1f} s", figures["reports"], f"{figures['megabytes']:.0f} MB"]
    table(f"{COUNT:,} records of 8,000 samples, a building of 30 modes, a set of 7", ["reading", "ranking and search", "progress reports", "peak process memory"], [row])
