// The history, one revision, what differs from the last deliveries, and the update log.

import { html } from "./dom.js";
import { link } from "./links.js";
import { read } from "./server.js";
import { badge, capitalized, counts, growingTable, heading, joined, note, objectLink, revisionLink, row, time } from "./widgets.js";

/** @typedef {import("./links.js").Page} Page */
/** @typedef {import("./links.js").Place} Place */
/** @typedef {import("./widgets.js").Counts} Counts */

/**
 * @typedef {object} Revision
 * @property {number} number
 * @property {string} time
 * @property {string | null} user
 * @property {string} action
 * @property {string | null} comment
 * @property {string | null} signer
 * @property {number | null} undoneBy
 * @property {number | null} undoes
 * @property {boolean} isPruned
 */

/**
 * @typedef {object} Cell
 * @property {string} object
 * @property {string | null} id
 * @property {string | null} element
 * @property {"insert" | "update" | "delete" | "move" | "conflict"} change
 * @property {string | null} attribute
 * @property {string | null} before
 * @property {string | null} after
 * @property {string[] | null} lines
 */

/**
 * @typedef {object} Attempt
 * @property {string} time
 * @property {string} user
 * @property {string} file
 * @property {"applied" | "unchanged" | "conflict" | "refused" | "failed"} outcome
 * @property {number | null} revision
 * @property {string} detail
 * @property {number | null} undoneBy
 * @property {boolean} isHeld
 */

/** @typedef {import("./widgets.js").Part<Cell> & {objects: {path: string, counts: Counts, structure: number}[], notes: string[]}} Changes */

const CHANGES = { insert: "added", update: "changed", delete: "removed", move: "moved", conflict: "conflict" };
const OUTCOMES = { applied: "added", unchanged: "", conflict: "changed", refused: "removed", failed: "removed" };
const LISTED_OBJECTS = 3;

/** @type {(revision: Revision) => HTMLElement} */
const remarks = ({ comment, signer, undoneBy, isPruned }) =>
  joined([comment, signer && `signer: ${signer}`, undoneBy && badge(`undone by ${undoneBy}`, "changed"), isPruned && badge("pruned")], " ");

/**
 * @param {object} scope
 * @param {string} [scope.object]
 * @param {number} [scope.most] Where only the latest are wanted.
 * @param {boolean} scope.seesRows
 * @returns {Promise<HTMLElement>}
 */
export async function historyTable({ object, most, seesRows }) {
  const columns = [{ name: "Revision", isNumber: true }, ...["Time", "User", "Action", "Objects", "Rows", "Comment"].map((name) => ({ name }))];
  const rowOf = (/** @type {{revision: Revision, objects: string[], counts: Counts}} */ { revision, objects, counts: rows }) => {
    const listed = objects.slice(0, LISTED_OBJECTS).map((path) => (seesRows ? objectLink(path) : path));
    const names = joined([...listed, objects.length > LISTED_OBJECTS && `and ${objects.length - LISTED_OBJECTS} more`], ", ");
    const number = seesRows ? revisionLink(revision.number, object) : revision.number;
    return row(columns, [number, time(revision.time), revision.user, badge(revision.action), names, counts(rows), remarks(revision)]);
  };
  const more = (/** @type {string | null} */ from) => read("history", { object, from });
  return growingTable({ label: "Revisions", columns, first: cut(await more(null), most), more, rowOf, flows: true, empty: "There are no revisions yet." });
}

/** @type {<Entry>(part: import("./widgets.js").Part<Entry>, most?: number) => import("./widgets.js").Part<Entry>} */
const cut = (part, most) => (most ? { entries: part.entries.slice(0, most), next: null } : part);

/** @type {(scope: {most?: number, seesRows: boolean}) => Promise<HTMLElement>} */
export async function logTable({ most, seesRows }) {
  const columns = ["Time", "Outcome", "File", "User", "Revision", "What happened"].map((name) => ({ name, isNumber: name === "Revision" }));
  const rowOf = (/** @type {Attempt} */ { outcome, revision, undoneBy, ...attempt }) => {
    const what = joined([attempt.detail || (!seesRows && html("i", {}, "hidden from auditors")), undoneBy && badge(`undone by ${undoneBy}`, "changed"), attempt.isHeld && badge("held", "changed")], " ");
    const number = revision !== null && seesRows ? revisionLink(revision) : revision;
    return row(columns, [time(attempt.time), badge(outcome, OUTCOMES[outcome]), attempt.file, attempt.user, number, what]);
  };
  const more = (/** @type {string | null} */ from) => read("log", { from });
  return growingTable({ label: "Attempts", columns, first: cut(await more(null), most), more, rowOf, flows: true, empty: "No update has been tried here." });
}

