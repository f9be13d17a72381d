/**
 * A fault in the input, the usage or the config. Its message names the place, the cause and the
 * next step; the command prints it without a stack trace and exits with 2.
 */
export class ShapewrightError extends Error {
  override readonly name = "ShapewrightError";
}
