// `shapewright playground`, without a browser.
import { once } from "node:events";
import fs from "node:fs";
import { createServer, request } from "node:http";
import { text } from "node:stream/consumers";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { createProject, REPOSITORY } from "../support/project.ts";
import { listen, serve } from "./support.ts";

/** Unlike `fetch`, it sends the path and the host as they are. */
async function ask(url: string, path: string, options = {}) {
  const [response] = await once(request(url, { path, ...options }).end(), "response");
  return { status: response.statusCode, headers: response.headers, body: await text(response) };
}

test("it serves the page under its policy, and ends at Ctrl-C", async () => {
  const { url, child, done } = await serve(createProject());
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  const { status, headers, body } = await ask(url, "/?x");
  const policy = headers["content-security-policy"];
  expect(status).toBe(200);
  expect(policy).toMatch(/^default-src 'none';.*; frame-ancestors 'none'$/);
  expect(policy).not.toMatch(/unsafe|data:|https?:|\*/);
  expect(body).toContain(policy.replace("; frame-ancestors 'none'", ""));
  child.kill("SIGINT");
  expect((await done).status).toBe("SIGINT");
});

test("it serves nothing else, and only under its own name", async () => {
  const { url } = await serve(createProject({ "a.json": { id: 1 } }), ["a.json"]);
  for (const path of [
    "/a.json",
    "/package.json",
    "/../bin.cjs",
    "/%2e%2e/bin.cjs",
    "/..\\bin.cjs",
    "//main.js",
    "/%",
  ])
    expect((await ask(url, path)).status, path).toBe(404);
  for (const host of ["elsewhere.test", "127.0.0.1.elsewhere.test"])
    expect((await ask(url, "/samples.json", { headers: { host } })).status, host).toBe(403);
  expect((await ask(url, "/samples.json", { headers: { host: "localhost:8080" } })).status).toBe(
    200,
  );
  expect((await ask(url, "/", { method: "POST" })).status).toBe(405);
});

test("its samples are decoded as in a run, from files, stdin and URLs", async () => {
  const project = createProject({ "in/order/a.json": "{}" });
  fs.writeFileSync(project.path("b.json.gz"), gzipSync(Buffer.from('\uFEFF{"é":1}', "utf16le")));
  const api = createServer((_, response) =>
    response.setHeader("Content-Type", "text/yaml").end("a: 1"),
  );
  const users = `http://127.0.0.1:${await listen(api)}/users?token=secret`;
  const { url } = await serve(
    project,
    ["in", "b.json.gz", "./b.json.gz", "-", users, "-n", "A"],
    "[1]",
  );
  expect(JSON.parse((await ask(url, "/samples.json")).body)).toEqual({
    options: { name: "A" },
    samples: [
      { name: "in/order/a.json", text: "{}", folder: { path: "in", stem: "order" } },
      { name: "b.json.gz", text: '{"é":1}' },
      { name: "Root", text: "[1]" },
      { name: "users.yaml", text: "a: 1" },
    ],
  });
});

test("a bad sample or port is an error", async () => {
  const project = createProject({ "huge.json": "" });
  fs.writeFileSync(project.path("latin.json"), Buffer.from('{"é":1}', "latin1"));
  fs.writeFileSync(project.path("huge.json"), Buffer.alloc(65 * 2 ** 20, " "));
  const taken = String(await listen(createServer()));
  for (const [args, message] of [
    [["absent.json"], "absent.json: no such file"],
    [["latin.json"], "needs --encoding"],
    [["huge.json"], "takes 64 MB"],
    [["--port", "70000"], "from 1 to 65535"],
    [["--port", taken], "it is in use"],
  ] as const)
    expect(await project.shapewright(["playground", ...args])).toEqual({
      status: 2,
      stdout: "",
      stderr: expect.stringContaining(message),
    });
});

test("a folder named playground is samples beside a flag that the command lacks, or before a pipe", async () => {
  const project = createProject({ "playground/a.json": { id: 1 } });
  expect((await project.shapewright(["playground", "-o", "x.ts"])).status).toBe(0);
  expect(project.read("x.ts")).toContain("interface A {");
  for (const args of [["playground", "--types-only"], ["playground"], ["./playground"]])
    expect((await project.shapewright(args)).stdout).toContain("interface A {");
  const { output } = await serve(project, ["playground"]);
  expect(output.stderr).toContain("with 1 file loaded");
});

test("the page has the licences of its libraries, and its source is not in the package twice", () => {
  const notices = fs.readFileSync(`${REPOSITORY}dist/playground/licences.txt`, "utf8");
  for (const name of ["@codemirror/view (MIT)", "typescript (Apache-2.0)", "Marijn Haverbeke"])
    expect(notices).toContain(name);
  // The command shares only the preset with the page.
  expect(fs.readdirSync(`${REPOSITORY}dist/src/playground`)).toEqual(["preset.d.ts", "preset.js"]);
});
