// The console's connection, which lasts as long as its tab.

import { queryOf } from "./links.js";

const SERVICE = "axis2/services/PP.SOM.Som";
const SAVED_CONNECTION = "pputil connection";

/**
 * @typedef {object} Start
 * @property {string} repository
 * @property {boolean} hasUsers
 * @property {{name: string, isAuditor: boolean} | null} user
 * @property {boolean} hasGuest
 * @property {boolean} takesTickets
 * @property {number | null} firstProvider
 * @property {string[]} domains
 */

/** @typedef {{i: string, n: string, k: string, p: string, kind: string}} Descriptor */

export class Fault extends Error {
  /**
   * @param {number} status
   * @param {string} answer
   */
  constructor(status, answer) {
    super(PP.Mb.FaultParser.parse(answer).Message || "the server cannot be reached");
    this.status = status;
  }
}

let metabase = new PP.Mb.Metabase({ PPServiceUrl: SERVICE, ConnectionId: sessionStorage.getItem(SAVED_CONNECTION) ?? "" });

/** @typedef {(sender: unknown, args: {Status: number, ResponseText: string}) => void} Callback */

/** @type {(send: (done: Callback, failed: Callback) => void) => Promise<any>} */
function answerOf(send) {
  return new Promise((resolve, reject) =>
    send(
      (_, args) => resolve(Object.values(JSON.parse(args.ResponseText))[0]),
      (_, args) => reject(new Fault(args.Status, args.ResponseText)),
    ),
  );
}

/** @type {(operation: string, tArg: object) => Promise<any>} */
export const call = (operation, tArg) => answerOf((done, failed) => metabase.sendRequest({ [operation]: { tArg } }, done, failed));

/** @type {() => Promise<Descriptor[]>} */
export async function objects() {
  return (await answerOf((done, failed) => metabase.getObjects(0, null, false, false, done, true, failed))).objects.its.d;
}

/** @param {object} credentials A whole `tCreds`. */
export async function logOn(credentials) {
  const opening = new PP.Mb.Metabase({ PPServiceUrl: SERVICE, Credentials: credentials });
  await answerOf((done, failed) => opening.open(done, failed));
  opening.setCredentials(null);
  metabase = opening;
  sessionStorage.setItem(SAVED_CONNECTION, metabase.getConnectionId());
}

export async function logOff() {
  const closing = metabase;
  metabase = new PP.Mb.Metabase({ PPServiceUrl: SERVICE });
  sessionStorage.removeItem(SAVED_CONNECTION);
  // One that has ended already is as good as closed.
  await answerOf((done) => closing.close(done, done));
}

/** @type {(page: string, parameters?: import("./links.js").Parameters) => Promise<any>} */
export async function read(page, parameters = {}) {
  const headers = { Authorization: `Bearer ${metabase.getConnectionId()}` };
  const response = await fetch(`console/data/${page}${queryOf(parameters)}`, { headers }).catch(() => null);
  if (!response?.ok) {
    throw new Fault(response?.status ?? 0, (await response?.text()) ?? "");
  }
  return response.json();
}
