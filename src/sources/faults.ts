import { getSystemErrorMap } from "node:util";
import { ShapewrightError } from "../errors.ts";

/** Words a failed system call without the absolute path that Node puts in its message. */
export function systemFault(label: string, error: unknown, action = "cannot be read"): unknown {
  if (!(error instanceof Error && "errno" in error && typeof error.errno === "number"))
    return error;
  const reason = getSystemErrorMap().get(error.errno)?.[1] ?? error.message;
  return new ShapewrightError(`${label}: ${action}: ${reason}.`, { cause: error });
}
