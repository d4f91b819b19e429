// What the library gives: the global `PP`.

const PP = {
  Object: PPObject,
  Delegate,
  ClassMembers,
  Mb: { Metabase, FaultParser },
  initNamespace, initClass, initEnum, initInterface, create, getTypeByName, ensureObject, ensureObjectArray, extend,
  isString, isBoolean, isDate, isFunction, isObject, isNumber, isPrimitive, isDefined, isPPInstance,
  isBaseClass, isBaseMemberOf, isInterfaceOf, checkInterface, isMemberOf, getEnumInterfMembers, getAllInterfaceMembers,
  Exception: exceptionOf("Exception"),
  ArgumentException: exceptionOf("ArgumentException"),
  ArgumentNullException: exceptionOf("ArgumentNullException"),
  OutOfRangeException: exceptionOf("OutOfRangeException"),
  NotImplementedException: exceptionOf("NotImplementedException"),
  NotSupportedException: exceptionOf("NotSupportedException"),
  InterfaceNotImpException: exceptionOf("InterfaceNotImpException"),
};
initNamespace(PP, "PP");
initNamespace(PP.Mb, "PP.Mb");
initEnum(ClassMembers, "PP.ClassMembers");
Object.assign(globalThis, { PP });
