//! A series drawn in Braille dots.

use anyhow::Result;
use jiff::SignedDuration;

use super::print_lines;
use crate::store::observations::Observation;

const LINES: usize = 12;
/// The bit of each dot in a character, by row and column.
const DOTS: [[u32; 2]; 4] = [[0x01, 0x08], [0x02, 0x10], [0x04, 0x20], [0x40, 0x80]];

fn label(value: f64) -> String {
    Some(value.to_string()).filter(|text| text.len() <= 10).unwrap_or_else(|| format!("{value:.3e}"))
}

fn step_between(point: &Observation, next: &Observation) -> SignedDuration {
    next.date.duration_since(point.date)
}

/// A longer one is a gap, which no line crosses. A week is never one, since daily series skip days off.
fn longest_step(series: &[Observation]) -> SignedDuration {
    let mut steps = Vec::from_iter(series.windows(2).map(|pair| step_between(&pair[0], &pair[1])));
    steps.sort();
    let usual = steps.get(steps.len().saturating_sub(1) / 2).copied().unwrap_or_default();
    (usual * 3 / 2).max(SignedDuration::from_hours(7 * 24))
}

pub fn draw(name: &str, series: &[Observation]) -> Result<()> {
    let (Some(first), Some(last)) = (series.first(), series.last()) else {
        return print_lines(&format!("{name}: no observations"));
    };
    let (low, high) =
        series.iter().fold((f64::MAX, f64::MIN), |(low, high), point| (low.min(point.value), high.max(point.value)));
    let margin = label(low).len().max(label(high).len());
    let width = usize::from(comfy_table::Table::new().width().unwrap_or(80)).saturating_sub(margin + 3).clamp(22, 200);
    let seconds = |point: &Observation| point.date.duration_since(first.date).as_secs() as f64;
    let scale = |part: f64, whole: f64, dots: usize| {
        if whole > 0.0 { part / whole * (dots - 1) as f64 } else { (dots / 2) as f64 }
    };
    // Halves keep the range of two huge values finite.
    let place = |point: &Observation| {
        (
            scale(seconds(point), seconds(last), 2 * width),
            scale(high / 2.0 - point.value / 2.0, high / 2.0 - low / 2.0, 4 * LINES),
        )
    };
    let mut canvas = vec![vec![0; width]; LINES];
    let longest = longest_step(series);
    for (point, next) in series.iter().zip(series.iter().skip(1).chain([last])) {
        let (from, to) = (place(point), place(if step_between(point, next) > longest { point } else { next }));
        let steps = (to.0 - from.0).abs().max((to.1 - from.1).abs()).ceil().max(1.0);
        for step in 0..=steps as usize {
            let along = |from: f64, to: f64| (from + (to - from) * step as f64 / steps).round() as usize;
            let (x, y) = (along(from.0, to.0).min(2 * width - 1), along(from.1, to.1).min(4 * LINES - 1));
            canvas[y / 4][x / 2] |= DOTS[y % 4][x % 2];
        }
    }
    let mut lines = vec![name.replace('\n', "\\n")];
    for (at, cells) in canvas.iter().enumerate() {
        let axis = [(0, high), (LINES - 1, low)]
            .into_iter()
            .find(|end| end.0 == at)
            .map(|end| label(end.1))
            .unwrap_or_default();
        let dots: String =
            cells.iter().map(|&bits| char::from_u32(0x2800 + bits).filter(|_| bits != 0).unwrap_or(' ')).collect();
        lines.push(format!("{axis:>margin$} │{}", dots.trim_end()));
    }
    lines.push(format!(
        "{:margin$} └{}\n{:margin$}  {}{:>rest$}",
        "",
        "─".repeat(width),
        "",
        first.date,
        last.date.to_string(),
        rest = width - 10
    ));
    print_lines(&lines.join("\n"))
}
