import { ShapewrightError } from "../errors.ts";
import { isJsonObject, type Json, type JsonObject } from "../model/json.ts";
import { messageOf, readText, showPath } from "./disk.ts";

/** The content of a package.json, or `undefined` where there is none. */
export function readManifest(path: string, cwd: string): JsonObject | undefined {
  const text = readText(path);
  if (text === undefined) return undefined;
  try {
    const manifest = JSON.parse(text) as Json;
    return isJsonObject(manifest) ? manifest : {};
  } catch (cause) {
    throw new ShapewrightError(`${showPath(cwd, path)}: ${messageOf(cause)}`, { cause });
  }
}
