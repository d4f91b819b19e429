// Tests of type, exceptions and `extend`.

/** @typedef {Record<string, any>} Loose An object whose members its user chooses. */

/** @type {(value: unknown) => value is string} */
const isString = (value) => typeof value === "string" || value instanceof String;

/** @type {(value: unknown) => boolean} */
const isBoolean = (value) => typeof value === "boolean" || value instanceof Boolean;

/** @type {(value: unknown) => value is Date} */
const isDate = (value) => value instanceof Date;

/** @type {(value: unknown) => value is Function} */
const isFunction = (value) => typeof value === "function";

/** @type {(value: unknown) => value is Loose} */
const isObject = (value) => typeof value === "object" && value !== null;

/** @type {(value: unknown) => boolean} */
const isDefined = (value) => value !== undefined && value !== null;

/** @type {(value: unknown, tryParse?: boolean) => boolean} */
const isNumber = (value, tryParse) =>
  isString(value)
    ? Boolean(tryParse) && value.trim() !== "" && Number.isFinite(Number(value))
    : (typeof value === "number" || value instanceof Number) && !Number.isNaN(Number(value));

/** @type {(value: unknown) => boolean} */
const isPrimitive = (value) => isString(value) || isBoolean(value) || typeof value === "number" || value instanceof Number;

/** @type {(value: unknown) => value is Loose} */
const isPlain = (value) => isObject(value) && [Object.prototype, null].includes(Object.getPrototypeOf(value));

/** @type {<T>(given: T | T[] | null | undefined) => T[]} */
const listOf = (given) => (Array.isArray(given) ? given : given === undefined || given === null ? [] : [given]);

/**
 * Each gives a string, which the caller throws.
 * @param {string} kind
 * @returns {(message?: string, source?: any) => string}
 */
function exceptionOf(kind) {
  return (message, source) => {
    const name = isFunction(source?.getTypeName) ? source.getTypeName() : isString(source) ? source : "";
    return `${kind}. Source: ${name} Message: ${message ?? ""}`;
  };
}

/**
 * @param {Loose} to
 * @param {Loose | null | undefined} from
 * @param {boolean} [replaceAll] Whether a member that `to` has is overwritten.
 * @param {boolean} [recursive]
 * @param {boolean} [arrayAsPrimitive] Whether an array is taken whole, and not merged.
 * @returns {Loose}
 */
function extend(to, from, replaceAll, recursive, arrayAsPrimitive) {
  // Settings from JSON must not reach a prototype.
  for (const [name, value] of Object.entries(from ?? {}).filter(([name]) => name !== "__proto__")) {
    const own = Object.hasOwn(to, name) ? to[name] : undefined;
    const isMerged = recursive && (isPlain(value) || (Array.isArray(value) && !arrayAsPrimitive));
    if (isMerged && isObject(own) && Array.isArray(own) === Array.isArray(value)) {
      extend(own, value, replaceAll, recursive, arrayAsPrimitive);
    } else if (replaceAll || own === undefined) {
      to[name] = isMerged ? extend(Array.isArray(value) ? [] : {}, value, true, true, arrayAsPrimitive) : value;
    }
  }
  return to;
}
