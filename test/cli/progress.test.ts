import { expect, test } from "vitest";
import { progressLine } from "../../src/cli/progress.ts";

function shown(screen: { isTTY: boolean; columns?: number }, times: number[]) {
  const written: string[] = [];
  let now = 0;
  const line = progressLine({ ...screen, write: (text) => written.push(text) }, () => now);
  for (now of times)
    line.update({ source: "log.jsonl", fraction: 0.425, documents: 12345, pass: 1 });
  line.clear();
  return written;
}

test("a long run on a terminal shows one line, and erases it", () => {
  expect(shown({ isTTY: true }, [0, 2000])).toEqual([
    "\r\u001B[KReading 42%, 12,345 samples: log.jsonl",
    "\r\u001B[K",
  ]);
});

test("the line never wraps", () => {
  expect(shown({ isTTY: true, columns: 12 }, [0, 2000])[0]).toBe("\r\u001B[KReading 42%");
});

test("a short run and a pipe get none", () => {
  expect(shown({ isTTY: true }, [0, 100])).toEqual([]);
  expect(shown({ isTTY: false }, [0, 2000])).toEqual([]);
});
