import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { REPOSITORY } from "../support/project.ts";

const FLAGS = `--noEmit --strict --noUnusedLocals --noUnusedParameters --noUncheckedIndexedAccess
  --exactOptionalPropertyTypes --noPropertyAccessFromIndexSignature --verbatimModuleSyntax
  --allowImportingTsExtensions --lib es2022 --target es2022 --module esnext
  --moduleResolution bundler --typeRoots none`.split(/\s+/);

test.each([
  ["typescript-5", []],
  ["typescript", ["--ignoreConfig", "--erasableSyntaxOnly"]],
])("the toolkit has the stated types under %s, with only the ES2022 library", (compiler, more) => {
  const args = [`node_modules/${compiler}/bin/tsc`, ...FLAGS, ...more, "test/dynamic/types.ts"];
  const { status, stdout } = spawnSync(process.execPath, args, {
    cwd: REPOSITORY,
    encoding: "utf8",
  });
  expect({ status, stdout }).toEqual({ status: 0, stdout: "" });
});
