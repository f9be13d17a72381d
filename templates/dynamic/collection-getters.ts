import { asArray, asArrayOf, asMapOf, asObject, asObjectOf } from "./collections.ts";
import { type Container, containerGetter, getter } from "./family.ts";
import { asBoolean, asDate, asNumber, asString, asUnknown } from "./scalars.ts";

const STRINGS = /* @__PURE__ */ asArrayOf(asString);
const NUMBERS = /* @__PURE__ */ asArrayOf(asNumber);
const BOOLEANS = /* @__PURE__ */ asArrayOf(asBoolean);
const DATES = /* @__PURE__ */ asArrayOf(asDate);

const OBJECT: Container<"object", Record<string, unknown>> = {
  holder: "object",
  plain: asObject,
  holding: asObjectOf,
};

const ARRAY: Container<"array", unknown[]> = {
  holder: "array",
  plain: asArray,
  holding: asArrayOf,
};

const OBJECTS: Container<"array", Record<string, unknown>[]> = {
  holder: "array",
  plain: /* @__PURE__ */ asArrayOf(asObject),
  holding: (decoder) => asArrayOf(asObjectOf(decoder)),
};

const MAP: Container<"map", Map<string, unknown>> = {
  holder: "map",
  plain: /* @__PURE__ */ asMapOf(asUnknown),
  holding: asMapOf,
};

export const getStringArray = /* @__PURE__ */ getter("get", STRINGS);
export const mustGetStringArray = /* @__PURE__ */ getter("must", STRINGS);
export const getStringArrayOrDefault = /* @__PURE__ */ getter("default", STRINGS);
export const getStringArrayPtr = /* @__PURE__ */ getter("ptr", STRINGS);
export const mustGetStringArrayPtr = /* @__PURE__ */ getter("mustPtr", STRINGS);
export const getStringArrayPtrOrDefault = /* @__PURE__ */ getter("ptrDefault", STRINGS);

export const getNumberArray = /* @__PURE__ */ getter("get", NUMBERS);
export const mustGetNumberArray = /* @__PURE__ */ getter("must", NUMBERS);
export const getNumberArrayOrDefault = /* @__PURE__ */ getter("default", NUMBERS);
export const getNumberArrayPtr = /* @__PURE__ */ getter("ptr", NUMBERS);
export const mustGetNumberArrayPtr = /* @__PURE__ */ getter("mustPtr", NUMBERS);
export const getNumberArrayPtrOrDefault = /* @__PURE__ */ getter("ptrDefault", NUMBERS);

export const getBooleanArray = /* @__PURE__ */ getter("get", BOOLEANS);
export const mustGetBooleanArray = /* @__PURE__ */ getter("must", BOOLEANS);
export const getBooleanArrayOrDefault = /* @__PURE__ */ getter("default", BOOLEANS);
export const getBooleanArrayPtr = /* @__PURE__ */ getter("ptr", BOOLEANS);
export const mustGetBooleanArrayPtr = /* @__PURE__ */ getter("mustPtr", BOOLEANS);
export const getBooleanArrayPtrOrDefault = /* @__PURE__ */ getter("ptrDefault", BOOLEANS);

export const getDateArray = /* @__PURE__ */ getter("get", DATES);
export const mustGetDateArray = /* @__PURE__ */ getter("must", DATES);
export const getDateArrayOrDefault = /* @__PURE__ */ getter("default", DATES);
export const getDateArrayPtr = /* @__PURE__ */ getter("ptr", DATES);
export const mustGetDateArrayPtr = /* @__PURE__ */ getter("mustPtr", DATES);
export const getDateArrayPtrOrDefault = /* @__PURE__ */ getter("ptrDefault", DATES);

export const getObjectArray = /* @__PURE__ */ containerGetter("get", OBJECTS);
export const mustGetObjectArray = /* @__PURE__ */ containerGetter("must", OBJECTS);
export const getObjectArrayOrDefault = /* @__PURE__ */ containerGetter("default", OBJECTS);
export const getObjectArrayPtr = /* @__PURE__ */ containerGetter("ptr", OBJECTS);
export const mustGetObjectArrayPtr = /* @__PURE__ */ containerGetter("mustPtr", OBJECTS);
export const getObjectArrayPtrOrDefault = /* @__PURE__ */ containerGetter("ptrDefault", OBJECTS);

export const getArray = /* @__PURE__ */ containerGetter("get", ARRAY);
export const mustGetArray = /* @__PURE__ */ containerGetter("must", ARRAY);
export const getArrayOrDefault = /* @__PURE__ */ containerGetter("default", ARRAY);
export const getArrayPtr = /* @__PURE__ */ containerGetter("ptr", ARRAY);
export const mustGetArrayPtr = /* @__PURE__ */ containerGetter("mustPtr", ARRAY);
export const getArrayPtrOrDefault = /* @__PURE__ */ containerGetter("ptrDefault", ARRAY);

export const getObject = /* @__PURE__ */ containerGetter("get", OBJECT);
export const mustGetObject = /* @__PURE__ */ containerGetter("must", OBJECT);
export const getObjectOrDefault = /* @__PURE__ */ containerGetter("default", OBJECT);
export const getObjectPtr = /* @__PURE__ */ containerGetter("ptr", OBJECT);
export const mustGetObjectPtr = /* @__PURE__ */ containerGetter("mustPtr", OBJECT);
export const getObjectPtrOrDefault = /* @__PURE__ */ containerGetter("ptrDefault", OBJECT);

export const getMap = /* @__PURE__ */ containerGetter("get", MAP);
export const mustGetMap = /* @__PURE__ */ containerGetter("must", MAP);
export const getMapOrDefault = /* @__PURE__ */ containerGetter("default", MAP);
export const getMapPtr = /* @__PURE__ */ containerGetter("ptr", MAP);
export const mustGetMapPtr = /* @__PURE__ */ containerGetter("mustPtr", MAP);
export const getMapPtrOrDefault = /* @__PURE__ */ containerGetter("ptrDefault", MAP);
