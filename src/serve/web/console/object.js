// An object's page, with a view for each side of it.

import { differences, historyTable } from "./changes.js";
import { html } from "./dom.js";
import { link } from "./links.js";
import { seriesList, seriesPage } from "./series.js";
import { read } from "./server.js";
import { tree } from "./tree.js";
import { badge, capitalized, growingTable, heading, joined, note, objectLink, row, searchBox, table, tabs, time } from "./widgets.js";

/** @typedef {import("./dom.js").Child} Child */

/**
 * @typedef {object} Described
 * @property {string} path
 * @property {string} kind
 * @property {string} class
 * @property {boolean} hasRows
 * @property {boolean} hasTree
 * @property {string | null} name
 * @property {string | null} description
 * @property {string | null} changed
 * @property {{id: string, type: string, role: string | null, isCode: boolean, refersTo: string | null}[]} attributes
 * @property {Record<string, string>} constraints
 * @property {Record<string, string>} settings
 */

/** @typedef {{path: string, kind: string}} Listed */

/** @type {(object: string, q?: string) => Promise<Child[]>} */
async function rows(object, q) {
  const more = (/** @type {string | null} */ from) => read("rows", { object, q, from });
  const first = await more(null);
  const rowOf = (/** @type {(string | null)[]} */ cells) => row(first.columns, cells);
  const empty = q ? "No row has that text." : "It has no rows.";
  const search = searchBox("Search the rows", q, (text) => link("object", object, { q: text }));
  return [search, growingTable({ label: "Rows", columns: first.columns, first, more, rowOf, empty })];
}

/** @type {(object: string, parent?: string, from?: string) => Promise<import("./tree.js").Level>} */
async function level(object, parent, from) {
  /** @type {import("./widgets.js").Part<{key: string, code: string, name: string | null, hasChildren: boolean}>} */
  const { entries, next } = await read("level", { object, parent, from });
  return {
    branches: entries.map(({ key, code, name, hasChildren }) => ({
      label: [html("code", {}, code), name && ` ${name}`],
      children: hasChildren ? () => level(object, key) : undefined,
    })),
    more: next === null ? undefined : () => level(object, parent, next),
  };
}

/** @type {(object: string) => Promise<Child[]>} */
async function elements(object) {
  const top = await level(object);
  return [top.branches.length > 0 ? html("div", { class: "frame padded" }, tree("Elements", top)) : html("p", { class: "empty" }, "It has no elements today.")];
}

/** @type {(described: Described) => Child[]} */
function definition({ attributes, constraints, settings }) {
  const columns = ["Attribute", "Type", "Role", "Refers to"].map((name) => ({ name }));
  const lines = attributes.map(({ id, type, role, isCode, refersTo }) => [id, type, joined([isCode && "unique key", role], ", "), refersTo && objectLink(refersTo)]);
  const texts = [...Object.entries(constraints).map(([id, text]) => [`constraint ${id}`, text]), ...Object.entries(settings)];
  return [
    lines.length > 0 && table("Attributes", columns, lines),
    ...texts.flatMap(([name, text]) => [html("h2", {}, capitalized(name)), html("pre", { class: "frame padded", tabindex: 0 }, text)]),
    lines.length + texts.length === 0 && html("p", { class: "empty" }, "It has no attributes and no settings."),
  ];
}

/** @type {(place: import("./links.js").Place, all: Listed[]) => Promise<import("./links.js").Page>} */
export async function objectPage({ rest, parameters }, all) {
  /** @type {Described} */
  const described = await read("object", { object: rest });
  const { path, name, changed } = described;
  if (parameters.series) {
    return seriesPage(path, parameters);
  }
  const parts = all.filter((other) => other.path.slice(0, other.path.lastIndexOf("/") + 1) === `${path}/`);
  const isDatabase = described.class === "series database";
  /** @type {[string, boolean, () => Child[] | Promise<Child[]>][]} */
  const possible = [
    ["table", described.hasRows, () => rows(path, parameters.q)],
    ["tree", described.hasTree, () => elements(path)],
    ["series", isDatabase, () => seriesList(path, parameters.q)],
    ["contents", parts.length > 0, () => [table("Contents", [{ name: "Object" }, { name: "Class" }], parts.map((part) => [objectLink(part.path), part.kind]))]],
    ["definition", described.class !== "folder" && !isDatabase, () => definition(described)],
    ["history", true, async () => [await historyTable({ object: path, seesRows: true })]],
    ["differences", true, () => differences(path)],
  ];
  const views = possible.filter(([, isOffered]) => isOffered);
  const [shown, , content] = views.find(([view]) => view === parameters.view) ?? views[0];
  const choices = views.map(([view], at) => /** @type {[string, string, boolean]} */ ([capitalized(view), link("object", path, { view: at > 0 ? view : null }), view === shown]));
  return {
    title: path,
    content: [
      heading(path, badge(described.kind)),
      note(joined([name, described.description, changed && joined(["last revision", time(changed)], " ")])),
      tabs("Views", choices),
      ...(await content()),
    ],
  };
}
