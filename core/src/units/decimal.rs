//! Plain decimal text to a number. The standard library's parser does the same with a table that would be a
//! twentieth of the page.

/// Reads `-12.5e-3`. The result is the nearest double, but for a last bit in exact ties and below 1e-308.
pub(crate) fn parse_decimal(text: &str) -> Option<f64> {
    let (digits, exponent) = text.split_once('e').unwrap_or((text, "0"));
    let (sign, digits) = digits.strip_prefix('-').map_or((1.0, digits), |rest| (-1.0, rest));
    let (whole, decimals) = digits.split_once('.').unwrap_or((digits, ""));
    let beyond_range = || exponent.trim_start_matches(['-', '+']).bytes().all(|byte| byte.is_ascii_digit());
    let huge = (exponent.len() > 4 && beyond_range()).then_some(if exponent.starts_with('-') { -9999 } else { 9999 });
    let mut tens = i32::from(exponent.parse::<i16>().ok().or(huge)?) - decimals.len() as i32;
    let mut mantissa: u128 = 0;
    for digit in whole.chars().chain(decimals.chars()).map(|c| c.to_digit(10)) {
        match digit? {
            digit if mantissa >> 110 == 0 => mantissa = 10 * mantissa + u128::from(digit),
            _ => tens += 1,
        }
    }
    (whole.len() + decimals.len() > 0).then(|| sign * scaled(mantissa, tens))
}

/// mantissa · 10^tens.
fn scaled(mut mantissa: u128, tens: i32) -> f64 {
    if mantissa == 0 || (mantissa >> 53 == 0 && tens.abs() <= 22) {
        // Both are exact, so one rounding gives the nearest.
        let power = (0..tens.abs().min(22)).fold(1.0, |power, _| 10.0 * power);
        return if tens < 0 { mantissa as f64 / power } else { mantissa as f64 * power };
    }
    // 120 bits are carried, so some hundred truncations stay far below the 53 that are kept.
    let mut twos = 0;
    for _ in 0..tens.abs().min(400) {
        let shift = mantissa.leading_zeros() as i32 - 4;
        mantissa = if shift < 0 { mantissa >> -shift } else { mantissa << shift };
        mantissa = if tens < 0 { mantissa / 10 } else { mantissa * 10 };
        twos -= shift;
    }
    mantissa as f64 * 2f64.powi(twos / 2) * 2f64.powi(twos - twos / 2)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_agrees_with_the_standard_library() {
        let mut rng = fastrand::Rng::with_seed(13);
        for _ in 0..50_000 {
            let value = (rng.f64() - 0.5) * 10f64.powi(if rng.bool() { rng.i32(-290..308) } else { rng.i32(-9..9) });
            for text in [format!("{value:e}"), format!("{value:.*e}", rng.usize(..40)), format!("{value:.5}")] {
                assert_eq!(parse_decimal(&text), text.parse().ok(), "{text}");
            }
        }
        for text in ["0", "5.", ".5", "1e999", "1e-999", "0e999", "1e+3", "1e99999999999", "", ".", "1e", "1x", "π"] {
            assert_eq!(parse_decimal(text), text.parse().ok(), "{text}");
        }
    }
}
