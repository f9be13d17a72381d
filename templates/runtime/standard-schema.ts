import { formatPath, type DecodeIssue } from "./error.ts";
import type { Result } from "./result.ts";

/** Standard Schema v1 (https://standardschema.dev), which routers and form libraries accept. */
export interface StandardSchema<Output, Input = Output> {
  readonly "~standard": {
    readonly version: 1;
    readonly vendor: "shapewright";
    readonly validate: (value: unknown) => Validated<Output>;
    readonly types?: { readonly input: Input; readonly output: Output } | undefined;
  };
}

type Validated<T> =
  { readonly value: T; readonly issues?: undefined } | { readonly issues: readonly DecodeIssue[] };

export function schemaOf<T, In>(decode: (value: unknown) => Result<T>): StandardSchema<T, In> {
  // A form shows each message beside its field, so the path in front would only be noise.
  const brief = (one: DecodeIssue): string => one.message.replace(`${formatPath(one.path)}: `, "");
  const validate = (value: unknown): Validated<T> => {
    const result = decode(value);
    if (result.ok === true) return { value: result.value };
    return { issues: result.error.issues.map((issue) => ({ ...issue, message: brief(issue) })) };
  };
  return { "~standard": { version: 1, vendor: "shapewright", validate } };
}
