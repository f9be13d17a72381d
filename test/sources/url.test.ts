import { once } from "node:events";
import { createServer, type IncomingHttpHeaders, type RequestListener } from "node:http";
import { type AddressInfo, connect } from "node:net";
import { gzipSync } from "node:zlib";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { run } from "../../src/index.ts";
import { resolveInputs } from "../../src/sources/resolve.ts";
import { readSets, refusal, type Options } from "../read/support.ts";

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
  return { origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, requests, server };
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

test.each([
  ["/api/users/42?key=secret", "users", "/api/users/42"],
  ["/bot123456:secretAAH/getUpdates", "getUpdates", "/…/getUpdates"],
  ["/feed/sk_live_secret.json", "feed", "/feed/…"],
  ["/feed/token/secretwharfs", "token", "/feed/token/…"],
  ["/feed/secretkqzjxvwpmtrhdbn", "feed", "/feed/…"],
  ["/feed;jsessionid=secret", "feed", "/…"],
  ["/People('secret')", "People", "/…"],
  ["/listOrdersV2", "listOrdersV2", "/listOrdersV2"],
])("no secret in %s reaches a name or the header", async (path, name, shown) => {
  const { origin } = await serve((_, response) => response.end('{"id": 1}'));
  const sets = await resolveInputs([origin + path], { cwd: "." });
  expect(sets).toMatchObject([{ name, sources: [{ label: origin + shown }] }]);
  const [{ code }] = (await run({ samples: origin + path, typesOnly: true })).targets;
  expect(code).toContain(`from ${origin}${shown}.`);
  expect(code).not.toMatch(/secret/i);
});

test.each([
  ["/a.yaml", "application/json", '{"a": 1} {"a": 1}', 2],
  ["/a.json", "application/yaml", "a: 1", 1],
  ["/a.yaml", "text/plain", "a: 1", 1],
  ["/a.json", "text/event-stream", 'data: {"a": 1}\n\n', 1],
  ["/a", "text/event-stream", '{"a": 1}', 1],
])("%s as %s", async (path, type, body, count) => {
  const { origin } = await serve((_, response) =>
    response.writeHead(200, { "content-type": type }).end(body),
  );
  expect((await read(origin + path)).values).toEqual(Array(count).fill({ a: 1 }));
});

test("a capture is known behind a URL", async () => {
  const entry = {
    request: { method: "GET", url: "https://shop.example/orders" },
    response: { content: { text: "[1]" } },
  };
  const body = gzipSync(JSON.stringify({ log: { entries: [entry] } }));
  const { origin } = await serve((_, response) => response.end(body));
  expect((await read(`${origin}/download`)).byName).toEqual({ "get orders response": [[1]] });
});

test.each([
  ["text/event-stream", 'data: {"a": 1}\n\ndata: {"a": 2}\r\n\r\ndata: {"a": 3}\n'],
  ["text/plain", 'data: {"a": 1}\n\ndata: {"a": 2}\n\ndata: {"a"'],
  ["application/x-ndjson", '{"a": 1}\n{"a": 2}\n{"a"'],
])("%s without an end stops at the timeout, with what came whole", async (type, body) => {
  const { origin } = await serve((_, response) =>
    response.writeHead(200, { "content-type": type }).write(body),
  );
  const { values, warnings } = await read(origin, { timeout: 2 });
  expect(values).toEqual([{ a: 1 }, { a: 2 }]);
  expect(warnings).toEqual([expect.stringContaining("was still streaming after 2 s")]);
});

test("lines without end are known by their content, and one slow document is not", async () => {
  const { origin } = await serve(({ url }, response) => {
    response.writeHead(200, { "content-type": "application/json" });
    response.write(url === "/lines" ? '{"a": 1}\n{"a": 2}\n{"a"' : '[\n{"a": 1},\n{"a": 2}\n');
  });
  const [{ values }, message] = await Promise.all([
    read(`${origin}/lines`, { timeout: 2 }),
    refusal(read(`${origin}/list`, { timeout: 2 })),
  ]);
  expect(values).toEqual([{ a: 1 }, { a: 2 }]);
  expect(message).toContain("timed out");
});

