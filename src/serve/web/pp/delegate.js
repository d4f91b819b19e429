// PP.Delegate: a list of handlers, which is also what an event is.

/**
 * @typedef {object} Handler
 * @property {number} id
 * @property {any} target A function, or another delegate.
 * @property {unknown} context
 * @property {unknown} [extra] What the function finds in `args.Args`.
 */

let lastHandlerId = 0;

class Handlers {
  /** @type {Handler[]} */
  #all = [];

  /** @type {unknown} */
  #owner;

  /** @param {unknown} [owner] The context of a handler that has none. */
  constructor(owner) {
    this.#owner = owner;
  }

  /**
   * @param {any} target
   * @param {unknown} [context]
   * @param {unknown} [extra]
   * @returns {number} An id, which `remove` takes too.
   */
  add(target, context, extra) {
    if (!isFunction(target) && !(target instanceof Handlers)) {
      throw exceptionOf("ArgumentException")("a handler is a function or a delegate", "Delegate");
    }
    this.#all.push({ id: ++lastHandlerId, target, context: context ?? undefined, extra });
    return lastHandlerId;
  }

  /** @type {(handler: Handler, wanted: unknown, context: unknown) => boolean} */
  #isMeant(handler, wanted, context) {
    const { id, target } = handler;
    const isInside = (/** @type {Handler} */ inner) => this.#isMeant({ ...inner, context: inner.context ?? handler.context }, wanted, context);
    const hasContext = !isDefined(context) || (handler.context ?? this.#owner) === context;
    return id === wanted || ((target === wanted || wanted === undefined) && hasContext) || (target instanceof Handlers && target.#all.some(isInside));
  }

  /**
   * @param {unknown} wanted A handler, or its id.
   * @param {unknown} [context] Only where it was added with this one.
   */
  remove(wanted, context) {
    if (isDefined(wanted)) {
      this.#all = this.#all.filter((handler) => !this.#isMeant(handler, wanted, context));
    }
  }

  /** @param {unknown} [context] Only the handlers that have this one. */
  clear(context) {
    this.#all = this.#all.filter((handler) => !this.#isMeant(handler, undefined, context));
  }

  /** @returns {boolean} */
  isEmpty() {
    return this.#all.length === 0;
  }

  /** @returns {Handlers} One with the same handlers and no owner. */
  copy() {
    const copy = new Handlers();
    copy.#all = [...this.#all];
    return copy;
  }

  /**
   * @param {unknown} sender
   * @param {any} [args]
   */
  fire(sender, args) {
    this.#call(sender, args ?? {}, this.#owner);
  }

  /** @type {(sender: unknown, args: any, usualContext: unknown) => void} */
  #call(sender, args, usualContext) {
    // A handler may add or remove handlers.
    for (const { target, context = usualContext, extra } of [...this.#all]) {
      if (target instanceof Handlers) {
        target.#call(sender, args, target.#owner ?? context);
      } else if (extra === undefined) {
        target.call(context, sender, args);
      } else {
        // The next handler sees what this one has set, such as `Cancel`, and not its extra.
        const own = { ...args, Args: extra };
        target.call(context, sender, own);
        Object.keys(own).filter((name) => name !== "Args" && isObject(args)).forEach((name) => (args[name] = own[name]));
      }
    }
  }
}

/**
 * It works with `new` and without.
 * @param {Function} [target]
 * @param {unknown} [context]
 * @param {unknown} [extra]
 * @returns {Handlers}
 */
function Delegate(target, context, extra) {
  const delegate = new Handlers();
  if (isDefined(target)) {
    delegate.add(target, context, extra);
  }
  return delegate;
}
Delegate.prototype = Handlers.prototype;
