// The JSONPath library json-p3, corrected where it departs from RFC 9535. It also accepts every
// path that shapewright's error messages print, so that a user can paste one into a query.
import {
  jsonpath,
  JSONPathEnvironment,
  type JSONPathQuery,
  JSONPathSyntaxError,
  type Token,
  TokenKind,
} from "json-p3";
import { lengthFunction, patternFunction } from "./functions.ts";

/** The replaced members of json-p3's private parser. They are why its version is pinned. */
interface Parser {
  readonly tokenMap: Map<string, (stream: { readonly current: Token }) => unknown>;
  decodeString: (token: Token) => string;
}

const NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:e[-+]?\d+)?$/i;

const STRING_OR_NAME =
  /"(?:[^"\\]|\\.)*"?|'(?:[^'\\]|\\.)*'?|(\.\.?)([a-zA-Z_$\u0080-\uffff][\w$\u0080-\uffff-]*)/gs;

export class Environment extends JSONPathEnvironment {
  constructor(maxRecursionDepth: number) {
    super({ maxRecursionDepth });
    this.functionRegister.set("match", patternFunction("whole"));
    this.functionRegister.set("search", patternFunction("part"));
    this.functionRegister.set("length", lengthFunction());
    const { parser } = this as unknown as { parser: Parser };
    parser.tokenMap.set(TokenKind.NUMBER, ({ current }) => readNumber(current));
    parser.decodeString = readString;
  }

  override compile(path: string): JSONPathQuery {
    return super.compile(quoteDollarNames(path));
  }
}

/** Rewrites `$.$ref`, as error messages print it, to `$["$ref"]`, as the RFC wants it. */
function quoteDollarNames(path: string): string {
  return path.replace(STRING_OR_NAME, (whole, dots?: string, name?: string) =>
    name?.includes("$") ? `${dots === ".." ? dots : ""}["${name}"]` : whole,
  );
}

/** The library refuses `0.9`, and takes `-01`. */
function readNumber(token: Token): unknown {
  if (NUMBER.test(token.value))
    return new jsonpath.expressions.NumberLiteral(token, Number(token.value));
  throw new JSONPathSyntaxError(`invalid number literal '${token.value}'`, token);
}

/** The library refuses `\u0000`. The RFC refuses a lone surrogate too, but a key may hold one. */
function readString(token: Token): string {
  const inDoubleQuotes =
    token.kind === TokenKind.SINGLE_QUOTE_STRING
      ? token.value.replace(/\\.|"/g, (found) =>
          found === '"' ? '\\"' : found === "\\'" ? "'" : found,
        )
      : token.value;
  try {
    return JSON.parse(`"${inDoubleQuotes}"`) as string;
  } catch {
    throw new JSONPathSyntaxError("invalid character or escape in a string", token);
  }
}
