import type { RunContext, ValidateOptions, Validation } from "../../api.ts";
import { validatePayloads } from "../../validate/validate.ts";
import { openPayloads } from "./open.ts";

export async function validate(given: ValidateOptions, context: RunContext): Promise<Validation> {
  const { payloads, ...type } = await openPayloads("validate", given, context);
  return validatePayloads(payloads, type, context);
}
