//! Numerical helpers that keep their digits where the printed forms lose them.

/// (1 − e⁻ˣ)/x, the mean of e⁻ᵗ over 0..x. It is 1 at 0, and good to a few ulps everywhere.
pub(crate) fn mean_decay(x: f64) -> f64 {
    if x == 0.0 { 1.0 } else { -(-x).exp_m1() / x }
}

/// 1 − [`mean_decay`] for x ≥ 0, by its series where the subtraction would cancel.
pub(crate) fn mean_rise(x: f64) -> f64 {
    if x > 0.5 {
        return 1.0 - mean_decay(x);
    }
    (2..=18).rev().fold(0.0, |rest, n| x / f64::from(n) * (1.0 - rest))
}

/// ln(1 + x)/x for x > −1. It is 1 at 0.
pub(crate) fn ln_1p_ratio(x: f64) -> f64 {
    if x == 0.0 { 1.0 } else { x.ln_1p() / x }
}

/// A root of `f` between two points `(x, f(x))` whose values differ in sign, to a few ulps of x.
///
/// Chandrupatla's method: inverse quadratic steps where the last three points allow one, else bisection. The
/// bracket shrinks at every step, so it ends whatever `f` does.
pub(crate) fn find_root(mut f: impl FnMut(f64) -> f64, from: (f64, f64), to: (f64, f64)) -> f64 {
    const MAX_STEPS: usize = 200;
    let ((mut a, mut fa), (mut b, mut fb)) = (from, to);
    if fa == 0.0 || fb == 0.0 {
        return if fa == 0.0 { a } else { b };
    }
    let mut step = (fa / (fa - fb)).clamp(0.01, 0.99);
    for _ in 0..MAX_STEPS {
        let x = a + step * (b - a);
        let fx = f(x);
        let (c, fc) = if (fx < 0.0) == (fa < 0.0) { (a, fa) } else { (b, fb) };
        if (fx < 0.0) != (fa < 0.0) {
            (b, fb) = (a, fa);
        }
        (a, fa) = (x, fx);
        let least_step = 2.0 * f64::EPSILON * a.abs().max(b.abs()) / (b - a).abs();
        if fa == 0.0 || fa.is_nan() || least_step > 0.5 {
            break;
        }
        let (xi, phi) = ((a - b) / (c - b), (fa - fb) / (fc - fb));
        let is_smooth = phi * phi < xi && (1.0 - phi) * (1.0 - phi) < 1.0 - xi;
        step = if is_smooth {
            fa / (fb - fa) * fc / (fb - fc) + (c - a) / (b - a) * fa / (fc - fa) * fb / (fc - fb)
        } else {
            0.5
        };
        step = step.max(least_step).min(1.0 - least_step);
    }
    if fa.abs() < fb.abs() { a } else { b }
}

/// The highest point `(x, f(x))` of a function with one peak in `low..high`, by golden section.
///
/// x is found to 1e-7 of the range, which at a smooth peak gives the height to about 1e-14.
pub(crate) fn find_peak(f: impl Fn(f64) -> f64, mut low: f64, mut high: f64) -> (f64, f64) {
    const GOLDEN: f64 = 0.618_033_988_749_894_9;
    let at = |x: f64| (x, f(x));
    let (mut left, mut right) = (at(high - GOLDEN * (high - low)), at(low + GOLDEN * (high - low)));
    for _ in 0..33 {
        if left.1 < right.1 {
            low = left.0;
            (left, right) = (right, at(low + GOLDEN * (high - low)));
        } else {
            high = right.0;
            (left, right) = (at(high - GOLDEN * (high - low)), left);
        }
    }
    if left.1 < right.1 { right } else { left }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn mean_rise_keeps_its_digits_near_zero() {
        assert!((mean_rise(1e-12) / 5e-13 - 1.0).abs() < 1e-12);
        assert!((mean_rise(0.5) - (2.0 * (-0.5f64).exp() - 1.0)).abs() < 3e-16);
    }

    #[test]
    fn a_smooth_root_takes_few_steps() {
        let mut steps = 0;
        let cubic = |x: f64| {
            steps += 1;
            x * x * x - 2.0
        };
        assert!((find_root(cubic, (0.0, -2.0), (2.0, 6.0)) - 2f64.cbrt()).abs() < 1e-15);
        assert!(steps < 12, "{steps} steps");
    }

    #[test]
    fn a_jump_is_found_by_bisection() {
        let root = find_root(|x| if x < 0.3 { -1.0 } else { 1.0 }, (0.0, -1.0), (1.0, 1.0));
        assert!((root - 0.3).abs() < 1e-15);
    }

    #[test]
    fn the_peak_of_a_sine_is_found() {
        let (x, height) = find_peak(f64::sin, 1.0, 2.5);
        assert!((x - std::f64::consts::FRAC_PI_2).abs() < 1e-6 && (height - 1.0).abs() < 1e-13);
    }
}
