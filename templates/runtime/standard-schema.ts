import type { DecodeIssue } from "./error.ts";
import type { Result } from "./result.ts";

/** Standard Schema v1 (https://standardschema.dev), which routers and form libraries accept. */
export interface StandardSchema<Output, Input = Output> {
  readonly "~standard": {
    readonly version: 1;
    readonly vendor: "shapewright";
    readonly validate: (
      value: unknown,
    ) =>
      | { readonly value: Output; readonly issues?: undefined }
      | { readonly issues: readonly DecodeIssue[] };
    readonly types?: { readonly input: Input; readonly output: Output } | undefined;
  };
}

export function schemaOf<Output, Input>(
  decode: (value: unknown) => Result<Output>,
): StandardSchema<Output, Input> {
  return {
    "~standard": {
      version: 1,
      vendor: "shapewright",
      validate(value) {
        const result = decode(value);
        return result.ok ? { value: result.value } : { issues: result.error.issues };
      },
    },
  };
}
