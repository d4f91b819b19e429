// A series as a line, over what it was at its revision before.

import { html, svg } from "./dom.js";

/** @typedef {{date: string, period: string, value: string}} Point */

const HEIGHT = 280;
const MARGIN = { top: 12, right: 28, bottom: 28, left: 60 };
const MOST_DOTS = 80;
const WEEK = 7 * 24 * 3600 * 1000;

/** @type {(values: number[]) => [number, number]} */
const extent = (values) => [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];

/**
 * Round numbers that hold the range.
 * @type {(range: [number, number]) => number[]}
 */
function ticks([low, high]) {
  const rough = (high / 4 - low / 4) || Math.abs(high) / 4 || 1;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10);
  const first = Math.floor(low / step) - (low === high ? 1 : 0);
  const count = Math.min(Math.max(Math.ceil(high / step) - first + (low === high ? 2 : 1), 2), 12);
  return Array.from({ length: count }, (_, nth) => (first + nth) * step);
}

/**
 * The runs of points with no gap between them. A week is never a gap, since daily series skip days off.
 * @type {(points: Point[]) => Point[][]}
 */
function stretches(points) {
  const steps = points.slice(1).map((point, nth) => Date.parse(point.date) - Date.parse(points[nth].date));
  const longest = Math.max(1.5 * ([...steps].sort((a, b) => a - b)[(steps.length - 1) >> 1] ?? 0), WEEK);
  const starts = [...points.keys()].filter((nth) => nth === 0 || steps[nth - 1] > longest);
  return starts.map((start, nth) => points.slice(start, starts[nth + 1]));
}

/** @type {(label: string, now: Point[], before: Point[], width: number) => SVGElement} */
function drawing(label, now, before, width) {
  const all = [...now, ...before].sort((a, b) => a.date.localeCompare(b.date));
  const [start, end] = extent(all.map((point) => Date.parse(point.date)));
  const levels = ticks(extent(all.map((point) => Number(point.value))));
  const [low, high, inner] = [levels[0], levels[levels.length - 1], width - MARGIN.left - MARGIN.right];
  const x = (/** @type {Point} */ point) => MARGIN.left + inner * (end > start ? (Date.parse(point.date) - start) / (end - start) : 0.5);
  const y = (/** @type {number} */ value) => MARGIN.top + (HEIGHT - MARGIN.top - MARGIN.bottom) * ((high - value) / (high - low || 1));
  // A lone point is written twice, so that its line has round ends to show.
  const places = (/** @type {Point[]} */ run) => (run.length > 1 ? run : [...run, ...run]).map((point) => `${x(point)},${y(Number(point.value))}`);
  /** @type {(points: Point[], kind: string) => SVGElement[]} */
  const lines = (points, kind) => stretches(points).map((run) => svg("polyline", { class: kind, points: places(run).join(" ") }));
  const isLong = Math.max(-low, high) >= 1e5 && high - low > Math.max(-low, high) / 100;
  const numbers = new Intl.NumberFormat("en", { notation: isLong ? "compact" : "standard", maximumSignificantDigits: 8 });
  const grid = levels.flatMap((level) => [
    svg("line", { x1: MARGIN.left, x2: width - MARGIN.right, y1: y(level), y2: y(level) }),
    svg("text", { x: MARGIN.left - 8, y: y(level) + 4, "text-anchor": "end" }, numbers.format(level)),
  ]);
  let free = 0;
  const periods = all.flatMap((point) => {
    const fits = x(point) >= free && x(point) + 3.5 * point.period.length <= width;
    free = fits ? x(point) + 8 * point.period.length + 40 : free;
    return fits ? [svg("text", { x: x(point), y: HEIGHT - 8, "text-anchor": "middle" }, point.period)] : [];
  });
  const earlier = new Map(before.map((point) => [point.date, point.value]));
  const dots = (now.length <= MOST_DOTS ? now : []).map((point) => {
    const isRevised = before.length > 0 && earlier.get(point.date) !== point.value;
    const attributes = { cx: x(point), cy: y(Number(point.value)), r: isRevised ? 4.5 : 3, class: isRevised && "revised" };
    return svg("circle", attributes, svg("title", {}, `${point.period}: ${point.value}`));
  });
  return svg("svg", { width, height: HEIGHT, role: "img", "aria-label": label }, ...grid, ...periods, ...lines(before, "before"), ...lines(now, "now"), ...dots);
}

/** @type {(label: string, now: Point[], before: Point[], legend: [string, string | false]) => HTMLElement} */
export function plot(label, now, before, [nowName, beforeName]) {
  const area = html("div", { class: "area" });
  // It is drawn at its real size, so that its text stays readable on a narrow screen.
  const draw = (/** @type {number} */ width) => area.replaceChildren(drawing(label, now, before, width));
  draw(640);
  new ResizeObserver(() => area.clientWidth > 0 && draw(area.clientWidth)).observe(area);
  const keys = [html("span", { class: "now" }, nowName), beforeName && html("span", { class: "before" }, beforeName)];
  return html("figure", { class: "plot" }, area, html("figcaption", {}, ...keys));
}