/** @type {(lines: string[]) => HTMLElement} */
function lineDifference(lines) {
  /** @type {Record<string, string>} */
  const tones = { "+": "added", "-": "removed" };
  return html("pre", {}, ...lines.map((line) => html("span", { class: tones[line.charAt(0)] }, `${line}\n`)));
}

/** @type {(first: Changes, more: (from: string) => Promise<Changes>, empty: string) => HTMLElement} */
function changedCells(first, more, empty) {
  const columns = ["Element", "Change", "Attribute", "Before", "After"].map((name) => ({ name }));
  /** @type {Cell | undefined} */
  let last;
  const rowOf = (/** @type {Cell} */ cell) => {
    const isNewObject = cell.object !== last?.object;
    const isNewRow = isNewObject || cell.id === null || cell.id !== last?.id || cell.change !== last?.change;
    last = cell;
    const tone = CHANGES[cell.change];
    const subject = isNewRow ? [cell.element ?? html("i", {}, "structure"), badge(tone, tone)] : [null, null];
    /** @type {(tag: "del" | "ins", text: string | null) => import("./dom.js").Child} */
    const side = (tag, text) => (text !== null ? html(tag, {}, text) : cell.change === "update" && html("i", {}, "empty"));
    const line = row(columns, [...subject, cell.attribute], isNewRow ? "cell" : "cell continued");
    const sides = cell.lines ? [lineDifference(cell.lines)] : [side("del", cell.before), side("ins", cell.after)];
    line.append(...sides.map((content) => html("td", { colspan: cell.lines && 2 }, content)));
    return isNewObject ? [html("tr", {}, html("th", { colspan: columns.length, scope: "rowgroup" }, objectLink(cell.object))), line] : [line];
  };
  return growingTable({ label: "Changed cells", columns, first, more, rowOf, flows: true, empty });
}

/** @type {(changes: Changes, linkTo: (path: string) => string) => HTMLElement | false} */
function summary({ objects }, linkTo) {
  const entries = objects.map(({ path, counts: rows, structure }) =>
    html("li", {}, joined([html("a", { href: linkTo(path) }, path), counts(rows), structure > 0 && badge("structure")], " ")),
  );
  return entries.length > 0 && html("ul", { class: "summary", "aria-label": "Objects" }, ...entries);
}

/** @type {(object?: string) => Promise<import("./dom.js").Child[]>} */
export async function differences(object) {
  const more = (/** @type {string | null} */ from) => read("status", { object, from });
  /** @type {Changes} */
  const first = await more(null);
  const cells = changedCells(first, more, "No differences in what could be compared.");
  return [summary(first, (path) => link("object", path, { view: "differences" })), cells, ...first.notes.map((text) => note(capitalized(text)))];
}

/** @type {(place: Place) => Promise<Page>} */
export async function revisionPage({ rest: number, parameters: { object } }) {
  const more = (/** @type {string | null} */ from) => read("revision", { number, object, from });
  /** @type {Changes & {revision: Revision}} */
  const first = await more(null);
  const { revision } = first;
  const title = `Revision ${revision.number}`;
  /** @type {(text: string, other: number | null) => HTMLElement | false} */
  const relation = (text, other) => other !== null && joined([text, revisionLink(other)], " ");
  const facts = [time(revision.time), revision.user, revision.comment, revision.signer && `signer: ${revision.signer}`];
  return {
    title,
    content: [
      heading(title, badge(revision.action)),
      note(joined([...facts, relation("undoes", revision.undoes), relation("undone by", revision.undoneBy)])),
      summary(first, (path) => link("revision", number, { object: path })),
      Boolean(object) && first.objects.length > 1 && note(joined([`Only ${object} is shown.`, html("a", { href: link("revision", number) }, "Show all")], " ")),
      first.notes.length > 0 && html("ul", { class: "notes" }, ...first.notes.map((text) => html("li", {}, text))),
      changedCells(first, more, revision.isPruned ? "Its rows have been pruned." : "It changed no rows."),
    ],
  };
}
