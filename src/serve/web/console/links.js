// Each page's address, which is all after the `#`.

/** @typedef {Record<string, string | number | null | undefined>} Parameters */
/** @typedef {{page: string, rest: string, parameters: Record<string, string>}} Place */
/** @typedef {{title: string, content: import("./dom.js").Child[]}} Page */

/** @type {(parameters: Parameters) => string} */
export function queryOf(parameters) {
  const given = Object.entries(parameters).filter(([, value]) => value !== null && value !== undefined && value !== "");
  return given.length > 0 ? `?${new URLSearchParams(given.map(([name, value]) => [name, String(value)]))}` : "";
}

/** @type {(page: string, rest?: string | number, parameters?: Parameters) => string} */
export function link(page, rest = "", parameters = {}) {
  const path = String(rest).split("/").map(encodeURIComponent).join("/");
  return `#/${page}${path && `/${path}`}${queryOf(parameters)}`;
}

/** @type {(text: string) => string} */
function decoded(text) {
  try {
    return decodeURIComponent(text);
  } catch {
    // Someone typed a % of its own.
    return text;
  }
}

/** @returns {Place} */
export function currentPlace() {
  const [, page = "", rest = "", query = ""] = /^#\/([^/?]*)\/?([^?]*)\??(.*)$/.exec(location.hash) ?? [];
  return { page, rest: decoded(rest), parameters: Object.fromEntries(new URLSearchParams(query)) };
}
