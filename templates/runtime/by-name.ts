import { failed, type Result } from "./result.ts";
import { listValues } from "./scalars.ts";
import { unknownTag } from "./tags.ts";

/** A value with the name of its type, on which it narrows. */
export type Named<ByName> = {
  [Name in keyof ByName]: { name: Name; value: ByName[Name] };
}[keyof ByName];

export function withName<T>(name: string, result: Result<unknown>): Result<T> {
  return result.ok === true ? { ok: true, value: { name, value: result.value } as T } : result;
}

export function unknownName(name: unknown, names: readonly string[]): Result<never> {
  const issue = unknownTag([], listValues(names), name);
  const message = `$: expected the name ${issue.expected}, got another name`;
  return failed([{ ...issue, message }]);
}
