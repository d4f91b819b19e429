//! Values as text.

use rust_decimal::Decimal;

use super::Value;
use super::time::print_span;
use crate::model::text::quoted;

/// As C's `%.15g`.
pub fn double(number: f64) -> String {
    if !number.is_finite() {
        return if number.is_nan() {
            "NaN"
        } else if number > 0.0 {
            "Infinity"
        } else {
            "-Infinity"
        }
        .to_owned();
    }
    let scientific = format!("{:.14e}", number + 0.0);
    let (digits, exponent) = scientific.split_once('e').unwrap_or_default();
    let short = |digits: &str| {
        if digits.contains('.') { digits.trim_end_matches('0').trim_end_matches('.') } else { digits }.to_owned()
    };
    match exponent.parse::<i32>().unwrap_or(0) {
        exponent @ -4..15 => short(&format!("{:.*}", (14 - exponent) as usize, number + 0.0)),
        exponent => format!("{}e{exponent:+03}", short(digits)),
    }
}

pub fn guid(number: u128) -> String {
    let digits = format!("{number:032X}");
    format!("{{{}}}", [0..8, 8..12, 12..16, 16..20, 20..32].map(|part| &digits[part]).join("-"))
}

impl Value {
    /// None for an array or an object.
    pub fn printed(&self) -> Option<String> {
        Some(match self {
            Self::Null | Self::Empty | Self::Char(0) => String::new(),
            Self::Boolean(flag) => if *flag { "True" } else { "False" }.to_owned(),
            Self::Integer(number) => number.to_string(),
            Self::Int64(number) => number.to_string(),
            Self::Double(number) => double(*number),
            Self::Currency(units) => Decimal::new(*units, 4).normalize().to_string(),
            Self::Decimal(number) => number.normalize().to_string(),
            Self::Char(unit) => String::from_utf16_lossy(&[*unit]),
            Self::String(text) => text.to_string(),
            Self::DateTime(moment) => moment.civil().strftime("%d.%m.%Y %H:%M:%S").to_string(),
            Self::TimeSpan(milliseconds) => print_span(*milliseconds),
            Self::Guid(number) => guid(**number),
            _ => return None,
        })
    }

    /// The value inside a message.
    pub fn describe(&self) -> String {
        match (self, self.plain().zip(self.printed())) {
            (_, Some((ty, text))) => format!("the {ty} {}", if ty.is_text() { quoted(&text) } else { text }),
            (Self::Null, _) => "Null".to_owned(),
            (Self::Empty, _) => "Empty".to_owned(),
            (Self::Array(_), _) => "an array".to_owned(),
            (Self::Native(native), _) => format!("an object of the type {}", native.types[0]),
            _ => "an object".to_owned(),
        }
    }
}
