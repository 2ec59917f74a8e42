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
    let parts = scientific.bytes().position(|byte| byte == b'e').map(|at| scientific.split_at(at));
    let Some((mantissa, power, Ok(exponent))) = parts.map(|(left, right)| (left, right, right[1..].parse::<i32>()))
    else {
        return "beyond any number".into();
    };
    let is_plain = (-5..=8).contains(&exponent);
    let shift = if is_plain { exponent } else { 0 };
    let mut text = String::with_capacity(scientific.len() + 8);
    text.extend(mantissa.starts_with('-').then_some('-'));
    let mut digits = mantissa.trim_end_matches(['0', '.']).bytes().filter(u8::is_ascii_digit).peekable();
    // Each place by its power of ten, down to the units or to the last digit.
    let mut place = shift.max(0);
    while place >= 0 || digits.peek().is_some() {
        text.extend((place == -1).then_some('.'));
        text.push(digits.next_if(|_| place <= shift).map_or('0', char::from));
        place -= 1;
    }
    text + if is_plain { "" } else { power }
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
