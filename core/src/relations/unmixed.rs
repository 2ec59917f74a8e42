//! The exact solution of crossflow with both streams unmixed.

/// ln(1 − ε), for 0 ≤ NTU ≤ 10⁴ and 0 ≤ Cr ≤ 1. ε from it holds 1e-12 relative.
///
/// With r = √Cr and z = 2·r·NTU, the usual double series sums to
/// 1 − ε = e^(−NTU·(1 + Cr)) · (2/z) · Σ k·rᵏ⁻¹·Iₖ(z). Only the ratios Iₖ/Iₖ₋₁ are needed, since
/// e^z = I₀ + 2·Σ Iₖ fixes the scale. Their backward recurrence is stable and every term is positive, so nothing
/// overflows or cancels.
pub(super) fn ln_shortfall(ntu: f64, cr: f64) -> f64 {
    let r = cr.sqrt();
    let z = 2.0 * r * ntu;
    // Iₖ/I₀ is below 1e-17 from here on.
    let terms = (80.0 * z).sqrt() as u32 + 10;
    let (mut ratio, mut plain_sum, mut weighted_sum) = (0.0, 0.0, 0.0);
    for k in (2..=terms).rev().map(f64::from) {
        ratio = z / (2.0 * k + z * ratio);
        plain_sum = ratio * (1.0 + plain_sum);
        weighted_sum = r * ratio * (k + weighted_sum);
    }
    // The scale, (1 + z·ratio/2)·(1 + 2·Σ Iₖ/I₀), less 1.
    let scale = 0.5 * z * ratio + z * (1.0 + plain_sum);
    -ntu * (1.0 - r) * (1.0 - r) + weighted_sum.ln_1p() - scale.ln_1p()
}
