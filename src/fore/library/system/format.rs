//! `String.Format`.

use rust_decimal::{Decimal, RoundingStrategy};

use crate::fore::value::fault::{Class, Outcome};
use crate::fore::value::text::{Text, require_length};
use crate::fore::value::time::Moment;
use crate::fore::value::{Plain, Value};
use crate::model::text::quoted;

/// A half goes away from zero, as the number is written and not as it is stored.
pub fn fixed(number: &Value, digits: usize) -> Outcome<String> {
    Ok(match number.clone().to(Plain::Decimal) {
        Ok(Value::Decimal(exact)) => {
            let rounded: Decimal =
                exact.round_dp_with_strategy(digits as u32, RoundingStrategy::MidpointAwayFromZero).normalize();
            let point = if rounded.scale() == 0 && digits > 0 { "." } else { "" };
            format!("{rounded}{point}{}", "0".repeat(digits.saturating_sub(rounded.scale() as usize)))
        }
        _ => format!("{:.digits$}", number.clone().into_double()?),
    })
}

fn grouped(text: &str) -> String {
    let whole = text.find('.').unwrap_or(text.len());
    let follows_digit = |at: usize| at > 0 && text.as_bytes()[at - 1].is_ascii_digit();
    let gap = |at: usize| (at < whole && (whole - at).is_multiple_of(3) && follows_digit(at)).then_some(' ');
    text.char_indices().flat_map(|(at, digit)| gap(at).into_iter().chain([digit])).collect()
}

fn number(value: &Value, code: &str) -> Option<Outcome<String>> {
    const MOST_DIGITS: usize = 99;
    let (letter, digits) = code.split_at_checked(1)?;
    let digits =
        (!digits.is_empty()).then(|| digits.parse::<usize>()).transpose().ok()?.map(|digits| digits.min(MOST_DIGITS));
    let short = |text: String| {
        if text.contains('.') { text.trim_end_matches('0').trim_end_matches('.').to_owned() } else { text }
    };
    Some(match letter {
        "G" | "g" => fixed(value, digits.unwrap_or(9)).map(|text| if digits.is_some() { text } else { short(text) }),
        "F" | "f" => fixed(value, digits.unwrap_or(2)),
        "N" | "n" => fixed(value, digits.unwrap_or(2)).map(|text| grouped(&text)),
        "P" | "p" => value
            .clone()
            .into_double()
            .and_then(|share| fixed(&(share * 100.0).into(), digits.unwrap_or(2)))
            .map(|text| text + "%"),
        _ => return None,
    })
}

fn date(moment: Moment, code: &str) -> Option<String> {
    let (day, time) = match code {
        "d" => ("%d.%m.%Y", ""),
        "D" => ("%-d %B %Y", ""),
        "t" => ("", "%H:%M"),
        "T" => ("", "%H:%M:%S"),
        "f" => ("%-d %B %Y ", "%H:%M"),
        "F" => ("%-d %B %Y ", "%H:%M:%S"),
        "g" => ("%d.%m.%Y ", "%H:%M"),
        "G" => ("%d.%m.%Y ", "%H:%M:%S"),
        _ => return None,
    };
    Some(moment.civil().strftime(&[day, time].concat()).to_string())
}

/// `inside` is what stands between the braces.
fn field(inside: &str, values: &[Value]) -> Outcome<String> {
    let wrong =
        |what: &str| Class::Argument.fault(format!("in the format, {} {what}", quoted(&format!("{{{inside}}}"))));
    let (place, code) = inside.split_once(':').unwrap_or((inside, ""));
    let (index, width) = place.split_once(',').unwrap_or((place, "0"));
    let value = index
        .trim()
        .parse()
        .ok()
        .and_then(|at: usize| values.get(at))
        .ok_or_else(|| wrong("names no value that is given"))?;
    let width: i32 = width.trim().parse().map_err(|_| wrong("has no proper width"))?;
    let text = match value {
        Value::DateTime(moment) if !code.is_empty() => {
            date(*moment, code).ok_or_else(|| wrong("has no code of a date; they are d, D, t, T, f, F, g and G"))?
        }
        _ if !code.is_empty() && value.plain().is_some_and(Plain::is_number) => {
            number(value, code).ok_or_else(|| wrong("has no code of a number"))??
        }
        _ => value.clone().into_text()?.to_string(),
    };
    require_length(width.unsigned_abs() as usize)?;
    let padding = " ".repeat((width.unsigned_abs() as usize).saturating_sub(text.chars().count()));
    Ok(if width < 0 { text + &padding } else { padding + &text })
}

pub fn format(mut rest: &str, values: &[Value]) -> Outcome<Text> {
    let mut text = Text::default();
    while let Some(at) = rest.find(['{', '}']) {
        let (before, from_brace) = rest.split_at(at);
        let is_field = from_brace.starts_with('{') && from_brace[1..].starts_with(|c: char| c.is_ascii_digit());
        let (part, length) = match is_field
            .then(|| from_brace.find('}').ok_or_else(|| Class::Argument.fault("in the format, a { is not closed")))
        {
            Some(end) => end.and_then(|end| Ok((field(&from_brace[1..end], values)?, end + 1)))?,
            None => (from_brace[..1].to_owned(), 1 + usize::from(from_brace[1..].starts_with(&from_brace[..1]))),
        };
        text.append(&Text::of(&(before.to_owned() + &part)))?;
        rest = &from_brace[length..];
    }
    text.append(&Text::of(rest)).map(|()| text)
}
