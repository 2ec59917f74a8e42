"""Fits cp and density to CoolProp, and writes core/src/fluids/fits.rs and the samples that test it.

Run from the project's root, with `pip install CoolProp==8.1.0 numpy`, and then `cargo fmt`.
"""

from pathlib import Path

import numpy as np
from CoolProp.CoolProp import PropsSI

KELVIN = 273.15
ATMOSPHERE = 101325.0
TOLERANCE = 5e-4

# Entu's name, CoolProp's name, and the range in °C.
FLUIDS = [
    ("water", "Water", 0.0, 300.0),
    ("air", "Air", -100.0, 1200.0),
    ("seawater", "INCOMP::MITSW[0.035]", 0.0, 120.0),
    ("ethylene-glycol-30", "INCOMP::MEG-30%", -14.5, 100.0),
    ("ethylene-glycol-50", "INCOMP::MEG-50%", -35.9, 100.0),
    ("propylene-glycol-30", "INCOMP::MPG-30%", -12.7, 100.0),
    ("propylene-glycol-50", "INCOMP::MPG-50%", -32.1, 100.0),
    ("thermal-oil", "INCOMP::T66", 0.0, 380.0),
]


def look_up(output: str, fluid: str, celsius: float) -> float:
    kelvin = celsius + KELVIN
    if fluid == "Water" and celsius > 99.9:
        return PropsSI(output, "T", kelvin, "Q", 0, fluid)
    if fluid == "Water":
        kelvin = max(kelvin, KELVIN + 0.01)
    # CoolProp refuses a liquid above its boiling point; the pressure changes neither property of these.
    return PropsSI(output, "T", kelvin, "P", 3 * ATMOSPHERE if "INCOMP" in fluid else ATMOSPHERE, fluid)


def fit(x: np.ndarray, values: np.ndarray) -> str:
    """The shortest polynomial in x, from -1 to 1, that is within the tolerance."""
    for degree in range(1, 13):
        terms = [float(f"{term:.7g}") for term in np.polynomial.polynomial.polyfit(x, values, degree, w=1 / values)]
        if np.max(np.abs(np.polynomial.polynomial.polyval(x, terms) / values - 1)) < TOLERANCE:
            return f"&{terms}"
    raise ValueError("no polynomial is close enough")


def main() -> None:
    source = "//! Written by scripts/data/fit_fluids.py: fits to CoolProp 8.1, within 0.05 %.\n\nuse super::Fit;\n"
    samples = "fluid,celsius,cp,density\n"
    for name, fluid, low, high in FLUIDS:
        x = np.linspace(-1, 1, 241)
        temperatures = low + (high - low) * (x + 1) / 2
        cp, density = (np.array([look_up(output, fluid, t) for t in temperatures]) for output in "CD")
        source += f"\npub(super) const {name.upper().replace('-', '_')}: Fit = Fit {{ range: ({low}, {high}), "
        source += f"cp: {fit(x, cp)}, specific_volume: {fit(x, 1 / density)} }};\n"
        for t in np.round(low + (high - low) * (np.arange(23) + 0.37) / 23, 2):
            samples += f"{name},{t},{look_up('C', fluid, t):.6g},{look_up('D', fluid, t):.6g}\n"
    Path("core/src/fluids/fits.rs").write_text(source)
    Path("core/tests/reference/fluids-between.csv").write_text(samples)


if __name__ == "__main__":
    main()
