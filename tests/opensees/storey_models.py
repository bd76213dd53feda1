"""Solves three storey models in OpenSeesPy, and writes storey_models.json, which the core's tests compare against."""

import json
import math
from pathlib import Path

import openseespy.opensees as ops

G, DAMPING, HARDENING, DT, CUTS = 9.80665, 0.05, 0.05, 0.02, 10


def ground(t):
    waves = sum(math.sin(1.7 * 1.31**k * t + k * k) / (1 + 0.1 * k) for k in range(14))
    return round(0.55 * (t / 4) ** 2 * math.exp(2 - t / 2) * waves, 5)


MOTION = [ground(DT * i) for i in range(1000)]
PLAIN = [{"weight": 9000 - 150 * i, "height": 3.3 if i else 4.5, "stiffness": 1.6e6 - 7e4 * i, "strength": 14000 - 950 * i} for i in range(12)]
TWIST = {"widthX": 36, "widthY": 18, "radius": 11.5}
MODELS = {
    "shear": PLAIN,
    "shear-flexure": [{**s, "stiffness": 4 * s["stiffness"], "flexuralStiffness": 3e9 - 1.5e8 * i} for i, s in enumerate(PLAIN)],
    "torsion": [
        {**s, **TWIST, "stiffnessY": 1.3 * s["stiffness"], "strengthY": 1.1 * s["strength"], "torsionalStiffness": 230 * s["stiffness"],
         "eccentricityX": 2 - 0.1 * i, "eccentricityY": 1 + 0.15 * i}
        for i, s in enumerate(PLAIN)
    ],
}


def material(tag, stiffness, strength=None):
    if strength:
        ops.uniaxialMaterial("Steel01", tag, strength, stiffness, HARDENING)
    else:
        ops.uniaxialMaterial("Elastic", tag, stiffness)
    return tag


def build(kind, storeys, yields):
    """Floor n is node n, and storey n is element n. Returns how to read a storey's shear and its drifts."""
    ops.wipe()
    ops.model("basic", "-ndm", *{"shear": (1, "-ndf", 1), "shear-flexure": (2, "-ndf", 3), "torsion": (3, "-ndf", 6)}[kind])
    freedoms = {"shear": 1, "shear-flexure": 3, "torsion": 6}[kind]
    ops.node(0, *[0.0] * {1: 1, 3: 2, 6: 3}[freedoms])
    ops.fix(0, *[1] * freedoms)
    if kind == "torsion":
        ops.geomTransf("Linear", 1, 0.0, 0.0, 1.0)
    elevation = 0.0
    for n, s in enumerate(storeys, 1):
        mass, strength, h = s["weight"] / G, yields and s["strength"], s["height"]
        elevation += h
        if kind == "shear":
            ops.node(n, 0.0, "-mass", mass)
            ops.element("zeroLength", n, n - 1, n, "-mat", material(n, s["stiffness"], strength), "-dir", 1, "-doRayleigh", 1)
        elif kind == "shear-flexure":
            ops.node(n, 0.0, elevation, "-mass", mass, 0.0, 0.0)
            ops.fix(n, 0, 1, 0)
            parts = [material(100 + n, 1e9), "P", material(200 + n, s["flexuralStiffness"]), "Mz", material(n, s["stiffness"] * h, strength), "Vy"]
            ops.section("Aggregator", n, *parts)
            ops.geomTransf("Linear", n)
            ops.beamIntegration("Lobatto", n, n, 3)
            ops.element("forceBeamColumn", n, n - 1, n, n, n, "-iter", 50, 1e-12)
        else:
            ops.node(n, 0.0, 0.0, 0.0, "-mass", mass, mass, 0.0, 0.0, 0.0, mass * s["radius"] ** 2)
            ops.fix(n, 0, 0, 1, 1, 1, 0)
            for tag, floor in ((100 + n, n - 1), (200 + n, n)):
                ops.node(tag, float(s["eccentricityX"]), float(s["eccentricityY"]), 0.0)
                ops.fix(tag, *([0, 0, 1, 1, 1, 0] if floor else [1] * 6))
                # Stiff arms, because OpenSees's modal damping goes wrong under transformed constraints.
                if floor:
                    ops.element("elasticBeamColumn", tag, floor, tag, 1.0, 1e14, 1e14, 1.0, 1.0, 10.0, 1)
            springs = [material(n, s["stiffness"], strength), material(100 + n, s["stiffnessY"], yields and s["strengthY"]), material(200 + n, s["torsionalStiffness"])]
            ops.element("zeroLength", n, 100 + n, 200 + n, "-mat", *springs, "-dir", 1, 2, 6, "-doRayleigh", 1)
    ops.constraints("Plain")
    ops.numberer("Plain")
    ops.system("FullGeneral")

    def read(n):
        change = lambda freedom: ops.nodeDisp(n, freedom) - ops.nodeDisp(n - 1, freedom)
        shear = ops.sectionForce(n, 1, 3) if kind == "shear-flexure" else ops.eleResponse(n, "basicForce")[0]
        return abs(shear), abs(change(1)) + (abs(change(6)) * TWIST["widthY"] / 2 if kind == "torsion" else 0)

    return read


def solve(kind, storeys, yields):
    read = build(kind, storeys, yields)
    omegas = [math.sqrt(value) for value in ops.eigen("-fullGenLapack", len(storeys) * (3 if kind == "torsion" else 1))]
    if yields:
        low, high = omegas[0], omegas[3 if kind == "torsion" else 1]
        ops.rayleigh(2 * DAMPING * low * high / (low + high), 0.0, 2 * DAMPING / (low + high), 0.0)
    else:
        ops.modalDamping(DAMPING)
    ops.timeSeries("Path", 1, "-dt", DT, "-values", *MOTION)
    ops.pattern("UniformExcitation", 1, 1, "-accel", 1)
    ops.test("NormDispIncr", 1e-9, 100)
    ops.algorithm("Newton")
    ops.integrator("Newmark", 0.5, 0.25)
    ops.analysis("Transient")
    peaks = [(0, 0)] * len(storeys)
    for _ in range((len(MOTION) - 1) * CUTS):
        assert ops.analyze(1, DT / CUTS) == 0
        peaks = [tuple(map(max, peak, read(n))) for n, peak in enumerate(peaks, 1)]
    rounded = lambda values: [float(f"{value:.8g}") for value in values]
    return rounded(2 * math.pi / omega for omega in omegas), dict(zip(("shears", "drifts"), map(rounded, zip(*peaks))))


answers = {"program": f"OpenSees {ops.version()}", "hardening": HARDENING, "dt": DT, "acceleration": MOTION, "models": []}
for kind, storeys in MODELS.items():
    (periods, linear), (_, bilinear) = solve(kind, storeys, False), solve(kind, storeys, True)
    answers["models"].append({"kind": kind, "storeys": storeys, "periods": periods, "linear": linear, "bilinear": bilinear})
Path(__file__).with_suffix(".json").write_text(json.dumps(answers) + "\n")
