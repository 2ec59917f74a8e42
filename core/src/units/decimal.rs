//! Plain decimal text to a number. The standard library's parser does the same with a table that would be a
//! twentieth of the page.

/// Reads `-12.5e-3`. The result is the nearest double, but for a last bit in exact ties and below 1e-308.
pub(crate) fn parse_decimal(text: &str) -> Option<f64> {
    let (sign, unsigned) = text.strip_prefix('-').map_or((1.0, text), |rest| (-1.0, rest));
    let (mut mantissa, mut tens, mut has_digit, mut has_point) = (0u128, 0, false, false);
    for (at, byte) in unsigned.bytes().enumerate() {
        match byte {
            b'0'..=b'9' => {
                let has_room = mantissa >> 110 == 0;
                if has_room {
                    // Ten times, without the call that wasm makes for a product this wide.
                    mantissa = (mantissa << 3) + (mantissa << 1) + u128::from(byte - b'0');
                }
                tens += i32::from(!has_room) - i32::from(has_point);
                has_digit = true;
            }
            b'.' if !has_point => has_point = true,
            b'e' => {
                tens += exponent(&unsigned[at + 1..])?;
                break;
            }
            _ => return None,
        }
    }
    has_digit.then(|| sign * scaled(mantissa, tens))
}

/// One of five digits or more is past any double, and only its sign counts.
fn exponent(text: &str) -> Option<i32> {
    let is_huge = text.len() > 4 && text.trim_start_matches(['-', '+']).bytes().all(|byte| byte.is_ascii_digit());
    let huge = is_huge.then_some(if text.starts_with('-') { -9999 } else { 9999 });
    text.parse::<i16>().ok().or(huge).map(i32::from)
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