describe("--pages", () => {
  const paged = (linkAfter) =>
    serve(({ url }, response) => {
      const page = Number(/page=(\d)/.exec(url)?.[1] ?? 1);
      response.writeHead(200, { link: linkAfter(page) }).end(`[${page}]`);
    });
  const next = (page) => `<?page=1>; rel="first", <?page=${page + 1}&a=b,c>; rel="next last"`;

  test("follows the next link with the headers, up to the number", async () => {
    const { origin, requests } = await paged(next);
    const { samples } = await read(`${origin}/orders`, { pages: 3, header: ["Key: k"] });
    expect(samples.map(({ value }) => value)).toEqual([[1], [2], [3]]);
    expect(samples[2].origin.source).toBe(`${origin}/orders (page 3)`);
    expect(requests.map(({ headers }) => headers.key)).toEqual(["k", "k", "k"]);
    expect((await read(origin)).values).toEqual([[1]]);
  });

  test("stops at the last page, and in a loop", async () => {
    for (const last of ["", "<?page=2&a=b,c>; rel=next", "<<;"]) {
      const { origin } = await paged((page) => (page < 2 ? next(page) : last));
      expect(await read(origin, { pages: 9 })).toMatchObject({ values: [[1], [2]], warnings: [] });
    }
  });

  test("does not leave the origin, and says where there is nothing to follow", async () => {
    const other = await paged(next);
    for (const [link, warning] of [
      [`<${other.origin}>; rel=next`, "another origin"],
      ["", "nothing to follow"],
    ]) {
      const { origin } = await paged(() => link);
      expect((await read(origin, { pages: 2 })).warnings).toEqual([
        expect.stringContaining(warning),
      ]);
    }
    expect(other.requests).toEqual([]);
    expect(await refusal(read(other.origin, { pages: 1.5 }))).toContain("no whole number");
  });
});

describe("a proxy", () => {
  function setVariables(variables) {
    for (const name of ["http_proxy", "https_proxy", "no_proxy"])
      for (const spelling of [name, name.toUpperCase()]) vi.stubEnv(spelling, variables[spelling]);
    onTestFinished(() => vi.unstubAllEnvs());
  }
  const answering = (text) => serve((_, response) => response.end(JSON.stringify(text)));

  test.each([
    [(proxy) => ({ HTTP_PROXY: proxy }), "proxy"],
    [(proxy) => ({ http_proxy: proxy.replace("http://", "") }), "proxy"],
    [(proxy) => ({ HTTP_PROXY: proxy, NO_PROXY: "shop.example, 127.0.0.1" }), "server"],
    [(proxy) => ({ HTTP_PROXY: proxy, NO_PROXY: "127.0.0.1:1" }), "proxy"],
    [(proxy) => ({ HTTPS_PROXY: proxy }), "server"],
  ])("case %# is answered as the variables say", async (variables, who) => {
    const [proxy, server] = [await answering("proxy"), await answering("server")];
    setVariables(variables(proxy.origin));
    expect((await read(`${server.origin}/a`)).values).toEqual([who]);
    expect(proxy.requests.map(({ url }) => url)).toEqual(
      who === "proxy" ? [`${server.origin}/a`] : [],
    );
  });

  test("HTTPS goes through a tunnel, and the proxy's password is never shown", async () => {
    const [proxy, server] = [await answering("proxy"), await answering("no TLS")];
    const tunnels = [];
    proxy.server.on("connect", ({ url, headers }, socket) => {
      tunnels.push([url, headers["proxy-authorization"], headers.key]);
      socket.write("HTTP/1.1 200 OK\r\n\r\n");
      const onward = connect(server.server.address().port, "127.0.0.1");
      socket
        .on("error", () => {})
        .pipe(onward.on("error", () => {}))
        .pipe(socket);
    });
    setVariables({ HTTPS_PROXY: proxy.origin.replace("//", "//me:secret@") });
    const message = await refusal(
      read(server.origin.replace("http", "https"), { header: ["Key: k"] }),
    );
    expect(tunnels).toEqual([
      [new URL(server.origin).host, `Basic ${btoa("me:secret")}`, undefined],
    ]);
    expect(message).toMatch(/the download failed \(ERR_SSL.*HTTPS_PROXY is set/);
    expect(message).not.toContain("secret");
  });

  test("a variable that is no URL is named, and not shown", async () => {
    const { origin } = await answering("server");
    setVariables({ HTTP_PROXY: "ftp://secret@127.0.0.1" });
    expect(await refusal(read(origin))).toMatch(
      /^HTTP_PROXY is not the URL of a proxy, such as http:..proxy:3128.$/,
    );
  });
});
