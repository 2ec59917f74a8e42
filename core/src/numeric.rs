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

/// The logarithmic mean of two positive numbers.
pub(crate) fn log_mean(first: f64, second: f64) -> f64 {
    let (less, more) = (first.min(second), first.max(second));
    less / ln_1p_ratio((more - less) / less)
}

/// A root of `f` between two points `(x, f(x))` whose values differ in sign, to a few ulps of x.
///
/// Chandrupatla's method: inverse quadratic steps where the last three points allow one, else bisection. The
/// bracket shrinks at every step, so it ends whatever `f` does. If `f` may jump, the caller must check what it gets.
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

/// An iteration did not settle. Its last value is no answer.
#[derive(Clone, Copy, Debug)]
pub(crate) struct NotConverged;

/// A relative residual this small is the rounding of a fluid's properties, and a search gains nothing by going on.
pub(crate) const ROUNDING: f64 = 1e-12;
/// A root is accepted only with a relative residual within this.
pub(crate) const ACCEPTED: f64 = 1e-8;

/// Zero for a residual within `tolerance`, which ends [`find_root`].
pub(crate) fn zero_within(tolerance: f64, residual: f64) -> f64 {
    if residual.abs() <= tolerance { 0.0 } else { residual }
}

/// The x above zero at which a rising `ratio` is 1, checked to [`ACCEPTED`]. It is quickest if the ratio is nearly in
/// proportion to x. A guess of zero is taken for the answer.
pub(crate) fn find_unit_ratio(mut ratio: impl FnMut(f64) -> f64, guess: f64) -> Result<f64, NotConverged> {
    const MAX_STEPS: i32 = 40;
    const LONGEST_STEP: f64 = 8.0;
    if guess == 0.0 {
        return Ok(0.0);
    }
    // The least residual so far, and where it was met.
    let mut best = (f64::INFINITY, guess);
    let mut excess = |x: f64| {
        let excess = ratio(x) - 1.0;
        if excess.abs() < best.0 {
            best = (excess.abs(), x);
        }
        zero_within(ROUNDING, excess)
    };
    let mut last = (guess, excess(guess));
    for step in 1..=MAX_STEPS {
        if last.1 == 0.0 {
            return Ok(last.0);
        }
        // Each step overshoots further, so that the root is soon bracketed.
        let x = last.0 * (1.0 + last.1).powf(-2f64.powi(step)).clamp(1.0 / LONGEST_STEP, LONGEST_STEP);
        let next = (x, excess(x));
        if next.1.is_nan() {
            break;
        } else if (next.1 < 0.0) != (last.1 < 0.0) {
            find_root(&mut excess, last, next);
            return if best.0 <= ACCEPTED { Ok(best.1) } else { Err(NotConverged) };
        }
        last = next;
    }
    Err(NotConverged)
}

