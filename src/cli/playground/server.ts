// The playground's server. It loads every file before it listens, so no request reaches the disk.
import { once } from "node:events";
import fs from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join } from "node:path";
import { errorCode, ShapewrightError } from "../../errors.ts";
import type { Preset } from "../../playground/preset.ts";
import { PACKAGE_ROOT } from "../../project/own-package.ts";

const ADDRESS = "127.0.0.1";
/** Other hosts are refused, since a site could point its own name at 127.0.0.1 (DNS rebinding). */
const OWN_HOST = /^(?:127\.0\.0\.1|localhost)(?::\d+)?$/i;

const MEDIA_TYPES: Readonly<Record<string, string>> = {
  ".html": "text/html",
  ".css": "text/css",
  ".js": "text/javascript",
  ".json": "application/json",
  ".svg": "image/svg+xml",
};

/** Gives the page's URL once the server listens. The server runs until the process ends. */
export async function servePlayground(preset: Preset, port = 0): Promise<string> {
  const folder = join(PACKAGE_ROOT, "dist/playground");
  const files = new Map<string, Buffer>(
    fs.readdirSync(folder).map((name) => [`/${name}`, fs.readFileSync(join(folder, name))]),
  );
  files.set("/samples.json", Buffer.from(JSON.stringify(preset)));
  const headers = {
    // A meta tag cannot forbid framing.
    "Content-Security-Policy": `${policyIn(String(files.get("/index.html")))}; frame-ancestors 'none'`,
    "Cross-Origin-Resource-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
  };

  const server = createServer((request, response) => {
    const send = (status: number, body: Buffer | string, type = "text/plain"): void => {
      response
        .writeHead(status, { ...headers, "Content-Type": `${type}; charset=utf-8` })
        .end(body);
    };
    if (!OWN_HOST.test(request.headers.host ?? "")) return send(403, `Ask for ${ADDRESS}.\n`);
    if (request.method !== "GET" && request.method !== "HEAD") {
      response.setHeader("Allow", "GET, HEAD");
      return send(405, "The playground takes nothing in.\n");
    }
    const [path = ""] = (request.url ?? "").split("?");
    const name = path === "/" ? "/index.html" : path;
    const file = files.get(name);
    if (file === undefined) return send(404, "Not found.\n");
    // A chunk's name holds its hash, so it can be cached, which saves a new worker compiling it.
    const caching = name.startsWith("/chunk-") ? "max-age=31536000, immutable" : "no-store";
    response.setHeader("Cache-Control", caching);
    send(200, file, MEDIA_TYPES[extname(name)]);
  });
  try {
    await once(server.listen(port, ADDRESS), "listening");
  } catch (error) {
    const cause = errorCode(error) === "EADDRINUSE" ? "it is in use" : errorCode(error);
    throw new ShapewrightError(
      `Cannot listen on port ${port}: ${cause}. Without --port, a free one is taken.`,
      { cause: error },
    );
  }
  return `http://${ADDRESS}:${(server.address() as AddressInfo).port}/`;
}

function policyIn(page: string): string {
  const policy = /"Content-Security-Policy"\s+content="([^"]+)"/.exec(page)?.[1];
  if (policy === undefined) throw new Error("The playground's page has no policy.");
  return policy.trim().replace(/\s+/g, " ");
}
