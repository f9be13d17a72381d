// Each getter is a declaration of its own, so that a bundler keeps only those that are used.

import { getter, getterWith } from "./family.ts";
import {
  asBigInt,
  asBoolean,
  asDate,
  asInt,
  asInt16,
  asInt32,
  asInt8,
  asNumber,
  asString,
  asStringMatching,
  asUint16,
  asUint32,
  asUint8,
} from "./scalars.ts";

export const getString = /* @__PURE__ */ getter("get", asString);
export const mustGetString = /* @__PURE__ */ getter("must", asString);
export const getStringOrDefault = /* @__PURE__ */ getter("default", asString);
export const getStringPtr = /* @__PURE__ */ getter("ptr", asString);
export const mustGetStringPtr = /* @__PURE__ */ getter("mustPtr", asString);
export const getStringPtrOrDefault = /* @__PURE__ */ getter("ptrDefault", asString);

export const getStringRegex = /* @__PURE__ */ getterWith("get", asStringMatching);
export const mustGetStringRegex = /* @__PURE__ */ getterWith("must", asStringMatching);
export const getStringRegexOrDefault = /* @__PURE__ */ getterWith("default", asStringMatching);
export const getStringRegexPtr = /* @__PURE__ */ getterWith("ptr", asStringMatching);
export const mustGetStringRegexPtr = /* @__PURE__ */ getterWith("mustPtr", asStringMatching);
export const getStringRegexPtrOrDefault = /* @__PURE__ */ getterWith(
  "ptrDefault",
  asStringMatching,
);

export const getNumber = /* @__PURE__ */ getter("get", asNumber);
export const mustGetNumber = /* @__PURE__ */ getter("must", asNumber);
export const getNumberOrDefault = /* @__PURE__ */ getter("default", asNumber);
export const getNumberPtr = /* @__PURE__ */ getter("ptr", asNumber);
export const mustGetNumberPtr = /* @__PURE__ */ getter("mustPtr", asNumber);
export const getNumberPtrOrDefault = /* @__PURE__ */ getter("ptrDefault", asNumber);

export const getInt = /* @__PURE__ */ getter("get", asInt);
export const mustGetInt = /* @__PURE__ */ getter("must", asInt);
export const getIntOrDefault = /* @__PURE__ */ getter("default", asInt);
export const getIntPtr = /* @__PURE__ */ getter("ptr", asInt);
export const mustGetIntPtr = /* @__PURE__ */ getter("mustPtr", asInt);
export const getIntPtrOrDefault = /* @__PURE__ */ getter("ptrDefault", asInt);

export const getInt8 = /* @__PURE__ */ getter("get", asInt8);
export const mustGetInt8 = /* @__PURE__ */ getter("must", asInt8);
export const getInt8OrDefault = /* @__PURE__ */ getter("default", asInt8);
export const getInt8Ptr = /* @__PURE__ */ getter("ptr", asInt8);
export const mustGetInt8Ptr = /* @__PURE__ */ getter("mustPtr", asInt8);
export const getInt8PtrOrDefault = /* @__PURE__ */ getter("ptrDefault", asInt8);

export const getInt16 = /* @__PURE__ */ getter("get", asInt16);
export const mustGetInt16 = /* @__PURE__ */ getter("must", asInt16);
export const getInt16OrDefault = /* @__PURE__ */ getter("default", asInt16);
export const getInt16Ptr = /* @__PURE__ */ getter("ptr", asInt16);
export const mustGetInt16Ptr = /* @__PURE__ */ getter("mustPtr", asInt16);
export const getInt16PtrOrDefault = /* @__PURE__ */ getter("ptrDefault", asInt16);

export const getInt32 = /* @__PURE__ */ getter("get", asInt32);
export const mustGetInt32 = /* @__PURE__ */ getter("must", asInt32);
export const getInt32OrDefault = /* @__PURE__ */ getter("default", asInt32);
export const getInt32Ptr = /* @__PURE__ */ getter("ptr", asInt32);
export const mustGetInt32Ptr = /* @__PURE__ */ getter("mustPtr", asInt32);
export const getInt32PtrOrDefault = /* @__PURE__ */ getter("ptrDefault", asInt32);

export const getUint8 = /* @__PURE__ */ getter("get", asUint8);
export const mustGetUint8 = /* @__PURE__ */ getter("must", asUint8);
export const getUint8OrDefault = /* @__PURE__ */ getter("default", asUint8);
export const getUint8Ptr = /* @__PURE__ */ getter("ptr", asUint8);
export const mustGetUint8Ptr = /* @__PURE__ */ getter("mustPtr", asUint8);
export const getUint8PtrOrDefault = /* @__PURE__ */ getter("ptrDefault", asUint8);

export const getUint16 = /* @__PURE__ */ getter("get", asUint16);
export const mustGetUint16 = /* @__PURE__ */ getter("must", asUint16);
export const getUint16OrDefault = /* @__PURE__ */ getter("default", asUint16);
export const getUint16Ptr = /* @__PURE__ */ getter("ptr", asUint16);
export const mustGetUint16Ptr = /* @__PURE__ */ getter("mustPtr", asUint16);
export const getUint16PtrOrDefault = /* @__PURE__ */ getter("ptrDefault", asUint16);

export const getUint32 = /* @__PURE__ */ getter("get", asUint32);
export const mustGetUint32 = /* @__PURE__ */ getter("must", asUint32);
export const getUint32OrDefault = /* @__PURE__ */ getter("default", asUint32);
export const getUint32Ptr = /* @__PURE__ */ getter("ptr", asUint32);
export const mustGetUint32Ptr = /* @__PURE__ */ getter("mustPtr", asUint32);
export const getUint32PtrOrDefault = /* @__PURE__ */ getter("ptrDefault", asUint32);

export const getBoolean = /* @__PURE__ */ getter("get", asBoolean);
export const mustGetBoolean = /* @__PURE__ */ getter("must", asBoolean);
export const getBooleanOrDefault = /* @__PURE__ */ getter("default", asBoolean);
export const getBooleanPtr = /* @__PURE__ */ getter("ptr", asBoolean);
export const mustGetBooleanPtr = /* @__PURE__ */ getter("mustPtr", asBoolean);
export const getBooleanPtrOrDefault = /* @__PURE__ */ getter("ptrDefault", asBoolean);

export const getDate = /* @__PURE__ */ getter("get", asDate);
export const mustGetDate = /* @__PURE__ */ getter("must", asDate);
export const getDateOrDefault = /* @__PURE__ */ getter("default", asDate);
export const getDatePtr = /* @__PURE__ */ getter("ptr", asDate);
export const mustGetDatePtr = /* @__PURE__ */ getter("mustPtr", asDate);
export const getDatePtrOrDefault = /* @__PURE__ */ getter("ptrDefault", asDate);

export const getBigInt = /* @__PURE__ */ getter("get", asBigInt);
export const mustGetBigInt = /* @__PURE__ */ getter("must", asBigInt);
export const getBigIntOrDefault = /* @__PURE__ */ getter("default", asBigInt);
export const getBigIntPtr = /* @__PURE__ */ getter("ptr", asBigInt);
export const mustGetBigIntPtr = /* @__PURE__ */ getter("mustPtr", asBigInt);
export const getBigIntPtrOrDefault = /* @__PURE__ */ getter("ptrDefault", asBigInt);
