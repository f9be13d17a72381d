// The time that `--lang go-native` takes to decode, beside encoding/json on quicktype's own structs.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { InputData, jsonInputForTargetLanguage, quicktype } from "quicktype-core";
import { generate } from "../../dist/src/index.js";
import { collections } from "./collections.js";
import { printTable, scratchFolder } from "./harness.js";

const DEPTHS = [100, 400, 1600];

/** Prints the least time for one document, of ours and of the peer, over rounds in which they take turns. */
const MAIN = `package main

import ("bytes"; "encoding/json"; "fmt"; "os"; "time"; "bench/ours"; "bench/peer")

func main() {
	text, _ := os.ReadFile("documents.jsonl")
	documents := bytes.Split(text, []byte("\\n"))
	contenders := []func([]byte) error{
		func(text []byte) error { _, err := ours.ParseRoot(text); return err },
		func(text []byte) error { var root peer.Root; return json.Unmarshal(text, &root) },
	}
	least := []float64{1e18, 1e18}
	for round := 0; round < 9; round++ {
		for i, parse := range contenders {
			start, count := time.Now(), 0
			for ; time.Since(start) < 60*time.Millisecond; count += len(documents) {
				for _, document := range documents {
					if err := parse(document); err != nil { panic(err) }
				}
			}
			if each := float64(time.Since(start)) / float64(count); each < least[i] { least[i] = each }
		}
	}
	fmt.Println(least[0], least[1])
}`;

export default async function go(all = collections()) {
  const head = ["`ParseRoot`", "`encoding/json`", "Of its time"];
  const rows = [];
  for (const { name, documents } of all) rows.push([name, ...(await race(documents, documents))]);
  printTable(["One document", ...head], rows);

  // With the tag last, a decoder that looks for it first would read each level again for each level above.
  const chain = (depth) =>
    depth === 0 ? { value: 1, type: "Leaf" } : { child: chain(depth - 1), type: "Branch" };
  const deep = [];
  for (const depth of DEPTHS)
    deep.push([depth, ...(await race([1, 2, 3].map(chain), [chain(depth)]))]);
  printTable(["Levels of a union", ...head], deep);
}

async function race(samples, documents) {
  const cwd = fs.mkdtempSync(path.join(scratchFolder(), "go-"));
  const options = { lang: "go-native", langOptions: { package: "ours" } };
  const files = {
    "go.mod": "module bench\n\ngo 1.19\n",
    "main.go": MAIN,
    "documents.jsonl": documents.map((document) => JSON.stringify(document)).join("\n"),
    "ours/root.go": (await generate({ types: { Root: samples }, ...options })).files[0].text,
    "peer/root.go": await quicktypeFor(samples),
  };
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(cwd, name)), { recursive: true });
    fs.writeFileSync(path.join(cwd, name), text);
  }
  const [ours, peer] = execFileSync("go", ["run", "."], { cwd, encoding: "utf8" })
    .split(" ")
    .map(Number);
  return [...[ours, peer].map((ns) => `${(ns / 1000).toFixed(1)} µs`), (ours / peer).toFixed(2)];
}

/** Without dates, which we do not convert either. */
async function quicktypeFor(samples) {
  const input = jsonInputForTargetLanguage("go");
  await input.addSource({ name: "Root", samples: samples.map((sample) => JSON.stringify(sample)) });
  const inputData = new InputData();
  inputData.addInput(input);
  const settings = { lang: "go", inferDateTimes: false, rendererOptions: { package: "peer" } };
  return (await quicktype({ inputData, ...settings })).lines.join("\n");
}
