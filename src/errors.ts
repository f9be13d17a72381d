/**
 * A fault in the input, the usage or the config. Its message names the place, the cause and the
 * next step; the command prints it without a stack trace and exits with 2.
 */
export class ShapewrightError extends Error {
  override readonly name = "ShapewrightError";
}

/** The `code` of a failed system call, such as `ENOENT`. */
export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && "code" in error ? String(error.code) : undefined;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
