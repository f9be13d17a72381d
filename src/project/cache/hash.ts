import { createHash, subtle } from "node:crypto";
import { createReadStream, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { PACKAGE_ROOT } from "../own-package.ts";

const CHUNK_BYTES = 4 << 20;

export function hashText(text: string | Uint8Array): string {
  return createHash("sha256").update(text).digest("hex");
}

/** A large file is hashed in chunks on Node's thread pool, so a run can parse it meanwhile. */
export async function hashFile(path: string): Promise<string> {
  if (statSync(path).size <= CHUNK_BYTES) return hashText(readFileSync(path));
  const hash = createHash("sha256");
  for await (const chunk of createReadStream(path, { highWaterMark: CHUNK_BYTES })) {
    hash.update(new Uint8Array(await subtle.digest("SHA-256", chunk as Buffer)));
  }
  return hash.digest("hex");
}

let generator: string | undefined;

/**
 * A hash of the generator's own code, since two builds from git may carry one version number.
 * The command's bundle holds all of the source and the templates, so it stands for the library too.
 */
export function hashGenerator(): string {
  if (generator !== undefined) return generator;
  const hash = createHash("sha256");
  for (const name of ["package.json", "dist/bin.cjs"]) {
    hash.update(readFileSync(join(PACKAGE_ROOT, name)));
  }
  generator = hash.digest("hex");
  return generator;
}
