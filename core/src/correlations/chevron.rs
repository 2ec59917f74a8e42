//! Martin's model of the channel between two chevron plates.
//!
//! The angle φ is in radians from the direction of flow, so 60° is the plate with the higher friction.
//! Source: Martin, VDI Heat Atlas (2010), N6, as in the `ht` and `fluids` libraries.

use std::f64::consts::PI;
use std::ops::RangeInclusive;

use super::friction::konakov;

pub(crate) const REYNOLDS: RangeInclusive<f64> = 200.0..=10_000.0;
/// In degrees.
pub(crate) const ANGLE: RangeInclusive<f64> = 0.0..=80.0;
/// Here f steps up by 5 to 7 %, and Nu by 2 %.
pub(crate) const LAMINAR_END: f64 = 2000.0;
/// Velocity heads lost in the two ports of one pass.
pub(crate) const PORT_HEADS: f64 = 1.4;
/// The power of v, the bulk's viscosity over the wall's.
pub(crate) const WALL_EXPONENT: f64 = 1.0 / 6.0;

/// Φ, the area of a sine-shaped plate over its flat area: (1 + √(1 + X²) + 4·√(1 + X²/2))/6, with X = π·gap/wavelength.
pub(crate) fn enlargement(gap: f64, wavelength: f64) -> f64 {
    let x = PI * gap / wavelength;
    (1.0 + (1.0 + x * x).sqrt() + 4.0 * (1.0 + x * x / 2.0).sqrt()) / 6.0
}

/// The Darcy factors of the two limiting flows.
pub(crate) struct Limits {
    /// ξ₀, along the furrows.
    pub along: f64,
    /// ξ₁, across them.
    pub across: f64,
}

/// Below Re 2000, ξ₀ = 64/Re and ξ₁ = 597/Re + 3.85. From there ξ₀ is Konakov's and ξ₁ = 39·Re^−0.289.
pub(crate) fn limits(reynolds: f64) -> Limits {
    if reynolds < LAMINAR_END {
        Limits { along: 64.0 / reynolds, across: 597.0 / reynolds + 3.85 }
    } else {
        Limits { along: konakov(reynolds), across: 39.0 * reynolds.powf(-0.289) }
    }
}

/// The Darcy factor: 1/√f = cos φ/√(0.18·tan φ + 0.36·sin φ + ξ₀/cos φ) + (1 − cos φ)/√(3.8·ξ₁).
pub(crate) fn friction(reynolds: f64, angle: f64) -> f64 {
    let Limits { along, across } = limits(reynolds);
    let (sin, cos) = angle.sin_cos();
    (cos / (0.18 * sin / cos + 0.36 * sin + along / cos).sqrt() + (1.0 - cos) / (3.8 * across).sqrt()).powi(-2)
}

/// Nu = 0.122·Pr^⅓·(f·Re²·sin 2φ)^0.374·v^⅙, with f from [`friction`].
pub(crate) fn nusselt(reynolds: f64, prandtl: f64, angle: f64, friction: f64, viscosity_ratio: f64) -> f64 {
    let leveque = friction * reynolds * reynolds * (2.0 * angle).sin();
    0.122 * prandtl.cbrt() * leveque.powf(0.374) * viscosity_ratio.powf(WALL_EXPONENT)
}
