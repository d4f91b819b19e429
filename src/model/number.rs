//! What a real can hold.

/// A finite number. Rust also reads `inf` and `NaN`, which are words here.
pub fn parse_real(text: &str) -> Option<f64> {
    // Adding zero turns -0 into 0, as SQLite does when it stores it.
    text.parse::<f64>().ok().filter(|number| number.is_finite()).map(|number| number + 0.0)
}

/// Whether the integer prints the same as a real.
pub fn is_exact_as_real(number: i64) -> bool {
    number.unsigned_abs() <= 1 << 53 || (number as f64).to_string() == number.to_string()
}

/// Whether `text` is a number with digits that a real does not keep.
#[inline]
pub fn is_rounded_as_real(text: &str) -> bool {
    const ALWAYS_KEPT: usize = 15;
    let digits = |text: &str| {
        let mantissa = text.split(['e', 'E']).next().unwrap_or_default();
        mantissa.replace(|c: char| !c.is_ascii_digit(), "").trim_matches('0').to_owned()
    };
    text.len() > ALWAYS_KEPT
        && parse_real(text.trim()).is_some_and(|number| {
            let written = digits(text);
            written.len() > ALWAYS_KEPT
                && written != digits(&format!("{number:e}"))
                && written != digits(&format!("{number:.*e}", written.len().min(400) - 1))
        })
}
