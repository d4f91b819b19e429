// The parts that pages share.

import { html } from "./dom.js";
import { link } from "./links.js";

/** @typedef {import("./dom.js").Child} Child */
/** @typedef {{name: string, isNumber?: boolean}} Column */
/** @typedef {{inserted: number, updated: number, deleted: number}} Counts */

/**
 * @template Entry
 * @typedef {{entries: Entry[], next: string | null}} Part
 */

/** @type {(text: string) => string} */
export const capitalized = (text) => text.charAt(0).toUpperCase() + text.slice(1);

/** @type {(error: unknown) => HTMLElement} */
export const problem = (error) =>
  html("p", { class: "problem", role: "alert" }, capitalized(error instanceof Error ? error.message : String(error)));

/** @type {(text: Child) => HTMLElement} */
export const note = (text) => html("p", { class: "note" }, text);

/** @type {(text: string, tone?: string) => HTMLElement} */
export const badge = (text, tone = "") => html("span", { class: `badge ${tone}` }, text);

/** @type {(title: string, ...beside: Child[]) => HTMLElement} */
export const heading = (title, ...beside) => html("header", { class: "title" }, html("h1", { tabindex: -1 }, title), ...beside);

/** @type {(path: string) => HTMLElement} */
export const objectLink = (path) => html("a", { href: link("object", path) }, path);

/** @type {(number: number, object?: string) => HTMLElement} */
export const revisionLink = (number, object) => html("a", { href: link("revision", number, { object }) }, number);

/** @type {(items: Child[], separator?: string) => HTMLElement} */
export const joined = (items, separator = " · ") =>
  html("span", {}, ...items.filter((item) => item || item === 0).flatMap((item, at) => (at > 0 ? [separator, item] : [item])));

/** @type {(stamp: string) => HTMLElement} In the reader's own time zone. */
export function time(stamp) {
  const moment = new Date(stamp);
  const local = new Date(moment.getTime() - moment.getTimezoneOffset() * 60_000).toISOString();
  return html("time", { datetime: stamp, title: stamp }, `${local.slice(0, 10)} ${local.slice(11, 16)}`);
}

/** @type {(counts: Counts) => HTMLElement} */
export function counts({ inserted, updated, deleted }) {
  /** @type {(count: number, tone: string) => Child} */
  const part = (count, tone) => count > 0 && html("span", { class: `count ${tone}` }, `${count.toLocaleString("en")} ${tone}`);
  return joined([part(inserted, "added"), part(updated, "changed"), part(deleted, "removed")], ", ");
}

/** @type {(label: string, choices: [string, string, boolean][]) => HTMLElement} Each is a text, a link, and whether it is this page. */
export const tabs = (label, choices) =>
  html("nav", { class: "tabs", "aria-label": label }, ...choices.map(([text, href, isHere]) => html("a", { href, "aria-current": isHere && "page" }, text)));

/** @type {(label: string, text: string | undefined, linkTo: (text: string) => string) => HTMLElement} */
export function searchBox(label, text, linkTo) {
  const input = html("input", { type: "search", name: "q", value: text, placeholder: label, "aria-label": label });
  /** @type {EventListener} */
  const submit = (event) => {
    event.preventDefault();
    location.hash = linkTo(input.value.trim());
  };
  return html("form", { class: "search", role: "search", submit }, input, html("button", {}, "Search"));
}

/** @type {(columns: Column[], cells: Child[], tone?: string) => HTMLElement} */
export const row = (columns, cells, tone) =>
  html("tr", { class: tone }, ...cells.map((cell, at) => html("td", { class: columns[at]?.isNumber && "number" }, cell)));

/** @type {(label: string, columns: Column[], body: HTMLElement) => HTMLElement} */
function framed(label, columns, body) {
  const head = columns.map(({ name, isNumber }) => html("th", { scope: "col", class: isNumber && "number" }, name));
  // A wide table scrolls, which the keyboard must be able to do too.
  return html("div", { class: "frame", role: "region", tabindex: 0, "aria-label": label }, html("table", {}, html("thead", {}, html("tr", {}, ...head)), body));
}

/** @type {(label: string, columns: Column[], rows: Child[][]) => HTMLElement} */
export const table = (label, columns, rows) => framed(label, columns, html("tbody", {}, ...rows.map((cells) => row(columns, cells))));

/**
 * A table that grows by a part each time that more is asked for.
 * @template Entry
 * @param {object} listing
 * @param {string} listing.label
 * @param {Column[]} listing.columns
 * @param {Part<Entry>} listing.first
 * @param {(from: string) => Promise<Part<Entry>>} listing.more
 * @param {(entry: Entry) => HTMLElement | HTMLElement[]} listing.rowOf
 * @param {string} listing.empty What it says where there is nothing.
 * @param {boolean} [listing.flows] Whether each row becomes a paragraph on a narrow screen, so that nothing is out of sight.
 * @returns {HTMLElement}
 */
export function growingTable({ label, columns, first, more, rowOf, empty, flows }) {
  if (first.entries.length === 0) {
    return html("p", { class: "empty" }, empty);
  }
  const [body, status] = [html("tbody"), html("span", { role: "status" })];
  const frame = framed(label, columns, body);
  frame.classList.toggle("flows", Boolean(flows));
  /** @type {string | null} */
  let next = null;
  const append = (/** @type {Part<Entry>} */ part) => {
    body.append(...part.entries.flatMap((entry) => rowOf(entry)));
    next = part.next;
    if (next === null && document.activeElement === button) {
      frame.focus({ preventScroll: true });
    }
    button.hidden = next === null;
    status.replaceChildren();
  };
  const click = async () => {
    const from = next;
    if (from !== null) {
      next = null;
      await more(from).then(append, (error) => {
        next = from;
        status.replaceChildren(problem(error));
      });
    }
  };
  const button = html("button", { click }, "Show more");
  append(first);
  return html("div", {}, frame, html("div", { class: "more" }, button, status));
}
