//! A workbook's values as text.

use calamine::Data;

use crate::model::value::Value;

fn clock(seconds: i64) -> Value<'static> {
    let (sign, seconds) = (if seconds < 0 { "-" } else { "" }, seconds.unsigned_abs());
    format!("{sign}{:02}:{:02}:{:02}", seconds / 3600, seconds / 60 % 60, seconds % 60).into()
}

pub fn value_of(data: &Data) -> Value<'static> {
    match data {
        Data::Int(number) => (*number).into(),
        Data::Float(number) => (*number + 0.0).into(),
        Data::DateTime(moment) if moment.is_duration() || !(1.0..2_958_466.0).contains(&moment.as_f64()) => {
            clock((moment.as_f64() * 86_400.0).round() as i64)
        }
        Data::DateTime(moment) => match moment.to_ymd_hms_milli() {
            (year, month, day, 0, 0, 0, _) => format!("{year:04}-{month:02}-{day:02}").into(),
            (year, month, day, hour, minute, second, _) => {
                format!("{year:04}-{month:02}-{day:02}T{hour:02}:{minute:02}:{second:02}").into()
            }
        },
        Data::DateTimeIso(text) => text.trim_end_matches("T00:00:00").to_owned().into(),
        Data::DurationIso(text) => text
            .parse::<jiff::SignedDuration>()
            .map_or_else(|_| text.clone().into(), |time| clock(time.as_secs_f64().round() as i64)),
        other => other.to_string().into(),
    }
}
