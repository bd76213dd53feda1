"""Response spectra and fitted motions, side by side with other open tools."""

import logging
from statistics import median

import eqsig.sdof
import gmspy
import numpy as np
import pyrotd
import reqpy_M
from harness import G, SITE, Zhenpu, misfit, noise_record, percent, psa, table, timed
from scipy.integrate import cumulative_trapezoid


def spectra(zhenpu: Zhenpu, _seeds: int) -> None:
    dt, periods = 0.005, np.geomspace(0.02, 10, 600)
    record = noise_record(1, dt, 8000)
    pyrotd.processes = 1

    def ours() -> tuple[np.ndarray, float]:
        answer = zhenpu("responseSpectrum", {"dt": dt, "acceleration": record}, periods)
        return np.array(answer.result), answer.seconds

    tools = {
        "Zhenpu (wasm)": ours,
        "gmspy": lambda: timed(lambda: gmspy.elas_resp_spec(dt, record, periods)[:, 0]),
        "pyrotd": lambda: timed(lambda: pyrotd.calc_spec_accels(dt, record, 1 / periods).spec_accel),
        "eqsig": lambda: timed(lambda: eqsig.sdof.pseudo_response_spectra(record, dt, periods, 0.05)[2]),
    }
    # In turn, so that a change in the machine's speed meets all alike. The first rounds compile and are left out.
    rounds = [{name: run() for name, run in tools.items()} for _ in range(25)][5:]
    seconds = {name: median(each[name][1] for each in rounds) for name in tools}
    exact = psa(record, dt, periods)
    table(
        "A response spectrum: 8,000 samples, 600 periods from 0.02 to 10 s",
        ["tool", "time", "÷ Zhenpu's", "worst difference from the solver"],
        [
            [name, f"{1000 * time:.1f} ms", f"{time / seconds['Zhenpu (wasm)']:.1f}", percent(np.abs(rounds[0][name][0] / exact - 1).max())]
            for name, time in seconds.items()
        ],
    )


def motions(zhenpu: Zhenpu, seeds: int) -> None:
    dt, periods = 0.01, np.geomspace(0.02, 6, 300)
    target = zhenpu.target(SITE, periods) / G
    logging.disable(logging.WARNING)

    def ours(seed: int, method: str) -> tuple[np.ndarray, float]:
        answer = zhenpu("synthesize", {"spectrum": SITE, "seed": seed, "method": method})
        return np.array(answer.result["components"][0]["acceleration"]), answer.seconds

    def reqpy(seed: int) -> tuple[np.ndarray, float]:
        start = 0.07 * noise_record(seed, dt, 3001)
        fit = reqpy_M.generate_single_component_compatible_record
        return timed(lambda: G * fit(start, 1 / dt, periods, target, T1PSA=0.04, T2PSA=6)["sc"])

    tools = {"Zhenpu": lambda seed: ours(seed, "refined"), "Zhenpu, B.0.8 as written": lambda seed: ours(seed, "guideline"), "REQPY": reqpy}
    rounds = [{name: run(seed) for name, run in tools.items()} for seed in range(2 * seeds + 1)][1:]
    own_time = np.mean([each["Zhenpu"][1] for each in rounds])
    rows = []
    for name in tools:
        made, time = [each[name][0] for each in rounds], np.mean([each[name][1] for each in rounds])
        misfits = [misfit(zhenpu, motion, dt, SITE) for motion in made]
        peaks = [100 * (np.abs(motion).max() / 0.7 - 1) for motion in made]
        paths = [cumulative_trapezoid(cumulative_trapezoid(motion, dx=dt, initial=0), dx=dt, initial=0) for motion in made]
        drift = max(abs(path[-1]) / np.abs(path).max() for path in paths)
        peak = "exact" if max(map(abs, peaks)) < 1e-6 else f"{min(peaks):+.0f} to {max(peaks):+.0f} %"
        rows.append([name, f"{100 * min(misfits):.1f} to {100 * max(misfits):.1f} %", peak, f"{drift:.3f}", f"{time:.3f} s", f"{time / own_time:.1f}"])
    head = ["tool", "worst misfit", "peak", "end displacement ÷ its peak", "mean time", "÷ Zhenpu's"]
    table(f"A 30 s motion at 0.01 s: 0.20 g, site II, group 2; {len(rounds)} seeds", head, rows)
