// What a type is in Go, and the function that reads and writes it.
import { remember } from "../../collections.ts";
import { definitionOf, partsOf } from "../../model/graph.ts";
import type { DateWire, Literal, Type } from "../../model/model.ts";
import type { TargetOptions } from "../common/target.ts";
import { nonNullMembers } from "../common/types.ts";
import type { Lowered } from "./lower.ts";
import { isGoPattern } from "./patterns.ts";
import { goAny, goString } from "./text.ts";

export interface Context {
  readonly model: Lowered;
  readonly options: TargetOptions;
  /** Gives out the names at the top level. */
  readonly claim: (wanted: string) => string;
  /** For each union that accepts tags which no sample had, the variant for those tags. */
  readonly fallbacks: ReadonlyMap<string, string>;
  /** The name of the Go variable for each regular expression that is used so far. */
  readonly patterns: Map<string, string>;
}

export interface Representation {
  readonly type: string;
  /** A `func(*T, *jsonCoder)` that reads and writes the type, such as `jsonList(jsonString)`. */
  readonly code: string;
  /** Whether the type is a slice or a map whose nil is unused, and so can mean absent or null. */
  readonly hasFreeNil?: boolean;
}

const RAW: Representation = { type: "json.RawMessage", code: "jsonRaw", hasFreeNil: true };

const DATES: Readonly<Record<DateWire, string>> = {
  "date-time": "jsonDateTime",
  date: "jsonDate",
  "date-or-date-time": "jsonDateOrDateTime",
  "epoch-seconds": "jsonEpoch(time.Second)",
  "epoch-millis": "jsonEpoch(time.Millisecond)",
};

/** `type` must come from `lower`, which has given each tuple and each `A | B` a name. */
export function represent(type: Type, context: Context): Representation {
  switch (type.kind) {
    case "unknown":
    case "raw":
      return RAW;
    case "null":
      return { type: "struct{}", code: "jsonNull" };
    case "boolean":
      return { type: "bool", code: "jsonBool" };
    case "number":
      return type.isInteger
        ? { type: "int64", code: "jsonInt" }
        : { type: "float64", code: "jsonFloat" };
    case "string":
      return { type: "string", code: stringCode(type.pattern, context) };
    case "literal":
      return literal(type.values);
    case "array": {
      const item = represent(type.items, context);
      const list = `${type.oneOrMany ? "jsonOneOrMany" : "jsonList"}(${item.code})`;
      const code = type.unique ? `jsonUnique(${list})` : list;
      return { type: `[]${item.type}`, code, hasFreeNil: true };
    }
    case "map": {
      const value = represent(type.values, context);
      return { type: `map[string]${value.type}`, code: `jsonMap(${value.code})`, hasFreeNil: true };
    }
    case "ref":
      return named(type.name, context);
    case "anyOf": {
      const value = represent(nonNullMembers(type)[0] ?? type, context);
      return value.hasFreeNil
        ? { type: value.type, code: `jsonNilable(${value.code})` }
        : { type: `*${value.type}`, code: `jsonNullable(${value.code})` };
    }
    case "date":
      return { type: "time.Time", code: DATES[type.wire] };
    case "bigint":
      return { type: "json.Number", code: type.wire === "number" ? "jsonBigInt" : "jsonDigits" };
    case "number-string":
      return { type: "float64", code: "jsonNumberString" };
    case "boolean-string":
      return { type: "bool", code: "jsonBoolString" };
    case "json-string": {
      const content = represent(type.content, context);
      return { ...content, code: `jsonEmbedded(${content.code})` };
    }
    case "tuple":
      throw new Error("A tuple has not been given a name.");
  }
}

function named(name: string, context: Context): Representation {
  const form = context.model.forms.get(name);
  const [target] = partsOf(definitionOf(context.model, name));
  if (form === "synonym" && target) return { ...represent(target, context), type: name };
  const hasFreeNil = form === "defined" && (target?.kind === "array" || target?.kind === "map");
  return { type: name, code: `(*${name}).codeJSON`, hasFreeNil };
}

function stringCode(pattern: string | undefined, { patterns }: Context): string {
  if (pattern === undefined || !isGoPattern(pattern)) return "jsonString";
  return `jsonMatching(${remember(patterns, pattern, () => `jsonPattern${patterns.size + 1}`)})`;
}

export function literal(values: readonly Literal[]): Representation {
  const all = (test: (value: Literal) => boolean): boolean => values.every(test);
  const texts = values.map((value) => (typeof value === "string" ? goString(value) : `${value}`));
  const spelled = (
    type: string,
    list: readonly string[],
    argument = `[${type}]`,
  ): Representation => ({
    type,
    code: `jsonLiteral${argument}(${list.join(", ")})`,
  });
  if (all((value) => typeof value === "string")) return spelled("string", texts, "");
  if (all((value) => typeof value === "boolean")) return spelled("bool", texts, "");
  if (all(Number.isSafeInteger)) return spelled("int64", texts);
  return all((value) => typeof value === "number")
    ? spelled("float64", texts)
    : spelled("any", values.map(goAny));
}
