// A tree that is worked as the ARIA pattern has it: by the arrows, Home, End and Enter.

import { html } from "./dom.js";
import { problem } from "./widgets.js";

/**
 * @typedef {object} Branch
 * @property {import("./dom.js").Child[]} label
 * @property {string} [href]
 * @property {boolean} [isOpen]
 * @property {boolean} [isHere]
 * @property {() => Level | Promise<Level>} [children]
 */

/** @typedef {{branches: Branch[], more?: () => Promise<Level>}} Level */

/**
 * What Enter does, and what opens or closes an item.
 * @type {WeakMap<Element, {activate: () => void, setOpen?: (isOpen: boolean) => void}>}
 */
const behaviours = new WeakMap();

/** @type {(list: HTMLElement, load: () => Level | Promise<Level>) => Promise<void>} */
async function fill(list, load) {
  try {
    const loaded = load();
    const { branches, more } = loaded instanceof Promise ? await loaded : loaded;
    list.append(...branches.map(item), ...(more ? [moreItem(list, more)] : []));
  } catch (error) {
    list.append(html("li", { role: "none" }, problem(error)));
  }
}

/** @type {(list: HTMLElement, more: () => Promise<Level>) => HTMLElement} */
function moreItem(list, more) {
  let isAsked = false;
  const activate = async () => {
    if (!isAsked) {
      isAsked = true;
      await fill(list, more);
      /** @type {HTMLElement | null} */ (element.nextElementSibling)?.focus();
      element.remove();
    }
  };
  const line = html("div", { class: "line rest", click: activate }, html("span", { class: "twist" }), "Show more");
  const element = html("li", { role: "treeitem", tabindex: -1 }, line);
  behaviours.set(element, { activate });
  return element;
}

/** @type {(branch: Branch) => HTMLElement} */
function item({ label, href, isOpen, isHere, children }) {
  /** @type {HTMLElement | undefined} */
  let group;
  const setOpen = (/** @type {boolean} */ wanted) => {
    if (children) {
      element.setAttribute("aria-expanded", String(wanted));
      if (wanted && !group) {
        group = element.appendChild(html("ul", { role: "group" }));
        void fill(group, children);
      }
      group?.toggleAttribute("hidden", !wanted);
    }
  };
  const toggle = () => setOpen(element.getAttribute("aria-expanded") !== "true");
  const text = href ? html("a", { href, tabindex: -1 }, ...label) : html("span", { click: toggle }, ...label);
  const line = html("div", { class: "line" }, html("span", { class: "twist", click: toggle }), text);
  const element = html("li", { role: "treeitem", tabindex: -1, "aria-current": isHere && "page" }, line);
  behaviours.set(element, { activate: href ? () => text.click() : toggle, setOpen });
  setOpen(Boolean(isOpen));
  return element;
}

/** @type {(root: HTMLElement, event: KeyboardEvent) => void} */
function onKey(root, event) {
  const here = /** @type {HTMLElement} */ (event.target).closest("li");
  const all = [.../** @type {NodeListOf<HTMLElement>} */ (root.querySelectorAll("[role=treeitem]"))];
  const shown = all.filter((element) => !element.closest("[hidden]"));
  const behaviour = here && behaviours.get(here);
  if (!behaviour || event.altKey || event.ctrlKey || event.metaKey) {
    return;
  }
  const [at, isOpen] = [shown.indexOf(here), here.getAttribute("aria-expanded") === "true"];
  /** @type {Record<string, () => void>} */
  const keys = {
    ArrowDown: () => shown[at + 1]?.focus(),
    ArrowUp: () => shown[at - 1]?.focus(),
    ArrowRight: () => (isOpen ? here.querySelector("li")?.focus() : behaviour.setOpen?.(true)),
    ArrowLeft: () => (isOpen ? behaviour.setOpen?.(false) : here.parentElement?.closest("li")?.focus()),
    Home: () => shown[0]?.focus(),
    End: () => shown.at(-1)?.focus(),
    Enter: behaviour.activate,
  };
  if (Object.hasOwn(keys, event.key)) {
    event.preventDefault();
    keys[event.key]();
  }
}

/** @type {(label: string, level: Level) => HTMLElement} */
export function tree(label, level) {
  const root = html("ul", { class: "tree", role: "tree", "aria-label": label });
  // Tab stops at one item only: the one that was last used.
  const makeStop = (/** @type {Element | null} */ element) => {
    root.querySelector("[tabindex='0']")?.setAttribute("tabindex", "-1");
    element?.setAttribute("tabindex", "0");
  };
  root.addEventListener("keydown", (event) => onKey(root, event));
  root.addEventListener("focusin", (event) => makeStop(/** @type {Element} */ (event.target).closest("li")));
  void fill(root, () => level);
  makeStop(root.querySelector("[aria-current]") ?? root.querySelector("li"));
  return root;
}
