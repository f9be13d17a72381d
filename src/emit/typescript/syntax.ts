// Builds the expressions and statements of generated code, laid out as Prettier would.
import { isJsonArray, isJsonObject, type Json } from "../../model/json.ts";
import {
  either,
  group,
  hardLine,
  ifBroken,
  indent,
  join,
  line,
  softLine,
  type Doc,
} from "./doc.ts";
import { entryName, jsonExpression } from "./text.ts";

/** Lets a bundler drop a constant that is not used. */
export const PURE = "/* @__PURE__ */ ";

export function list(open: string, items: readonly Doc[], close: string): Doc {
  if (items.length === 0) return open + close;
  return group(open, indent(softLine, join([",", line], items), ifBroken(",")), softLine, close);
}

export function call(callee: Doc, ...args: Doc[]): Doc {
  return [callee, list("(", args, ")")];
}

/** A call whose last argument takes several lines, and starts on the first of them if it can. */
export function multilineCall(callee: Doc, first: Doc, last: Doc): Doc {
  return either([callee, "(", first, ", ", last, ")"], [callee, list("(", [first, last], ")")]);
}

export function objectLiteral(entries: readonly Doc[]): Doc {
  if (entries.length === 0) return "{}";
  return group("{", indent(line, join([",", line], entries), ifBroken(",")), line, "}");
}

export function jsonDoc(json: Json): Doc {
  if (isJsonArray(json)) return list("[", json.map(jsonDoc), "]");
  if (!isJsonObject(json)) return jsonExpression(json);
  return objectLiteral(
    Object.entries(json).map(([key, value]) => [entryName(key), ": ", jsonDoc(value)]),
  );
}

/** A list with a line for each item, however short they are. */
export function multilineList(open: string, items: readonly Doc[], close: string): Doc {
  if (items.length === 0) return open + close;
  return [open, indent(items.map((item) => [hardLine, item, ","])), hardLine, close];
}

/** Code that starts on the next line, indented, if it does not fit on this one. */
export function hanging(doc: Doc): Doc {
  return group(indent(softLine, doc));
}

export function arrow(body: Doc): Doc {
  return group("() =>", indent(line, body));
}

export function conditional(test: Doc, then: Doc, otherwise: Doc): Doc {
  return group(test, indent(line, "? ", then, line, ": ", otherwise));
}

export function returns(value: Doc): Doc {
  return ["return ", value, ";"];
}

export function block(statements: readonly Doc[]): Doc {
  return ["{", indent(statements.map((statement) => [hardLine, statement])), hardLine, "}"];
}

export function ifThen(test: Doc, statement: Doc): Doc {
  return controlled(ifHead(test), statement);
}

/** An `if` or a `for` with one statement: on one line if that fits, and otherwise with braces. */
export function controlled(head: Doc, statement: Doc): Doc {
  return group(head, ifBroken(" {"), indent(line, statement), softLine, ifBroken("}"));
}

export function ifBlock(test: Doc, statements: readonly Doc[]): Doc {
  return [ifHead(test), " ", block(statements)];
}

function ifHead(test: Doc): Doc {
  return ["if (", group(indent(softLine, test), softLine), ")"];
}

export interface Case {
  /** Empty for the `default` case. */
  readonly labels: readonly string[];
  readonly result: Doc;
}

/** A `switch` whose cases all return. */
export function switchOn(subject: Doc, cases: readonly Case[]): Doc {
  const clauses = cases.map(({ labels, result }) => {
    const heads = labels.length === 0 ? ["default:"] : labels.map((label) => `case ${label}:`);
    return [join(hardLine, heads), indent(hardLine, returns(result))];
  });
  return ["switch (", subject, ") ", block(clauses)];
}
