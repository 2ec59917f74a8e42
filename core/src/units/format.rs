//! Writes numbers. Digits are never grouped, so that what is written reads back the same in any language.

/// A number to this many significant digits, or to the whole unit if that is more, without trailing zeros.
pub(crate) fn significant(value: f64, digits: usize) -> String {
    let whole_digits = if (1.0..1e9).contains(&value.abs()) { value.abs().log10() as usize + 1 } else { 1 };
    laid_out(&format!("{:.*e}", digits.max(whole_digits) - 1, value + 0.0))
}

/// The shortest text that reads back as exactly this number.
pub(crate) fn shortest(value: f64) -> String {
    significant(value, (15..17).find(|&digits| rounded(value, digits) == value).unwrap_or(17))
}

/// The number that [`significant`] writes.
pub(crate) fn rounded(value: f64, digits: usize) -> f64 {
    super::parse_decimal(&significant(value, digits)).unwrap_or(value)
}

/// Turns `-1.230e2` into `-123`, and keeps the exponent only where plain digits would be too many.
fn laid_out(scientific: &str) -> String {
    let Some((mantissa, Ok(exponent))) = scientific.split_once('e').map(|(left, right)| (left, right.parse::<i32>()))
    else {
        return "beyond any number".into();
    };
    let sign = if mantissa.starts_with('-') { "-" } else { "" };
    let digits: String = mantissa.chars().filter(char::is_ascii_digit).collect();
    let digits = digits.trim_end_matches('0');
    let pointed = |whole: usize| match digits.split_at_checked(whole) {
        Some((whole, decimals)) if !decimals.is_empty() => format!("{sign}{whole}.{decimals}"),
        _ => format!("{sign}{digits}{}", "0".repeat(whole - digits.len())),
    };
    match exponent {
        0..=8 => pointed(exponent as usize + 1),
        -5..=-1 => format!("{sign}0.{}{digits}", "0".repeat((-exponent - 1) as usize)),
        _ => format!("{}e{exponent}", pointed(1)),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_are_written_as_an_engineer_would() {
        let written = [0.0, -0.0, 0.75, 111_176.25, -7.958_917, 9.999_96, 0.000_566_67, 1.5e-9, 2.345_678e12, 2500.0]
            .map(|value| significant(value, 4));
        assert_eq!(written, ["0", "0", "0.75", "111176", "-7.959", "10", "0.0005667", "1.5e-9", "2.346e12", "2500"]);
        assert_eq!(shortest(0.1 + 0.2), "0.30000000000000004");
    }
}
