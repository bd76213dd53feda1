"""Loads an OpenSees export in OpenSeesPy, and compares its oscillators with the design spectrum.

    python tests/opensees/load_export.py

It needs `pip install openseespy`, and is not part of `cargo xtask test`.
"""

import math
import subprocess
import tempfile
from pathlib import Path

import openseespy.opensees as ops

EXPORT = """
import * as zhenpu from './pkg/zhenpu.js';
await zhenpu.init();
const spectrum = { acceleration: 0.2, siteClass: 'II', group: 2 };
process.stdout.write(zhenpu.writeMotion(zhenpu.synthesize({ spectrum, seed: 1 }).components[0], 'opensees'));
"""
# GB 50011 figure 5.1.5, with αmax 0.16 and Tg 0.40 s.
ALPHA = {0.1: 0.16, 0.4: 0.16, 1.0: 0.16 * 0.4**0.9, 3.0: 0.16 * (0.2**0.9 - 0.02), 6.0: 0.16 * (0.2**0.9 - 0.08)}


def alpha(path, period):
    omega = 2 * math.pi / period
    ops.wipe()
    ops.model("basic", "-ndm", 1, "-ndf", 1)
    ops.node(0, 0.0)
    ops.node(1, 0.0, "-mass", 1.0)
    ops.fix(0, 1)
    ops.uniaxialMaterial("Elastic", 1, omega**2)
    ops.element("zeroLength", 1, 0, 1, "-mat", 1, "-dir", 1)
    ops.rayleigh(2 * 0.05 * omega, 0.0, 0.0, 0.0)
    ops.timeSeries("Path", 1, "-dt", 0.01, "-filePath", str(path), "-factor", 1.0)
    ops.pattern("UniformExcitation", 1, 1, "-accel", 1)
    ops.algorithm("Linear")
    ops.integrator("Newmark", 0.5, 0.25)
    ops.analysis("Transient", "-noWarnings")
    peak = 0.0
    for _ in range(60_000):
        ops.analyze(1, 0.0005)
        peak = max(peak, abs(ops.nodeDisp(1, 1)))
    return peak * omega**2 / 9.80665


with tempfile.TemporaryDirectory() as folder:
    file = Path(folder) / "motion.txt"
    file.write_bytes(subprocess.check_output(["node", "--input-type=module", "-e", EXPORT], cwd=Path(__file__).parents[2]))
    for period, wanted in ALPHA.items():
        misfit = alpha(file, period) / wanted - 1
        print(f"T = {period} s: {100 * misfit:+.2f} %")
        assert abs(misfit) <= 0.03