/// Two shares between 0 and 1 that `next` gives back, to a relative `tolerance`. Its last call is with them.
///
/// Anderson's method with one step of memory, which for two unknowns that move together is the secant method.
pub(crate) fn find_fixed_point(
    mut next: impl FnMut([f64; 2]) -> [f64; 2],
    start: [f64; 2],
    tolerance: f64,
) -> Result<[f64; 2], NotConverged> {
    const MAX_STEPS: usize = 100;
    let less = |a: [f64; 2], b: [f64; 2]| [a[0] - b[0], a[1] - b[1]];
    let dot = |a: [f64; 2], b: [f64; 2]| a[0] * b[0] + a[1] * b[1];
    let (mut shares, mut before) = (start, None);
    for _ in 0..MAX_STEPS {
        let image = next(shares);
        let residual = less(image, shares);
        if (0..2).all(|at| residual[at].abs() <= tolerance * image[at]) {
            return Ok(shares);
        }
        let accelerated = before.map(|(last_image, last_residual)| {
            let change = less(residual, last_residual);
            let back = dot(residual, change) / dot(change, change);
            less(image, less(image, last_image).map(|step| back * step))
        });
        shares = accelerated.filter(|shares| shares.iter().all(|&share| share > 0.0 && share <= 1.0)).unwrap_or(image);
        before = Some((image, residual));
    }
    Err(NotConverged)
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

/// The roots between samples, in order, and the close pairs that hide where the samples turn back short of zero.
pub(crate) fn find_roots(f: impl Fn(f64) -> f64 + Copy, samples: &[(f64, f64)]) -> Vec<f64> {
    let mut roots = Vec::new();
    for (index, pair) in samples.windows(2).enumerate() {
        let (left, here) = (pair[0], pair[1]);
        if left.1 * here.1 <= 0.0 {
            roots.push(find_root(f, left, here));
        } else if let Some(&right) = samples.get(index + 2).filter(|right| right.1 * here.1 > 0.0)
            && here.1.abs() < 0.999 * left.1.abs().min(right.1.abs())
        {
            let towards_zero = -here.1.signum();
            let (x, height) = find_peak(|x| towards_zero * f(x), left.0, right.0);
            let turn = (x, towards_zero * height);
            if height >= 0.0 {
                roots.extend([find_root(f, left, turn), find_root(f, turn, right)]);
            } else if here.1.abs() < 1e-12 {
                roots.push(here.0);
            }
        }
    }
    roots
}

/// `f` at each place, and also at each edge of where it has a value, since a root may lie between that and a sample.
pub(crate) fn sample(f: impl Fn(f64) -> f64, places: impl IntoIterator<Item = f64>) -> Vec<(f64, f64)> {
    const HALVINGS: usize = 24;
    let mut samples: Vec<(f64, f64)> = Vec::new();
    for here in places.into_iter().map(|x| (x, f(x))) {
        if let Some(&last) = samples.last().filter(|last| last.1.is_nan() != here.1.is_nan()) {
            let (mut inside, mut outside) = if here.1.is_nan() { (last, here.0) } else { (here, last.0) };
            for _ in 0..HALVINGS {
                let x = 0.5 * (inside.0 + outside);
                match f(x) {
                    value if value.is_nan() => outside = x,
                    value => inside = (x, value),
                }
            }
            samples.push(inside);
        }
        samples.push(here);
    }
    samples
}

/// The changes of sign near one that was found, in steps of `fine`. A jump the wrong way puts two roots close together.
pub(crate) fn find_roots_near(f: impl Fn(f64) -> f64 + Copy, centre: f64, fine: f64) -> Vec<f64> {
    let close: Vec<_> = (-15..15).map(|step| centre + fine * (f64::from(step) + 0.5)).map(|x| (x, f(x))).collect();
    let crossings = close.windows(2).filter(|pair| pair[0].1 * pair[1].1 < 0.0);
    crossings.map(|pair| find_root(f, pair[0], pair[1])).collect()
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
    fn roots_on_both_sides_of_a_jump_are_found() {
        let roots = find_roots_near(|x| if x < 1.0 { x - 0.95 } else { x - 1.05 }, 0.95, 0.02);
        assert!([0.95, 1.05].iter().all(|root| roots.iter().any(|found| (found - root).abs() < 1e-12)), "{roots:?}");
    }

    #[test]
    fn a_root_beside_the_edge_of_a_function_is_found() {
        let f = |x: f64| (x - 0.9).sqrt() - 0.1;
        assert!((find_roots(f, &sample(f, [0.0, 2.0]))[0] - 0.91).abs() < 1e-12);
    }

    #[test]
    fn a_ratio_that_jumps_over_one_or_never_gets_there_has_no_answer() {
        assert!((find_unit_ratio(|x| (x / 50.0).powf(0.1), 1.0).unwrap() - 50.0).abs() < 1e-8);
        assert!(find_unit_ratio(|x| if x < 3.0 { 0.9 } else { 1.1 }, 1.0).is_err());
        assert!(find_unit_ratio(|x| 0.9 * x / (1.0 + x), 1.0).is_err());
    }

    #[test]
    fn a_fixed_point_is_found_or_refused() {
        // The fixed point of the cosine is Dottie's number.
        let [found, _] = find_fixed_point(|[x, _]| [x.cos(), 0.5], [0.5; 2], 1e-12).unwrap();
        assert!((found - 0.739_085_133_215).abs() < 1e-11);
        assert!(find_fixed_point(|[x, _]| [if x < 0.5 { 0.7 } else { 0.3 }, 0.5], [0.2; 2], 1e-12).is_err());
    }

    #[test]
    fn the_peak_of_a_sine_is_found() {
        let (x, height) = find_peak(f64::sin, 1.0, 2.5);
        assert!((x - std::f64::consts::FRAC_PI_2).abs() < 1e-6 && (height - 1.0).abs() < 1e-13);
    }
}
