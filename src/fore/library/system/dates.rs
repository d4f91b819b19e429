//! `DateTime` and `TimeSpan`.

use jiff::civil::{Date, DateTime, Time};

use super::numbers::{bounded, parsed};
use crate::fore::library::call::Call;
use crate::fore::library::entry::Entry;
use crate::fore::value::fault::{Class, Outcome};
use crate::fore::value::time::{DAY, Moment};
use crate::fore::value::{Plain, Value};

const SECOND: i64 = 1000;
const MINUTE: i64 = 60 * SECOND;
const HOUR: i64 = 60 * MINUTE;

fn day(year: i32, month: i32, day: i32) -> Outcome<Date> {
    let date = || Date::new(year.try_into().ok()?, month.try_into().ok()?, day.try_into().ok()?).ok();
    date().ok_or_else(|| Class::OutOfRange.fault(format!("there is no day {day} of month {month} in the year {year}")))
}

/// From the four arguments that start at `first`.
fn time(call: &Call, first: usize) -> Outcome<Time> {
    let part = |at: usize| call.int(first + at).try_into().ok();
    let time = || Time::new(part(0)?, part(1)?, part(2)?, call.int(first + 3).checked_mul(1_000_000)?).ok();
    time().ok_or_else(|| Class::OutOfRange.fault("there is no such time of day"))
}

fn now() -> DateTime {
    crate::system::local(jiff::Timestamp::now())
}

fn civil(call: &Call) -> DateTime {
    call.moment(0).civil()
}

fn add(call: &Call, unit: i64) -> Outcome<Moment> {
    call.moment(0).plus(i64::from(call.int(1)) * unit)
}

fn add_months(call: &Call, months: i64) -> Outcome<Moment> {
    let later =
        jiff::Span::new().try_months(i64::from(call.int(1)) * months).and_then(|span| civil(call).checked_add(span));
    later.map_or_else(|_| Moment::new(i64::MAX), Moment::of)
}

fn count(call: &Call, unit: i64, per_next: i64) -> i32 {
    (call.span(0) / unit % per_next) as i32
}

fn total(call: &Call, unit: i64) -> f64 {
    call.span(0) as f64 / unit as f64
}

pub const TYPES: &[Entry] = entries! { call;
    /// It has no time zone. `Parse` takes `31.12.2024` and `2024-12-31`, each with or without a time.
    "Class DateTime" + (parsed!("DateTime", DateTime)) + (bounded!("DateTime", Moment::FIRST, Moment::LAST)) {
        "Property Year: Integer" => i32::from(civil(call).year());
        "Property Month: Integer" => i32::from(civil(call).month());
        "Property Day: Integer" => i32::from(civil(call).day());
        "Property Hour: Integer" => i32::from(civil(call).hour());
        "Property Minute: Integer" => i32::from(civil(call).minute());
        "Property Second: Integer" => i32::from(civil(call).second());
        "Property Millisecond: Integer" => i32::from(civil(call).millisecond());
        /// Sunday is 0.
        "Property DayOfWeek: Integer" => i32::from(civil(call).weekday().to_sunday_zero_offset());
        "Property DayOfYear: Integer" => i32::from(civil(call).day_of_year());
        "Property Date: DateTime" => Moment::of(civil(call).date())?;
        "Property TimeOfDay: DateTime" => Moment::new(call.moment(0).milliseconds().rem_euclid(DAY))?;
        /// The days since 30 December 1899.
        "Function ToDouble: Double" => call.moment(0).days();
        "Shared Function FromDouble(Days: Double): DateTime" => Moment::of_days(call.real(0))?;
        /// In this machine's time zone.
        "Shared Property Now: DateTime" => Moment::of(now())?;
        "Shared Property Today: DateTime" => Moment::of(now().date())?;
        "Shared Function ComposeDay(Year, Month, Day: Integer): DateTime" => Moment::of(day(call.int(0), call.int(1), call.int(2))?)?;
        "Shared Function Compose(Year, Month, Day, Hour, Minute, Second, Millisecond: Integer): DateTime" =>
            Moment::of(day(call.int(0), call.int(1), call.int(2))?.to_datetime(time(call, 3)?))?;
        "Shared Function ComposeTimeOfDay(Hour, Minute, Second, Millisecond: Integer): DateTime" =>
            Moment::of(Moment::default().civil().date().to_datetime(time(call, 0)?))?;
        /// A day that the month lacks becomes its last.
        "Shared Function AddYears(Value: DateTime; Years: Integer): DateTime" => add_months(call, 12)?;
        "Shared Function AddMonths(Value: DateTime; Months: Integer): DateTime" => add_months(call, 1)?;
        "Shared Function AddDays(Value: DateTime; Days: Integer): DateTime" => add(call, DAY)?;
        "Shared Function AddHours(Value: DateTime; Hours: Integer): DateTime" => add(call, HOUR)?;
        "Shared Function AddMinutes(Value: DateTime; Minutes: Integer): DateTime" => add(call, MINUTE)?;
        "Shared Function AddSeconds(Value: DateTime; Seconds: Integer): DateTime" => add(call, SECOND)?;
        "Shared Function Add(Value: DateTime; Span: TimeSpan): DateTime" => call.moment(0).plus(call.span(1))?;
        "Shared Function Subtract(Value: DateTime; Span: TimeSpan): DateTime" => call.moment(0).plus(call.span(1).saturating_neg())?;
        "Shared Function Difference(Start, Finish: DateTime): TimeSpan" => Value::TimeSpan(call.moment(1).milliseconds() - call.moment(0).milliseconds());
        "Shared Function DaysInMonth(Month, Year: Integer): Integer" => i32::from(day(call.int(1), call.int(0), 1)?.days_in_month());
        "Shared Function IsLeapYear(Year: Integer): Boolean" => day(call.int(0), 1, 1)?.in_leap_year();
    }
    "Class TimeSpan" {
        "Property Days: Integer" => count(call, DAY, i32::MAX.into());
        "Property Hours: Integer" => count(call, HOUR, 24);
        "Property Minutes: Integer" => count(call, MINUTE, 60);
        "Property Seconds: Integer" => count(call, SECOND, 60);
        "Property Milliseconds: Integer" => count(call, 1, SECOND);
        "Property TotalDays: Double" => total(call, DAY);
        "Property TotalHours: Double" => total(call, HOUR);
        "Property TotalMinutes: Double" => total(call, MINUTE);
        "Property TotalSeconds: Double" => total(call, SECOND);
        "Property TotalMilliseconds: Double" => total(call, 1);
        /// In days.
        "Function ToDouble: Double" => total(call, DAY);
        /// As `1.02:03:04.005`, with the days first.
        "Function ToString: String" => call.value(0).to(Plain::String)?;
        "Shared Function Compose(Days, Hours, Minutes, Seconds, Milliseconds: Integer): TimeSpan" =>
            Value::TimeSpan([DAY, HOUR, MINUTE, SECOND, 1].iter().enumerate().map(|(at, unit)| unit * i64::from(call.int(at))).sum());
        "Shared Function FromDays(Days: Double): TimeSpan" => call.value(0).to(Plain::TimeSpan)?;
    }
};
