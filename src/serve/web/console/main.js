// The console's frame: it logs on, lists the objects, and shows the page that the address names.

import { differences, historyTable, logTable, revisionPage } from "./changes.js";
import { html } from "./dom.js";
import { currentPlace, link } from "./links.js";
import { logonPage, returnFromProvider } from "./logon.js";
import { objectPage } from "./object.js";
import { Fault, logOff, logOn, objects, read } from "./server.js";
import { tree } from "./tree.js";
import { heading, note, problem } from "./widgets.js";

/** @typedef {import("./links.js").Page} Page */
/** @typedef {import("./links.js").Place} Place */
/** @typedef {{path: string, id: string, key: string, parent: string, kind: string}} Listed */
/** @typedef {{start: import("./server.js").Start, seesRows: boolean, all: Listed[], sections: HTMLElement, side: HTMLElement, main: HTMLElement}} Frame */

const LATEST = 5;
/** With no more objects than this, every folder starts open. */
const FEW_OBJECTS = 40;

/** @type {Frame | null} */
let frame = null;
let navigations = 0;

/** @returns {Promise<Listed[]>} */
async function listed() {
  /** @type {Map<string, string>} */
  const paths = new Map();
  // A parent comes before what is in it.
  return (await objects()).map(({ i: id, k: key, p: parent, kind }) => {
    const path = paths.has(parent) ? `${paths.get(parent)}/${id}` : id;
    paths.set(key, path);
    return { path, id, key, parent, kind };
  });
}

/** @type {(all: Listed[], here: string) => HTMLElement} */
function objectTree(all, here) {
  /** @type {Map<string, Listed[]>} */
  const byParent = new Map();
  all.forEach((object) => byParent.get(object.parent)?.push(object) ?? byParent.set(object.parent, [object]));
  /** @type {(parent: string) => import("./tree.js").Level} */
  const level = (parent) => ({
    branches: (byParent.get(parent) ?? []).map(({ path, id, key, kind }) => ({
      label: [html("span", { class: "name" }, id), kind !== "folder" && html("small", {}, kind)],
      href: link("object", path),
      isHere: path === here,
      isOpen: here.startsWith(`${path}/`) || (kind === "folder" && (path === here || all.length <= FEW_OBJECTS)),
      children: byParent.has(key) ? () => level(key) : undefined,
    })),
  });
  return all.length > 0 ? tree("Objects", level("0")) : note("There are no objects yet.");
}

/** @type {(title: string, about: string, content: import("./dom.js").Child[]) => Page} */
const titled = (title, about, content) => ({ title, content: [heading(title), note(about), ...content] });

/** @type {(place: Place, frame: Frame) => Promise<Page>} */
async function pageAt(place, { seesRows, all }) {
  switch (place.page) {
    case "": {
      const [log, history] = await Promise.all([logTable({ most: LATEST, seesRows }), historyTable({ most: LATEST, seesRows })]);
      return titled("Overview", "The latest attempts to apply an update, and the latest revisions.", [html("h2", {}, "Updates"), log, html("h2", {}, "Revisions"), history]);
    }
    case "object":
      return objectPage(place, all);
    case "history":
      return titled("History", "Every revision, the newest first.", [await historyTable({ seesRows })]);
    case "revision":
      return revisionPage(place);
    case "differences":
      return titled("Differences", "What has changed here since each object's last delivery.", await differences());
    case "log":
      return titled("Update log", "Every attempt to apply an update, the newest first.", [await logTable({ seesRows })]);
    default:
      throw new Error("the console has no such page");
  }
}

