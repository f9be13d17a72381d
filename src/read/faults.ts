import { getSystemErrorMap } from "node:util";
import { ShapewrightError } from "../errors.ts";

/** Words a failed system call without the absolute path that Node puts in its message. */
export function systemFault(label: string, error: unknown, action = "cannot be read"): unknown {
  if (!(error instanceof Error && "errno" in error && typeof error.errno === "number"))
    return error;
  const reason = getSystemErrorMap().get(error.errno)?.[1] ?? error.message;
  return new ShapewrightError(`${label}: ${action}: ${reason}.`, { cause: error });
}

/** `1 line`, `2 lines`. */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${count} ${count === 1 ? one : many}`;
}
