"""Writes core/tests/reference/example-answers.json: the Examples menu's cases, worked with other libraries.

Run from the project's root, with `pip install ht==1.2.0 CoolProp==8.1.0 scipy`.
"""

import json
from math import ceil, log, pi
from pathlib import Path

import ht
from CoolProp.CoolProp import PropsSI
from scipy.optimize import brentq

KELVIN = 273.15


def duty(hot: float, cold: float, span: float, ua: float, subtype: str) -> float:
    least = min(hot, cold)
    return ht.effectiveness_from_NTU(ua / least, least / max(hot, cold), subtype) * least * span


def at_1_atm(output: str, fluid: str, celsius: float) -> float:
    return PropsSI(output, "T", celsius + KELVIN, "P", 101325, fluid)


def radiator() -> float:
    glycol, rate = "INCOMP::MEG-50%", 0.0
    hot_flow, cold_flow = 1e-3 * at_1_atm("D", glycol, 95), 4000 / 3600 * at_1_atm("D", "Air", 30)
    hot, cold = hot_flow * 3600, cold_flow * 1000
    for _ in range(20):
        rate = duty(hot, cold, 65, 1100, "crossflow")
        hot = hot_flow * at_1_atm("C", glycol, 95 - rate / hot / 2)
        cold = cold_flow * at_1_atm("C", "Air", 30 + rate / cold / 2)
    return rate


def condenser() -> dict[str, float]:
    steam = PropsSI("T", "P", 1e4, "Q", 0, "Water") - KELVIN
    latent = PropsSI("H", "P", 1e4, "Q", 1, "Water") - PropsSI("H", "P", 1e4, "Q", 0, "Water")
    rate = 2100 * 45 * ht.LMTD(steam, steam, 18, 30)
    return {"hot.flow": rate / latent, "cold.flow": rate / (at_1_atm("H", "Water", 30) - at_1_atm("H", "Water", 18))}


def main() -> None:
    square_feet = 10000 * 80 / (150 * ht.LMTD(200, 120, 70, 140))
    plate_u = 1 / (2 / 8000 + 2 * 5e-5 + 6e-4 / 15)
    water = brentq(lambda flow: duty(4200, 4180 * flow, 90, 4900, "counterflow") - 4200 * 50, 0.1, 100, xtol=1e-13)
    coil = ht.temperature_effectiveness_air_cooler(2515 / 2095, 2000 / 2515, rows=4, passes=2)
    plant = (2.09 * 4190 * (94.86 - 65.9) + 3.2 * 4180 * (41 - 21.93)) / 2
    plant_u = plant / (8 * ht.F_LMTD_Fakheri(94.86, 65.9, 21.93, 41) * ht.LMTD(94.86, 65.9, 21.93, 41))
    answers = {
        "Water to water": {"duty": duty(8372, 6279, 60, 2500, "counterflow")},
        "Oil cooler": {"duty": duty(639, 836, 130, 310 * 1.76, "S&T")},
        "Radiator": {"duty": radiator()},
        "Steam condenser": condenser(),
        "Evaporator": {"cold.flow": ht.effectiveness_from_NTU(1500 / 1207.2, 0, "boiler") * 1207.2 * 14 / 208e3},
        "Two-shell design": {"area": 1e5 / (850 * ht.F_LMTD_Fakheri(100, 60, 30, 70, shells=2) * 30)},
        "Sizing in US units": {"area": square_feet * 0.3048**2, "tube.count": ceil(square_feet / (pi * 0.0625 * 16))},
        "Plate heat recovery": {"area": 6279 * 55 / (plate_u * 13.75 / log(18.75 / 5))},
        "Cooling-water flow": {"cold.flow": water},
        "Air heater": {"hot.inlet": 5 + 30 / coil},
        "Homework: ε from NTU": {"effectiveness": ht.effectiveness_from_NTU(2, 0.5, "parallel")},
        "A fouled exchanger": {"fouling": 1 / plant_u - 1 / 900},
    }
    text = json.dumps(answers, indent=1, ensure_ascii=False)
    Path("core/tests/reference/example-answers.json").write_text(text + "\n")


if __name__ == "__main__":
    main()