/** @type {(frame: Frame, place: Place) => void} */
function markPlace({ sections, side, all, seesRows }, { page, rest }) {
  const names = [["", "Overview"], ["history", "History"], ...(seesRows ? [["differences", "Differences"]] : []), ["log", "Update log"]];
  sections.replaceChildren(...names.map(([name, text]) => html("a", { href: link(name), "aria-current": name === page && "page" }, text)));
  const here = page === "object" ? rest : "";
  const item = [...side.querySelectorAll("a")].find((anchor) => anchor.getAttribute("href") === link("object", here))?.closest("li");
  // What the reader has opened stays open, where the object can be seen in it.
  if (side.childElementCount > 0 && (here === "" || (item && !item.closest("[hidden]")))) {
    side.querySelector("[aria-current]")?.removeAttribute("aria-current");
    item?.setAttribute("aria-current", "page");
  } else {
    side.replaceChildren(objectTree(all, here));
  }
}

/** @param {boolean} takesFocus */
async function navigate(takesFocus) {
  const [shown, place, number] = [frame, currentPlace(), ++navigations];
  if (!shown) {
    return;
  }
  markPlace(shown, place);
  shown.main.setAttribute("aria-busy", "true");
  const page = await pageAt(place, shown).catch((/** @type {unknown} */ error) =>
    error instanceof Fault && error.status === 401 ? null : { title: "Not shown", content: [heading("This page cannot be shown"), problem(error)] },
  );
  if (number !== navigations) {
    return;
  }
  if (!page) {
    return begin(new Error("the connection has ended; log on again"));
  }
  const wasSearching = document.activeElement?.closest("main .search");
  document.title = `${page.title} · ${shown.start.repository} · pputil`;
  shown.main.replaceChildren(html("div", {}, ...page.content));
  shown.main.removeAttribute("aria-busy");
  if (takesFocus) {
    shown.side.classList.remove("open");
    document.querySelector(".menu")?.setAttribute("aria-expanded", "false");
    scrollTo(0, 0);
    /** @type {HTMLElement | null} */ (shown.main.querySelector(wasSearching ? ".search input" : "h1"))?.focus({ preventScroll: true });
  }
}

/** @type {(frame: Frame) => HTMLElement[]} */
function framed({ start, seesRows, sections, side, main }) {
  const toggle = () => menu.setAttribute("aria-expanded", String(side.classList.toggle("open")));
  const menu = html("button", { class: "menu", "aria-expanded": "false", click: toggle }, "Objects");
  const leave = html("button", { click: () => logOff().then(() => begin()) }, "Log off");
  const who = start.hasUsers ? [html("span", {}, start.user?.name), leave] : [html("span", {}, "no logon is needed")];
  const brand = html("a", { class: "brand", href: link("") }, html("img", { src: "console/icon.svg", alt: "" }), start.repository);
  return [
    html("button", { class: "skip", click: () => main.querySelector("h1")?.focus() }, "Skip to the page"),
    html("header", { class: "top" }, brand, sections, html("div", { class: "who" }, seesRows && menu, ...who)),
    html("div", { class: "body" }, seesRows && side, main),
  ];
}

/**
 * Shows the logon, or else the frame.
 * @param {unknown} [trouble]
 * @returns {Promise<void>}
 */
async function begin(trouble) {
  frame = null;
  try {
    /** @type {import("./server.js").Start} */
    const start = await read("start");
    if (!start.user) {
      document.title = `Log on · ${start.repository} · pputil`;
      document.body.replaceChildren(await logonPage(start, trouble, () => begin()));
      document.querySelector("input")?.focus();
      return;
    }
    const seesRows = !start.user.isAuditor;
    const anew = (/** @type {unknown} */ error) => (start.hasUsers ? Promise.reject(error) : logOn({ pass: "" }).then(listed));
    const all = seesRows ? await listed().catch(anew) : [];
    frame = { start, seesRows, all, sections: html("nav", { "aria-label": "Pages" }), side: html("aside", { "aria-label": "Objects" }), main: html("main") };
    document.body.replaceChildren(...framed(frame));
    await navigate(false);
  } catch (error) {
    document.body.replaceChildren(html("main", { class: "logon" }, problem(error), html("button", { click: () => void begin() }, "Try again")));
  }
}

addEventListener("hashchange", () => void navigate(true));
void returnFromProvider().then(() => begin(), begin);
