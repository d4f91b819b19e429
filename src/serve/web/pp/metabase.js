// PP.Mb.Metabase: a connection to a repository, over PP.SOM.

const FaultParser = {
  /**
   * @param {string} text An answer in JSON.
   * @returns {{Code: string, Message: string, Detail: unknown}}
   */
  parse(text) {
    /** @type {Loose | undefined} */
    let fault;
    try {
      fault = JSON.parse(text)?.Fault;
    } catch {
      // A proxy's page, or a fault in SOAP, is its own message.
      fault = { faultstring: text };
    }
    const error = fault?.detail?.Error;
    return { Code: error?.Code ?? "", Message: error?.Message ?? fault?.faultstring ?? "", Detail: fault?.detail };
  },
};

/**
 * Beside the platform's settings it takes `Credentials`, a whole `tCreds`, and `ConnectionId`, to go on with a connection.
 * @type {any}
 */
const Metabase = /** @this {Loose} @param {Loose} [settings] */ function (settings) {
  this._PPServiceUrl = "";
  this._UserCreds = null;
  this._Credentials = null;
  this._ConnectionId = "";
  this._SessionCookie = "";
  this._defineEvents(["Opened", "Closed", "StartRequest", "EndRequest", "Executed", "Error"]);
  Metabase.base.constructor.call(this, settings);
  this._queue = Promise.resolve();
};
initClass(Metabase, PPObject, "PP.Mb.Metabase");
PPObject.defineProps(Metabase, ["PPServiceUrl", "UserCreds", "Credentials"], true);
PPObject.defineProps(Metabase, ["ConnectionId", "SessionCookie"]);

/**
 * @typedef {object} Exchange
 * @property {() => unknown} body It is made when its turn comes, since an earlier answer may hold the connection's id.
 * @property {(result: Loose) => void} [take] Is given the answer before anyone else.
 * @property {any} [callback]
 * @property {any} [errorCallback]
 * @property {string} [contentType]
 * @property {string | Record<string, string>} [urlParams]
 * @property {string} [language]
 */

/** @type {(metabase: Loose, exchange: Exchange, text: string) => Promise<{Status: number, ResponseText: string}>} */
async function post(metabase, { contentType = "application/json", urlParams, language }, text) {
  const [address, query] = [metabase.getPPServiceUrl(), new URLSearchParams(urlParams).toString()];
  try {
    const response = await fetch(query ? `${address}${address.includes("?") ? "&" : "?"}${query}` : address, {
      method: "POST",
      headers: { "Content-Type": contentType, ...(language ? { "Accept-Language": language } : {}) },
      // A ticket and the cookie of a state go to another origin only if asked, which that origin must allow.
      credentials: metabase.getUserCreds() || metabase.getCredentials() ? "same-origin" : "include",
      body: text,
    });
    return { Status: response.status, ResponseText: await response.text() };
  } catch {
    const message = "the server cannot be reached";
    const fault = { faultcode: "soapenv:Receiver", faultstring: message, detail: { Error: { Message: message, Code: "0" } } };
    return { Status: 0, ResponseText: JSON.stringify({ Fault: fault }) };
  }
}

/** @type {(metabase: Loose, exchange: Exchange) => Promise<void>} */
async function perform(metabase, exchange) {
  const body = exchange.body();
  metabase.StartRequest.fire(metabase, {});
  const args = await post(metabase, exchange, isString(body) ? body : JSON.stringify(body));
  const [callback, event] = args.Status === 200 ? [exchange.callback, metabase.Executed] : [exchange.errorCallback, metabase.Error];
  metabase.EndRequest.fire(metabase, args);
  if (args.Status === 200) {
    exchange.take?.(JSON.parse(args.ResponseText));
  }
  const own = new Handlers(metabase);
  listOf(callback).forEach((handler) => own.add(handler));
  own.fire(metabase, args);
  event.fire(metabase, args);
}

/**
 * Requests go one after another, so a page may ask for objects straight after `open()`.
 * @type {(metabase: Loose, exchange: Exchange) => void}
 */
function enqueue(metabase, exchange) {
  // What a handler throws is the page's to see, and must not stop the queue.
  const report = (/** @type {unknown} */ error) => queueMicrotask(() => { throw error; });
  metabase._queue = metabase._queue.then(() => perform(metabase, exchange)).catch(report);
}

/** @type {Loose & ThisType<Loose>} */
const metabaseMethods = {
  /** @type {(callback?: any, errorCallback?: any) => void} With no credentials, the browser is asked for a ticket. */
  open(callback, errorCallback) {
    const body = () => {
      const user = this.getUserCreds();
      const tCreds = this.getCredentials() ?? (user ? { user: { id: user.UserName ?? "" }, pass: user.Password ?? "" } : { pass: "" });
      return { OpenMetabase: { tDef: { id: this.getId() }, tCreds, tArg: { sessCookie: this.getSessionCookie() } } };
    };
    const take = (/** @type {Loose} */ { OpenMetabaseResult: opened }) => {
      [this._ConnectionId, this._SessionCookie] = [opened.id, opened.sessCookie];
    };
    enqueue(this, { body, take, callback: [this.Opened, ...listOf(callback)], errorCallback });
  },

  /** @type {(callback?: any, errorCallback?: any) => void} */
  close(callback, errorCallback) {
    const body = () => ({ CloseMetabase: { tMb: { id: this.getConnectionId() } } });
    const take = () => {
      this._ConnectionId = this._SessionCookie = "";
    };
    enqueue(this, { body, take, callback: [this.Closed, ...listOf(callback)], errorCallback });
  },

  /**
   * All that is under the parent. No folder is empty here, and nothing is cached.
   * @param {number | string | null} parentKey
   * @param {number[] | null} [classes]
   * @param {boolean} [_withEmptyFolders]
   * @param {boolean} [includeRoot]
   * @param {any} [callback]
   * @param {boolean} [_noCache]
   * @param {any} [errorCallback]
   */
  getObjects(parentKey, classes, _withEmptyFolders, includeRoot, callback, _noCache, errorCallback) {
    const tFilter = { levels: "-1", includeRoot: Boolean(includeRoot), classes: { it: listOf(classes).map((k) => ({ k: String(k) })) } };
    const body = () => ({ GetObjects: { tParent: { id: `${this.getConnectionId()}!${parentKey || 0}` }, tFilter } });
    enqueue(this, { body, callback, errorCallback });
  },

  /**
   * @param {string | object} body
   * @param {any} [callback]
   * @param {any} [errorCallback]
   * @param {string} [contentType]
   * @param {string | Record<string, string>} [urlParams]
   * @param {string} [language]
   */
  sendRequest(body, callback, errorCallback, contentType, urlParams, language) {
    enqueue(this, { body: () => body, callback, errorCallback, contentType: contentType || undefined, urlParams: urlParams ?? undefined, language });
  },
};
Object.assign(Metabase.prototype, metabaseMethods);
