import { spawnSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { BIN, createProject } from "../support/project.ts";

/** Each loads the script and calls it as Tab would. zsh's own functions print what they are given. */
const DRIVERS = {
  bash: `eval "$(shapewright completion bash)"
    COMP_CWORD=$1; shift; COMP_WORDS=(shapewright "$@")
    _shapewright_yargs_completions; printf '%s\\n' "\${COMPREPLY[@]}"`,
  zsh: `compdef() {}; _default() {}; _describe() { print -rl -- \${reply%%:*} }
    eval "$(shapewright completion zsh)"
    CURRENT=$(($1 + 1)); shift; words=(shapewright "$@")
    _shapewright_yargs_completions`,
};

describe.each(Object.entries(DRIVERS))("%s", (shell, driver) => {
  // The script needs awk, and mapfile, which the bash of macOS lacks.
  const probe = shell === "bash" ? "type mapfile awk" : "true";
  const isInstalled = spawnSync(shell, ["-c", probe]).status === 0;

  // ^ is the cursor. Without candidates, the shell completes files.
  test.runIf(isInstalled).each([
    ["val^", ["validate", "values.json"]],
    ["a.json --types-o^", ["--types-only"]],
    ["validate a.json --ag^", ["--against"]],
    ["explain --wat^", []],
    ["--enums o^", ["open", "off"]],
    ["--enums c^ a.json", ["closed"]],
    ["completion ^", ["bash", "zsh"]],
    ["explain val^", []],
    ["-o val^", []],
  ])("completes %s", async (line, expected) => {
    const words = line.split(" ");
    const cursor = words.findIndex((word) => word.endsWith("^")) + 1;
    const script = `shapewright() { "$NODE" "$BIN" "$@"; }\n${driver}`;
    const args = ["-c", script, shell, String(cursor), ...line.replace("^", "").split(" ")];
    const env = { NODE: process.execPath, BIN };
    const { stdout, stderr } = await createProject({ "values.json": {} }).start(shell, args, {
      env,
    }).done;
    expect([stdout.split("\n").filter(Boolean), stderr]).toEqual([expected, ""]);
  });
});
