"""Prints, as JSON, a three-zone condenser, its rating by TESPy, and the microseconds that each rating takes.

The network is built once and each rating starts from the one before, which is TESPy at its quickest.
"""

import json
import time

from CoolProp.CoolProp import PropsSI
from tespy.components import SectionedHeatExchanger, Sink, Source
from tespy.connections import Connection
from tespy.networks import Network

HOT = {"fluid": "r134a", "flow": 0.25, "saturation": 45.0, "inlet": 70.0}
COLD = {"fluid": "water", "flow": 1.2, "inlet": 25.0}
UA = 3200.0
KELVIN = 273.15

condenser = SectionedHeatExchanger("condenser")
vapour = Connection(Source("vapour"), "out1", condenser, "in1")
liquid = Connection(condenser, "out1", Sink("liquid"), "in1")
water = Connection(Source("water"), "out1", condenser, "in2")
warmed = Connection(condenser, "out2", Sink("warmed"), "in1")
network = Network(iterinfo=False)
network.add_conns(vapour, liquid, water, warmed)
pressure = PropsSI("P", "T", HOT["saturation"] + KELVIN, "Q", 1, "R134a")
vapour.set_attr(fluid={"R134a": 1}, m=HOT["flow"], p=pressure, T=HOT["inlet"] + KELVIN)
water.set_attr(fluid={"water": 1}, m=COLD["flow"], p=2e5, T=COLD["inlet"] + KELVIN)
condenser.set_attr(pr1=1, pr2=1)
# A rating needs a starting point, which a sizing gives.
liquid.set_attr(T=HOT["saturation"] - 5 + KELVIN)
network.solve("design")
liquid.set_attr(T=None)


def rate(ua: float) -> float:
    """The microseconds that it took."""
    condenser.set_attr(UA=ua)
    before = time.perf_counter()
    network.solve("design")
    seconds = time.perf_counter() - before
    if not network.converged:
        raise RuntimeError("TESPy did not converge")
    return seconds * 1e6


rounds = [rate(UA * share) for share in (1.02, 1, 1.02, 1, 1.02, 1)]
case = {"arrangement": "counterflow", "hot": HOT, "cold": COLD, "ua": UA}
print(json.dumps({"case": case, "duty": -condenser.Q.val, "microseconds": rounds}))
