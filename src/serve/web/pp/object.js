// PP.Object. It is a function and no class, since subclasses call it through `apply`.

/** @type {WeakSet<object>} */
const disposed = new WeakSet();

/** @type {WeakMap<object, string>} */
const hashCodes = new WeakMap();
let lastHashCode = 0;

/** @type {any} */
const PPObject = /** @this {Loose} @param {Loose} [settings] */ function (settings) {
  this._Id ??= "";
  this.setSettings(settings);
};
initClass(PPObject, null, "PP.Object");

/**
 * @param {any} type
 * @param {string | string[]} names
 * @param {unknown} [withSetters]
 */
PPObject.defineProps = function (type, names, withSetters) {
  for (const name of listOf(names)) {
    type.prototype[`get${name}`] = /** @this {Loose} */ function () {
      return this[`_${name}`];
    };
    if (withSetters) {
      type.prototype[`set${name}`] = /** @this {Loose} @param {unknown} value */ function (value) {
        this[`_${name}`] = value;
      };
    }
  }
};
PPObject.defineProps(PPObject, "Id", true);

/** @type {(object: Loose) => [string, Handlers][]} */
const eventsOf = (object) => Object.entries(object).filter(([name, value]) => value instanceof Handlers && !name.startsWith("_"));

/**
 * Each as its name and value. A property's field starts with `_` and a capital.
 * @type {(object: Loose) => [string, unknown][]}
 */
const propertiesOf = (object) =>
  Object.entries(object).filter(([name]) => /^_\p{Lu}/u.test(name)).map(([name, value]) => [name.slice(1), value]);

/**
 * A copy of a property's value, with `convert` for each PP.Object in it.
 * @type {(value: any, convert: (object: Loose) => unknown) => unknown}
 */
function copied(value, convert) {
  if (value instanceof PPObject) {
    return convert(value);
  }
  if (Array.isArray(value)) {
    return value.map((item) => copied(item, convert)).filter((item, at) => item !== undefined || value[at] === undefined);
  }
  if (isPlain(value)) {
    return Object.fromEntries(Object.entries(value).map(([name, item]) => [name, copied(item, convert)]));
  }
  return isDate(value) ? new Date(value) : value;
}

/** @type {(one: any, other: any) => boolean} */
function areAlike(one, other) {
  if ((isPlain(one) && isPlain(other)) || (Array.isArray(one) && Array.isArray(other))) {
    const names = Object.keys(one);
    return names.length === Object.keys(other).length && names.every((name) => areAlike(Reflect.get(one, name), Reflect.get(other, name)));
  }
  return isDate(one) && isDate(other) ? one.getTime() === other.getTime() : Object.is(one, other);
}

/** @type {(object: Loose, copies: Map<Loose, Loose | undefined>) => Loose | undefined} */
function cloned(object, copies) {
  if (!copies.has(object)) {
    // A child that points back at its parent gets no second parent.
    copies.set(object, undefined);
    const properties = propertiesOf(object).map(([name, value]) => [name, copied(value, (inner) => cloned(inner, copies))]);
    const events = eventsOf(object).filter(([, event]) => !event.isEmpty()).map(([name, event]) => [name, event.copy()]);
    copies.set(object, Reflect.construct(object.constructor, [Object.fromEntries([...properties, ...events])]));
  }
  return copies.get(object);
}

/** @type {Loose & ThisType<Loose>} */
const objectMethods = {
  /** @param {string | string[]} names */
  _defineEvents(names) {
    listOf(names).forEach((name) => (this[name] ??= new Handlers(this)));
  },

  /** @param {Loose} [settings] */
  setSettings(settings) {
    for (const [name, value] of Object.entries(settings ?? {}).filter(([name]) => name !== "Settings")) {
      if (this[name] instanceof Handlers) {
        listOf(value).forEach((handler) => this[name].add(handler));
      } else if (isFunction(this[`set${name}`])) {
        this[`set${name}`](value);
      } else if (/^\p{Lu}/u.test(name) && (`_${name}` in this || isFunction(this[`get${name}`]))) {
        this[`_${name}`] = value;
      }
    }
  },

  /**
   * @param {boolean} [includeType]
   * @param {object[]} [excludeObjects]
   * @param {string[]} [excludeProps]
   * @param {boolean} [excludeDelegates]
   * @returns {Loose}
   */
  getSettings(includeType, excludeObjects, excludeProps, excludeDelegates) {
    const excluded = [...listOf(excludeObjects), this];
    const inner = (/** @type {Loose} */ object) =>
      excluded.includes(object) ? undefined : object.getSettings(includeType, excluded, excludeProps, excludeDelegates);
    const events = eventsOf(this).filter(([, event]) => !excludeDelegates && !event.isEmpty());
    const entries = [
      ["PPType", includeType ? wholeNameOf(this.constructor) : undefined],
      ...propertiesOf(this).map(([name, value]) => [name, excluded.includes(/** @type {object} */ (value)) ? undefined : copied(value, inner)]),
      ...events.map(([name, event]) => [name, event.copy()]),
    ];
    return Object.fromEntries(entries.filter(([name, value]) => value !== undefined && !listOf(excludeProps).includes(String(name))));
  },

  /** @returns {Loose | undefined} */
  clone() {
    return cloned(this, new Map());
  },

  /** @type {(other: any) => boolean} Whether it has the same class and properties. */
  isEqual(other) {
    const properties = (/** @type {Loose} */ object) => object.getSettings(true, [], [], true);
    return other instanceof PPObject && other.constructor === this.constructor && areAlike(properties(this), properties(other));
  },

  /** @returns {string} The same for one object, and another for each other. */
  getHashCode() {
    hashCodes.set(this, hashCodes.get(this) ?? `${this.getTypeName()}${++lastHashCode}`);
    return String(hashCodes.get(this));
  },

  /** @returns {string} */
  getTypeName() {
    return shortNameOf(this.constructor);
  },

  /** @type {(object?: object) => string[]} */
  keys(object) {
    return Object.keys(object ?? this);
  },

  /** @param {unknown} [context] Only the handlers that have this one. */
  removeAllEvents(context) {
    eventsOf(this).forEach(([, event]) => event.clear(context));
  },

  /** @returns {boolean} */
  isLive() {
    return !disposed.has(this);
  },

  // It also disposes each PP.Object in a field, so a class that only borrows one deletes that field first.
  dispose() {
    disposed.add(this);
    this.removeAllEvents();
    for (const field of Object.values(this)) {
      if (field instanceof PPObject && field.isLive()) {
        field.dispose();
      }
    }
  },
};
Object.assign(PPObject.prototype, objectMethods);
PPObject.keys = Object.keys;
