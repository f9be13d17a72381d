import { once } from "node:events";
import { createServer, type IncomingHttpHeaders, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";
import { gzipSync } from "node:zlib";
import { expect, onTestFinished, test } from "vitest";
import { resolveInputs } from "../../src/read/index.ts";
import { readSets, refusal, type Options } from "./support.ts";

async function serve(answer: RequestListener) {
  const requests: { url: string | undefined; headers: IncomingHttpHeaders }[] = [];
  const server = createServer((request, response) => {
    requests.push({ url: request.url, headers: request.headers });
    answer(request, response);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  return { origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, requests };
}

const read = async (url: string, options: Options = {}) =>
  readSets(await resolveInputs([url], { cwd: ".", ...options }));

test("a URL is fetched once, with the headers and the query, and shown without them", async () => {
  const { origin, requests } = await serve((_, response) => response.end('{"id": 1}'));
  const header = ["X-Key:  a:secret "];
  const url = `${origin.replace("//", "//me:p%40ss@")}/orders?key=secret#part`;
  const sets = await resolveInputs([url], { cwd: ".", header });
  await readSets(sets);
  expect((await readSets(sets)).samples).toMatchObject([
    { value: { id: 1 }, origin: { source: `${origin}/orders` } },
  ]);
  expect(sets[0]?.sources).toEqual([{ label: `${origin}/orders` }]);
  expect(requests).toMatchObject([
    {
      url: "/orders?key=secret",
      headers: { "x-key": "a:secret", authorization: `Basic ${btoa("me:p@ss")}` },
    },
  ]);
});

test.each([
  [{ "content-type": "application/yaml" }, "é: 1"],
  [{ "content-encoding": "gzip" }, gzipSync('{"é": 1}')],
  [{ "content-type": "text/plain; charset=ISO-8859-1" }, Buffer.from('{"é": 1}', "latin1")],
  [{ "content-type": "application/json; charset=ISO-8859-1" }, '{"é": 1}'],
])("the response headers %j", async (headers, body) => {
  const { origin } = await serve((_, response) => response.writeHead(200, headers).end(body));
  expect((await read(origin)).values).toEqual([{ é: 1 }]);
});

test("headers follow a redirect only within the origin", async () => {
  const other = await serve((_, response) => response.end("1"));
  const { origin, requests } = await serve(({ url }, response) =>
    response.writeHead(302, { location: url === "/" ? "/next" : other.origin }).end(),
  );
  expect((await read(origin, { header: ["X-Key: secret"] })).values).toEqual([1]);
  const keys = [...requests, ...other.requests].map(({ headers }) => headers["x-key"]);
  expect(keys).toEqual(["secret", "secret", undefined]);
});

const FAILURES: [string, RequestListener, Options][] = [
  ["answered 404 Not Found.", (_, response) => response.writeHead(404, "secret").end("{}"), {}],
  ["401 Unauthorized. Send credentials", (_, response) => response.writeHead(401).end(), {}],
  [
    "redirects more than",
    ({ url }, response) => response.writeHead(301, { location: url }).end(),
    {},
  ],
  ["timed out after 0.05 s", () => {}, { timeout: 0.05 }],
  ["timed out after 0.2 s", (_, response) => response.write("["), { timeout: 0.2 }],
  [
    "larger than 0.001 MB",
    (_, response) => response.write(" ".repeat(2000)),
    { maxDownload: 0.001 },
  ],
  ["the download failed", ({ socket }) => socket.destroy(), {}],
  ["HTML", (_, response) => response.end("<html>secret</html>"), {}],
  ["header 1 is not valid", () => {}, { header: ["Bearer secret"] }],
  ["header 2 is not valid", () => {}, { header: ["A: b", "Key: secret\nx"] }],
];

test.each(FAILURES)("%s", async (cause, answer, options) => {
  const { origin } = await serve(answer);
  const message = await refusal(
    read(`${origin}/a?key=secret`, { header: ["Key: secret"], ...options }),
  );
  expect(message).toContain(cause);
  expect(message).not.toContain("secret");
});
