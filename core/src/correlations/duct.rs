//! Mean Nusselt numbers inside a tube, and in an annulus heated through its inner wall.
//!
//! Free convection is left out, so slow laminar flow is underrated.

use std::ops::RangeInclusive;

use super::friction::{annulus_shape, konakov};
use super::transition::bridge;

/// The Reynolds number from which heat transfer is fully turbulent.
pub(crate) const TURBULENT_START: f64 = 10_000.0;
pub(crate) const REYNOLDS: RangeInclusive<f64> = 0.0..=1e6;
pub(crate) const PRANDTL: RangeInclusive<f64> = 0.6..=1000.0;
pub(crate) const DIAMETER_OVER_LENGTH: RangeInclusive<f64> = 0.0..=1.0;

/// The powers of v, the bulk's viscosity over the wall's.
pub(crate) const GNIELINSKI_WALL_EXPONENT: f64 = 0.11;
pub(crate) const SIEDER_TATE_WALL_EXPONENT: f64 = 0.14;

/// Far below the range, among the liquid metals, the annulus's denominator would pass through zero. It takes no Pr
/// below this.
pub(crate) const LEAST_ANNULUS_PRANDTL: f64 = 0.1;

/// The flow in one straight run.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Duct {
    pub reynolds: f64,
    pub prandtl: f64,
    /// d/L, the hydraulic diameter over the heated length.
    pub diameter_over_length: f64,
    pub viscosity_ratio: f64,
}

impl Duct {
    /// Gnielinski's method for a tube with a wall at one temperature. With Gz = Re·Pr·d/L and Konakov's ξ:
    ///
    /// ```text
    /// laminar   = [3.66³ + 0.7³ + (1.615·Gz^⅓ − 0.7)³ + N₃³]^⅓
    /// turbulent = (ξ/8)·Re·Pr / [1 + 12.7·√(ξ/8)·(Pr^⅔ − 1)] · [1 + (d/L)^⅔]
    /// Nu        = (laminar to Re 2300, turbulent from 10,000, a line between) · v^0.11
    /// ```
    ///
    /// Range: [`REYNOLDS`], [`PRANDTL`], [`DIAMETER_OVER_LENGTH`]. Source: VDI Heat Atlas (2010), G1, as in the Modelica Standard
    /// Library. Its (Pr/Pr at the wall)^0.11 is taken as v^0.11. The 1976 form has Re − 1000 in the numerator.
    pub fn tube(&self) -> f64 {
        let laminar = |reynolds| {
            let graetz = self.graetz(reynolds);
            let terms = [3.66, 0.7, 1.615 * graetz.cbrt() - 0.7, self.developing(graetz)];
            blend(&terms)
        };
        let turbulent = |reynolds| self.turbulent(reynolds, konakov(reynolds), 1.0, self.prandtl);
        bridge(self.reynolds, TURBULENT_START, laminar, turbulent) * self.viscosity_ratio.powf(GNIELINSKI_WALL_EXPONENT)
    }

    /// Gnielinski's method for a plain concentric annulus whose diameters are in the ratio `a` < 1.
    ///
    /// ```text
    /// laminar   = [(3.66 + 1.2·a^−0.8)³ + (1.615·(1 + 0.14/√a))³·Gz + N₃³]^⅓
    /// k₁        = 1.07 + 900/Re − 0.63/(1 + 10·Pr),   ξ at Re*
    /// turbulent = 0.75·a^−0.17 · (ξ/8)·Re·Pr / [k₁ + 12.7·√(ξ/8)·(Pr^⅔ − 1)] · [1 + (d/L)^⅔]
    /// ```
    ///
    /// They are joined as for [`Duct::tube`], and held to its range. Source: Gnielinski (2009), VDI Heat Atlas, G2, as
    /// in pychemqt.
    pub fn annulus(&self, a: f64) -> f64 {
        let laminar = |reynolds| {
            let graetz = self.graetz(reynolds);
            let entry = 1.615 * (1.0 + 0.14 / a.sqrt()) * graetz.cbrt();
            blend(&[3.66 + 1.2 * a.powf(-0.8), entry, self.developing(graetz)])
        };
        let prandtl = self.prandtl.max(LEAST_ANNULUS_PRANDTL);
        let turbulent = |reynolds: f64| {
            let k1 = 1.07 + 900.0 / reynolds - 0.63 / (1.0 + 10.0 * prandtl);
            0.75 * a.powf(-0.17) * self.turbulent(reynolds, konakov(annulus_shape(a) * reynolds), k1, prandtl)
        };
        bridge(self.reynolds, TURBULENT_START, laminar, turbulent) * self.viscosity_ratio.powf(GNIELINSKI_WALL_EXPONENT)
    }

    /// Dittus and Boelter, in McAdams's form: Nu = 0.023·Re^0.8·Prⁿ, with n 0.4 for a heated fluid and 0.3 for a cooled.
    ///
    /// Range: Re from 10,000, and [`DITTUS_BOELTER_PRANDTL`]. Source: as in the `ht` library.
    pub fn dittus_boelter(&self, is_heated: bool) -> f64 {
        0.023 * self.reynolds.powf(0.8) * self.prandtl.powf(if is_heated { 0.4 } else { 0.3 })
    }

    /// Sieder and Tate: Nu = 0.027·Re^0.8·Pr^⅓·v^0.14.
    ///
    /// Range: Re from 10,000, and [`SIEDER_TATE_PRANDTL`]. Source: as in the `ht` library.
    pub fn sieder_tate(&self) -> f64 {
        0.027 * self.reynolds.powf(0.8) * self.prandtl.cbrt() * self.viscosity_ratio.powf(SIEDER_TATE_WALL_EXPONENT)
    }

    fn graetz(&self, reynolds: f64) -> f64 {
        reynolds * self.prandtl * self.diameter_over_length
    }

    /// N₃ = (2/(1 + 22·Pr))^⅙·√Gz, for a velocity profile that is still forming.
    fn developing(&self, graetz: f64) -> f64 {
        (2.0 / (1.0 + 22.0 * self.prandtl)).powf(1.0 / 6.0) * graetz.sqrt()
    }

    fn turbulent(&self, reynolds: f64, xi: f64, k1: f64, denominator_prandtl: f64) -> f64 {
        let denominator = k1 + 12.7 * (xi / 8.0).sqrt() * (denominator_prandtl.cbrt().powi(2) - 1.0);
        xi / 8.0 * reynolds * self.prandtl / denominator * (1.0 + self.diameter_over_length.cbrt().powi(2))
    }
}

pub(crate) const DITTUS_BOELTER_PRANDTL: RangeInclusive<f64> = 0.6..=160.0;
pub(crate) const SIEDER_TATE_PRANDTL: RangeInclusive<f64> = 0.7..=16_700.0;

/// The cube root of the sum of cubes, which follows whichever limit is largest.
fn blend(limits: &[f64]) -> f64 {
    limits.iter().map(|limit| limit.powi(3)).sum::<f64>().cbrt()
}
