import { fault, type DecodeIssue, type KeyPath } from "./error.ts";
import { kindName } from "./values.ts";

/** `refund`, `invoice.paid` or `7`, but no sentence, URL or long number: those may be secrets. */
const SHORT_IDENTIFIER = /^(?=.{1,64}$)(?:[a-z_$][\w$]*(?:[.:#/-][\w$]+)*|\d{1,5})$/i;

export function unknownTag(path: KeyPath, expected: string, tag: unknown): DecodeIssue {
  const issue = fault("unknown_variant", path, expected, "an unknown tag");
  return withTag({ ...issue, received: kindName(tag) }, tag);
}

export function withTag(issue: DecodeIssue, tag: unknown): DecodeIssue {
  const isScalar = typeof tag === "string" || typeof tag === "number" || typeof tag === "boolean";
  return isScalar && SHORT_IDENTIFIER.test(`${tag}`) ? { ...issue, tag: `${tag}` } : issue;
}
