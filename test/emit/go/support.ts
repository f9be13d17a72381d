import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { generate } from "../../../src/index.ts";
import { needs } from "../../support/programs.ts";
import { createProject } from "../../support/project.ts";

const hasGo = spawnSync("go", ["version"]).status === 0;

/** A test that says so where it cannot run. */
export function goTest(name: string, body: () => unknown) {
  test(name, { timeout: 400_000 }, async (context) => {
    needs("go", hasGo, context);
    await body();
  });
}

export async function goFor(types, options = {}) {
  const { files, warnings } = await generate({ types, ...options, lang: "go-native" });
  return { text: files[0].text, warnings };
}

/** Holds generated code to gofmt and go vet, and runs it with a `main.go`. Gives the lines that it prints. */
export function runGo(generated: string, main: string, input = ""): string[] {
  const { cwd } = createProject({
    "go.mod": "module sample\n\ngo 1.19\n",
    "models.go": generated,
    "main.go": main,
  });
  const run = (program: string, ...args: string[]) => {
    const done = spawnSync(program, args, { cwd, input, encoding: "utf8", maxBuffer: 1e9 });
    expect(done.stderr, `${program} ${args.join(" ")}`).toBe("");
    return done.stdout;
  };
  expect(run("gofmt", "-d", "models.go")).toBe("");
  run("go", "vet", ".");
  return run("go", "run", ".").trimEnd().split("\n");
}

/** For each root and text, the JSON that Go writes back, or the message with which it refuses the text. */
export function judgeInGo(generated: string, asked: readonly (readonly [string, string])[]) {
  const roots = [...new Set(asked.map(([root]) => root))];
  const main = `package main
import ("encoding/json"; "fmt"; "os")
func back[T any](parse func([]byte) (T, error), text string) map[string]string {
  value, err := parse([]byte(text))
  if err != nil { return map[string]string{"error": err.Error()} }
  written, err := json.Marshal(value)
  if err != nil { panic(err) }
  return map[string]string{"json": string(written)}
}
func main() {
  var asked [][2]string
  if err := json.NewDecoder(os.Stdin).Decode(&asked); err != nil { panic(err) }
  for _, one := range asked {
    var answer map[string]string
    switch one[0] {
    ${roots.map((root) => `case "${root}": answer = back(Parse${root}, one[1])`).join("\n")}
    }
    line, _ := json.Marshal(answer)
    fmt.Println(string(line))
  }
}`;
  return runGo(generated, main, JSON.stringify(asked)).map((line) => JSON.parse(line));
}
