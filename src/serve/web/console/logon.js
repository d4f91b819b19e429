// The logon page, and the way to a provider and back.

import { html } from "./dom.js";
import { call, logOn } from "./server.js";
import { problem } from "./widgets.js";

const SAVED_JOURNEY = "pputil journey";
const HAS_TRIED = "pputil has tried";

/** @typedef {{id: string, key: string, icon: string}} Provider */

/** @type {() => string} */
const ownAddress = () => location.origin + location.pathname;

/** @param {string | number} svcKey */
async function goToProvider(svcKey) {
  const { authUrl } = await call("CreateOAuthState", { svcKey, redirectUri: ownAddress() });
  const state = new URL(authUrl).searchParams.get("state");
  sessionStorage.setItem(SAVED_JOURNEY, JSON.stringify({ svcKey, state, hash: location.hash }));
  location.assign(authUrl);
}

// Finishes the logon, where this page is a provider's return.
export async function returnFromProvider() {
  const given = new URLSearchParams(location.search);
  if (!given.has("state") && !given.has("error")) {
    return;
  }
  const { svcKey, state, hash = "" } = JSON.parse(sessionStorage.getItem(SAVED_JOURNEY) ?? "{}");
  sessionStorage.removeItem(SAVED_JOURNEY);
  history.replaceState(null, "", ownAddress() + hash);
  if (given.get("state") !== state) {
    throw new Error("this tab did not begin that logon; try again");
  }
  if (given.has("error")) {
    throw new Error(`the provider did not log you on: ${given.get("error")}`);
  }
  const returned = { loginCode: given.get("code"), iss: given.get("iss") ?? "" };
  const { oauth_token } = await call("GetOAuthToken", { svcKey, state, applicationUrl: ownAddress(), ...returned });
  await logOn({ pass: "", oauth: { oauth_token, oauth_verifier: "", svcKey } });
}

/**
 * @param {import("./server.js").Start} start
 * @param {unknown} trouble Why the last connection or logon failed.
 * @param {() => Promise<void>} proceed
 * @returns {Promise<HTMLElement>}
 */
export async function logonPage(start, trouble, proceed) {
  const status = html("div", {}, trouble ? problem(trouble) : null);
  /** @type {(work: () => Promise<void>) => EventListener} */
  const trying = (work) => (event) => {
    event.preventDefault();
    status.replaceChildren();
    work().catch((error) => status.replaceChildren(problem(error)));
  };
  /** @type {(text: string, credentials: object) => HTMLElement} */
  const way = (text, credentials) => html("button", { click: trying(() => logOn(credentials).then(proceed)) }, text);
  /** @type {Provider[]} */
  const providers = (await call("GetOAuthSettings", { svcKey: "-1" })).settings.it;
  // Only once, or nobody could log off or choose another way.
  if (start.firstProvider !== null && !trouble && !sessionStorage.getItem(HAS_TRIED)) {
    sessionStorage.setItem(HAS_TRIED, "yes");
    await goToProvider(start.firstProvider).catch((error) => status.replaceChildren(problem(error)));
  }
  const user = html("input", { id: "user", autocomplete: "username", autocapitalize: "none", spellcheck: "false", required: true });
  const password = html("input", { id: "password", type: "password", autocomplete: "current-password", required: true });
  const submit = trying(() => logOn({ user: { id: user.value }, pass: password.value }).then(proceed));
  const others = [
    ...providers.map(({ id, key, icon }) =>
      html("button", { click: trying(() => goToProvider(key)) }, icon && html("img", { src: icon, alt: "" }), `Log on with ${id}`),
    ),
    ...(start.takesTickets ? [way("Use my domain account", { pass: "" })] : []),
    ...(start.hasGuest ? [way("Go on as a guest", { pass: "", useGuestCreds: "true" })] : []),
  ];
  const form = html(
    "form",
    { submit },
    html("label", { for: "user" }, "User"),
    user,
    start.domains.length > 0 && html("small", {}, `A directory's user is ${start.domains.map((domain) => `${domain}\\name`).join(" or ")}`),
    html("label", { for: "password" }, "Password"),
    password,
    html("button", { class: "primary" }, "Log on"),
  );
  const title = html("h1", {}, html("img", { src: "console/icon.svg", alt: "" }), `Log on to ${start.repository}`);
  return html("main", { class: "logon" }, title, status, form, others.length > 0 && html("div", { class: "ways" }, ...others));
}
