"""The storey model: modal analysis of a tall building, and a set of elastoplastic runs."""

from statistics import median

from harness import SITE, Zhenpu, noise_record, table


def _tower(count: int) -> list[dict]:
    return [{"weight": 12000, "height": 3.3, "stiffness": 6e3 * count * (2 * count - i), "strength": 700 * (count + 4 - i)} for i in range(count)]


def storeys(zhenpu: Zhenpu, seeds: int) -> None:
    plan = {"stiffnessY": 1.2e8, "torsionalStiffness": 4e10, "eccentricityY": 1.5, "widthX": 40, "widthY": 30}
    rare = {"spectrum": {**SITE, "level": "rare"}, "storeys": _tower(30)}
    motions = [{"dt": 0.01, "acceleration": noise_record(seed, 0.01, 3000)} for seed in range(7)]
    cases = {
        "CQC, 100 storeys, shear": ("analyseBuilding", {"spectrum": SITE, "storeys": _tower(100)}),
        "CQC, 100 storeys, shear-flexure": ("analyseBuilding", {"spectrum": SITE, "storeys": [{**s, "flexuralStiffness": 4e12} for s in _tower(100)]}),
        "CQC, 100 storeys, torsion-coupled": ("analyseBuilding", {"spectrum": SITE, "storeys": [{**s, **plan} for s in _tower(100)]}),
        "7 linear runs of 30 s, 30 storeys": ("analyseHistory", {"building": rare, "motions": motions}),
        "7 elastoplastic runs of 30 s, 30 storeys": ("analyseHistory", {"building": rare, "motions": motions, "elastoplastic": True}),
    }
    rows = [[name, f"{1000 * median(zhenpu(*call).seconds for _ in range(seeds + 2)):.0f} ms"] for name, call in cases.items()]
    table("The storey model", ["case", "median time"], rows)
