"""The product by itself: misfit over every site, correlation, growth with size, and memory."""

from itertools import product
from statistics import median

import numpy as np
from harness import SITE, Zhenpu, misfit, noise_record, percent, table

PAIRS = list(product(["I0", "I1", "II", "III", "IV"], [1, 2, 3]))


def sweep(zhenpu: Zhenpu, seeds: int) -> None:
    rows = []
    for name, dampings in [("5 %", [0.05]), ("2 %", [0.02]), ("2, 5 and 10 % at once", [0.02, 0.05, 0.1])]:
        misfits, between, times, passed = [], [], [], 0
        for seed, (turn, (pair, (site_class, group))) in enumerate(product(range(seeds), enumerate(PAIRS))):
            # Intensity, level and step rotate, so that each pair meets each step.
            level, dt = ["frequent", "design", "rare"][(turn + pair // 3) % 3], [0.01, 0.02, 0.005][(turn + pair) % 3]
            acceleration = [0.05, 0.1, 0.15, 0.2, 0.3, 0.4][seed % 6]
            spectrum = {"acceleration": acceleration, "siteClass": site_class, "group": group, "level": level}
            answer = zhenpu("synthesize", {"spectrum": spectrum, "seed": seed, "dt": dt, "dampings": dampings})
            samples = answer.result["components"][0]["acceleration"]
            for scores, count in [(misfits, 1000), (between, 2500)]:
                scores.append(max(misfit(zhenpu, samples, dt, {**spectrum, "damping": damping}, count) for damping in dampings))
            times.append(answer.seconds)
            passed += answer.result["ok"]
        rows.append([name, f"{passed} of {len(times)}", *map(percent, [median(misfits), max(misfits), max(between)]), f"{median(times):.2f} s", f"{max(times):.2f} s"])
    head = ["damping", "all criteria met", "median misfit", "worst", "worst at 2,500 periods", "median time", "longest"]
    table(f"All 15 pairs of site class and group, {seeds} seeds each", head, rows)


def sets(zhenpu: Zhenpu, seeds: int) -> None:
    soft = {**SITE, "siteClass": "IV", "group": 3}
    rows = []
    for count, components in [(1, 3), (7, 1), (7, 3)]:
        answers = [zhenpu("synthesizeBatch", {"spectrum": soft, "seed": seed, "components": components}, count) for seed in range(seeds)]
        made = [[motion["acceleration"] for member in answer.result["members"] for motion in member["components"]] for answer in answers]
        largest = max(np.abs(np.triu(np.corrcoef(motions), 1)).max() for motions in made)
        rows.append([f"{count} × {components}", f"{largest:.3f}", f"{median(answer.seconds for answer in answers):.2f} s"])
    table(f"Sets on the softest site, {seeds} seeds", ["motions × components", "largest correlation", "median time"], rows)


def growth(zhenpu: Zhenpu, seeds: int) -> None:
    def spectrum(count: int) -> float:
        motion = {"dt": 0.005, "acceleration": noise_record(1, 0.005, count)}
        return median(zhenpu("responseSpectrum", motion, np.geomspace(0.02, 10, 600)).seconds for _ in range(9))

    def motion(duration: float, dt: float) -> float:
        requests = [{"spectrum": SITE, "seed": seed, "duration": duration, "dt": dt, "periodRange": [0.08, 6]} for seed in range(2 * seeds)]
        return np.mean([zhenpu("synthesize", request).seconds for request in requests])

    pairs = {
        "spectrum of 8,000 and of 80,000 samples": (spectrum(8000), spectrum(80_000)),
        "motion of 30 s and of 300 s, at 0.01 s": (motion(30, 0.01), motion(300, 0.01)),
        "motion of 30 s, at 0.02 s and at 0.002 s": (motion(30, 0.02), motion(30, 0.002)),
    }
    rows = [[name, f"{1000 * small:.1f} ms", f"{1000 * large:.0f} ms", f"{large / small:.1f}"] for name, (small, large) in pairs.items()]
    table("Ten times the samples", ["job", "small", "large", "ratio"], rows)


def memory(_zhenpu: Zhenpu, _seeds: int) -> None:
    # WebAssembly memory never shrinks, so each job gets a new process.
    jobs = [{"spectrum": SITE, "seed": 1, "duration": 60, "components": 3, "dt": dt} for dt in (0.01, 0.002)]
    rows = [[f"{job['dt']} s", f"{Zhenpu()('synthesize', job).megabytes:.1f} MB"] for job in jobs]
    table("Memory for a 60 s set of three components", ["step", "wasm memory"], rows)
