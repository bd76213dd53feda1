"""What the benchmark's parts share: the product in Node, the independent solver, and tables."""

import json
import subprocess
import time
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

import numpy as np
from scipy import signal

G = 9.80665
SITE = {"acceleration": 0.2, "siteClass": "II", "group": 2}


@dataclass
class Answer:
    result: Any
    seconds: float
    megabytes: float


class Zhenpu:
    """The built package, in a Node process that inherits this one's single core."""

    def __init__(self) -> None:
        script = Path(__file__).with_name("serve.mjs")
        self.node = subprocess.Popen(["node", script], stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True)

    def __call__(self, name: str, *parameters: Any) -> Answer:
        request = json.dumps({"name": name, "parameters": parameters}, default=np.ndarray.tolist)
        print(request, file=self.node.stdin, flush=True)
        return Answer(**json.loads(self.node.stdout.readline()))

    def target(self, spectrum: dict, periods: np.ndarray) -> np.ndarray:
        return G * np.array(self("designSpectrum", spectrum, periods).result["alpha"])


@cache
def _filter(period: float, damping: float, step: float) -> tuple[np.ndarray, np.ndarray]:
    theta = 2 * np.pi * step / period
    numerator, denominator, _ = signal.cont2discrete(([theta**2], [1, 2 * damping * theta, theta**2]), 1, method="foh")
    return numerator[0], denominator


def psa(samples: np.ndarray, dt: float, periods: np.ndarray, damping: float = 0.05) -> np.ndarray:
    """SciPy's first-order-hold filter at 80 instants a cycle or more. It shares nothing with the product."""

    @cache
    def cut(cuts: int) -> np.ndarray:
        return np.interp(np.arange((len(samples) - 1) * cuts + 1) / cuts, np.arange(len(samples)), samples)

    def peak(period: float) -> float:
        cuts = int(np.ceil(80 * dt / period))
        return np.abs(signal.lfilter(*_filter(period, damping, dt / cuts), cut(cuts))).max()

    return np.array([peak(period) for period in periods])


def misfit(zhenpu: Zhenpu, samples: Iterable[float], dt: float, spectrum: dict, count: int = 1000) -> float:
    periods = np.geomspace(max(0.04, 4 * dt), 6, count)
    reached = psa(np.array(samples), dt, periods, spectrum.get("damping", 0.05))
    return np.abs(reached / zhenpu.target(spectrum, periods) - 1).max()


def noise_record(seed: int, dt: float, count: int) -> np.ndarray:
    """Noise through a soil filter, under an envelope with a long level part: a record of peak 1."""
    time_ = np.arange(count) * dt
    soil = signal.bilinear([18, 225, 0], np.polymul([1, 18, 225], [1, 0.6]), 1 / dt)
    shaken = signal.lfilter(*soil, np.random.default_rng(seed).standard_normal(count))
    shaken *= np.minimum(time_ / 0.8, 1) ** 2 * np.exp(-0.7 * np.maximum(time_ - time_[-1] + 6.6, 0))
    return shaken / np.abs(shaken).max()


def timed(work: Callable[[], Any]) -> tuple[Any, float]:
    start = time.perf_counter()
    return work(), time.perf_counter() - start


def percent(fraction: float) -> str:
    return f"{100 * fraction:.2f} %"


def table(title: str, head: list[str], rows: Iterable[Iterable[Any]]) -> None:
    print(f"\n### {title}\n")
    for row in [head, ["---"] * len(head), *rows]:
        print("| " + " | ".join(map(str, row)) + " |", flush=True)
