// A database's series, and one series with its revisions.

import { html } from "./dom.js";
import { link } from "./links.js";
import { plot } from "./plot.js";
import { read } from "./server.js";
import { badge, growingTable, heading, joined, note, objectLink, row, searchBox, table, tabs } from "./widgets.js";

/** @typedef {import("./plot.js").Point} Point */
/** @typedef {{number: number, count: number, name: string | null, date: string | null, user: string | null, comment: string | null}} Revision */

/**
 * @typedef {object} Series
 * @property {string} series
 * @property {string} frequency
 * @property {string | null} unit
 * @property {number} scenario
 * @property {number[]} scenarios
 * @property {number | null} revision
 * @property {number | null} previous
 * @property {Point[]} points
 * @property {Point[]} previousPoints
 * @property {Revision[]} revisions
 */

const FACTS = -1;
const PERIODS_AT_ONCE = 100;

/** @type {(object: string, q?: string) => Promise<HTMLElement[]>} */
export async function seriesList(object, q) {
  const more = (/** @type {string | null} */ from) => read("series", { object, q, from });
  const first = await more(null);
  const rowOf = (/** @type {(string | null)[]} */ [series, ...rest]) =>
    row(first.columns, [html("a", { href: link("object", object, { series }) }, series), ...rest]);
  const empty = q ? "No series has that text." : "It has no series.";
  const search = searchBox("Search the series", q, (text) => link("object", object, { q: text }));
  return [search, growingTable({ label: "Series", columns: first.columns, first, more, rowOf, empty })];
}

/** @type {(found: Series) => HTMLElement} */
function observations({ points, previousPoints, previous }) {
  const [now, before] = [points, previousPoints].map((list) => new Map(list.map((point) => [point.date, point.value])));
  const periods = [...new Map([...points, ...previousPoints].map((point) => [point.date, point.period]))].sort(([a], [b]) => b.localeCompare(a));
  const columns = [{ name: "Period" }, { name: "Value", isNumber: true }, ...(previous ? [{ name: `At revision ${previous}`, isNumber: true }] : [])];
  const rowOf = (/** @type {[string, string]} */ [date, period]) => {
    const [value, earlier] = [now.get(date), before.get(date)];
    const isRevised = previous !== null && value !== earlier;
    const sides = isRevised ? [value && html("ins", {}, value), earlier && html("del", {}, earlier)] : [value, null];
    return row(columns, [period, ...sides].slice(0, columns.length));
  };
  const part = (/** @type {number} */ from) => ({
    entries: periods.slice(from, from + PERIODS_AT_ONCE),
    next: from + PERIODS_AT_ONCE < periods.length ? String(from + PERIODS_AT_ONCE) : null,
  });
  const more = async (/** @type {string} */ from) => part(Number(from));
  return growingTable({ label: "Observations", columns, first: part(0), more, rowOf, empty: "It had no observations then." });
}

/** @type {(object: string, parameters: Record<string, string>) => Promise<import("./links.js").Page>} */
export async function seriesPage(object, { series, revision, scenario }) {
  /** @type {Series} */
  const found = await read("observations", { object, series, revision, scenario });
  const revisions = found.revisions.map(({ number, count, name, date, user, comment }) => [
    html("a", { href: link("object", object, { series, scenario, revision: number }), "aria-current": number === found.revision && "page" }, number),
    date && html("time", {}, date),
    count,
    joined([comment ?? name, user]),
  ]);
  const columns = [{ name: "Revision", isNumber: true }, { name: "Date" }, { name: "Values", isNumber: true }, { name: "Why, and who" }];
  /** @type {(number: number) => [string, string, boolean]} */
  const tab = (number) => [number === FACTS ? "Facts" : `Scenario ${number}`, link("object", object, { series, scenario: number }), number === found.scenario];
  /** @type {[string, string | false]} */
  const legend = [`Revision ${found.revision}`, found.previous !== null && `Revision ${found.previous}`];
  return {
    title: found.series,
    content: [
      heading(found.series, badge("series")),
      note(joined([objectLink(object), `by ${found.frequency}`, found.unit])),
      (found.scenarios.length > 1 || found.scenario !== FACTS) && tabs("Scenarios", found.scenarios.map(tab)),
      found.points.length + found.previousPoints.length > 0 &&
        plot(`${found.series} over time; the table below has its values`, found.points, found.previousPoints, legend),
      html(
        "div",
        { class: "columns" },
        html("section", {}, html("h2", {}, "Revisions"), table("Revisions", columns, revisions)),
        html("section", {}, html("h2", {}, "Observations"), observations(found)),
      ),
    ],
  };
}
