// Namespaces, classes, enumerations and interfaces.

const ClassMembers = Object.freeze({ Property: "Property", Method: "Method", Event: "Event" });

/**
 * It is kept beside the type, so that an enumeration or an interface has only its own members.
 * @typedef {object} Declaration
 * @property {"namespace" | "class" | "enum" | "interface"} kind
 * @property {string} name
 * @property {any[]} interfaces Each as itself or by name.
 */

/** @type {WeakMap<object, Declaration>} */
const declarations = new WeakMap();

/** @type {Map<string, any>} */
const typesByName = new Map();

/** @type {(type: object, kind: Declaration["kind"], name: string, interfaces?: any) => void} */
function declare(type, kind, name, interfaces) {
  if (!isObject(type) && !isFunction(type)) {
    throw exceptionOf("ArgumentNullException")(`the ${kind} ${name} has not been made yet`, "PP");
  }
  declarations.set(type, { kind, name: name ?? "", interfaces: listOf(interfaces) });
  typesByName.set(name, type);
}

/** @type {(namespace: object, name: string, resourceGroups?: unknown) => void} */
const initNamespace = (namespace, name) => declare(namespace, "namespace", name);

/** @type {(type: object, name: string) => void} */
const initEnum = (type, name) => declare(type, "enum", name);

/** @type {(type: object, name: string, bases?: any) => void} */
const initInterface = (type, name, bases) => declare(type, "interface", name, bases);

/**
 * @param {any} type
 * @param {any} bases A class, or an array of a class and mixins.
 * @param {string} name
 * @param {any} [interfaces]
 */
function initClass(type, bases, name, interfaces) {
  declare(type, "class", name, interfaces);
  const [base, ...mixins] = listOf(bases);
  if (isFunction(base)) {
    Object.setPrototypeOf(type.prototype, base.prototype);
    type.base = base.prototype;
  }
  for (const mixin of isFunction(base) ? mixins : listOf(bases)) {
    extend(type.prototype, Object.fromEntries(Object.entries(mixin ?? {}).filter(([, member]) => isFunction(member))));
  }
}

/** @type {(name: string) => any} */
const getTypeByName = (name) => typesByName.get(name);

/** @type {(type: any) => any} */
const resolved = (type) => (isString(type) ? getTypeByName(type) : type);

/** @type {(type: any) => any} */
const classOf = (type) => (isObject(type) ? type.constructor : resolved(type));

/** @type {(type: any) => string} */
const wholeNameOf = (type) => declarations.get(resolved(type))?.name ?? (isString(type) ? type : "");

/** @type {(type: any) => string} */
const shortNameOf = (type) => wholeNameOf(type).split(".").pop() ?? "";

/** @type {(value: unknown) => boolean} */
const isPPInstance = (value) => isObject(value) && declarations.get(value.constructor)?.kind === "class";

/** @type {(settings: Loose) => any} */
function create(settings) {
  const type = resolved(settings?.PPType);
  if (!isFunction(type)) {
    throw exceptionOf("ArgumentException")("PPType names no class", "PP");
  }
  return Reflect.construct(type, [settings]);
}

/** @type {(type: any, value: any) => any} */
const ensureObject = (type, value) =>
  !isDefined(value) || isPPInstance(value) ? value : create({ ...value, PPType: value.PPType ?? type });

/** @type {(type: any, values: any) => any[]} */
const ensureObjectArray = (type, values) => listOf(values).map((value) => ensureObject(type, value));

/** @type {(child: any, bases: any) => boolean} */
const isBaseClass = (child, bases) =>
  listOf(bases).map(resolved).some((base) => isFunction(base) && classOf(child)?.prototype instanceof base);

/**
 * @param {any} type
 * @param {string} name
 * @param {boolean} [checkOverride] Whether a member that the class defines anew counts as its own.
 * @returns {boolean}
 */
function isBaseMemberOf(type, name, checkOverride) {
  const own = classOf(type)?.prototype;
  return isObject(own) && name in (Object.getPrototypeOf(own) ?? {}) && !(checkOverride && Object.hasOwn(own, name));
}

/** @type {(type: any, asArray?: boolean) => any} */
function getEnumInterfMembers(type, asArray) {
  const members = Object.entries(resolved(type) ?? {}).filter(([, value]) => !isFunction(value));
  return asArray ? members.map(([name]) => name) : Object.fromEntries(members);
}

/** @type {(type: any, value: unknown) => boolean} */
const isMemberOf = (type, value) => Object.values(getEnumInterfMembers(type)).includes(value);

/** @type {(interfaces: any) => {Name: string, Type: string}[]} */
function getAllInterfaceMembers(interfaces) {
  /** @type {Map<string, string>} */
  const members = new Map();
  // A set visits what is added to it meanwhile, and nothing twice.
  const all = new Set(listOf(interfaces).map(resolved));
  for (const type of all) {
    Object.entries(getEnumInterfMembers(type)).forEach(([name, kind]) => members.set(name, members.get(name) ?? kind));
    declarations.get(type)?.interfaces.forEach((base) => all.add(resolved(base)));
  }
  return [...members].map(([Name, Type]) => ({ Name, Type }));
}

/** @type {(object: Loose, member: {Name: string, Type: string}) => boolean} */
function hasMember(object, { Name, Type }) {
  const isProperty = () => isFunction(object[`get${Name}`]) || isFunction(object[`set${Name}`]) || Name in object;
  return Type === ClassMembers.Property ? isProperty() : Type === ClassMembers.Method ? isFunction(object[Name]) : Name in object;
}

/**
 * The members count, and not what the class has declared.
 * @type {(object: any, interfaces: any, throwEx?: boolean) => boolean}
 */
function isInterfaceOf(object, interfaces, throwEx) {
  const isImplemented = (/** @type {any} */ type) =>
    isObject(object) && isDefined(resolved(type)) && getAllInterfaceMembers(type).every((member) => hasMember(object, member));
  const lacking = listOf(interfaces).filter((type) => !isImplemented(type));
  if (lacking.length > 0 && throwEx) {
    const message = `${shortNameOf(classOf(object))} is not implemented ${shortNameOf(lacking[0])}`;
    throw exceptionOf("InterfaceNotImpException")(message, object);
  }
  return lacking.length === 0;
}

/** @type {(object: any, interfaces: any) => boolean} */
const checkInterface = (object, interfaces) => isInterfaceOf(object, interfaces, true);
