import { execSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { hasToolchain, runProgram } from "@packetsmith/conformance";
import { emitFiles } from "@packetsmith/core/testing";
import python from "@packetsmith/emitter-python";
import { expect, test } from "vitest";
import markdown from "../markdown-emitter/src/index.js";

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));

test("the quick start writes, reads back and refuses a packet", () => {
  const output = execSync(`node "${path("../quickstart/run.js")}"`, { encoding: "utf8" });
  expect(output).toContain("read back: equal");
  expect(output).toContain("refused:   invalid (max), temperature: expected at most 85, found 300");
  expect(output.match(/^\w+ +(wrote the same bytes back|skipped)/gm)).toHaveLength(8);
});

test.runIf(hasToolchain(python))("a TypeScript client and a Python server exchange frames", async () => {
  // runProgram is here for the msgspec that it has installed.
  const output = await runProgram(python, {
    schema: { packets: { "/a/Unused": { fields: {} } } },
    run: `PYTHONPATH="$DEPS" sh "${path("../socket/run.sh")}"`,
  });
  expect(output).toBe("mean of 3: 3\nrefused: values: expected at least 1 element, found 0\nmean of 1: 0.5\n");
});

test("the Markdown emitter lays out a packet's bytes", () => {
  const [{ content }] = emitFiles(markdown, {
    config: { global: { serialization: { aligned4: true, tlv: true } } },
    packets: {
      "/a/A": { id: 1, description: "a | b", fields: { flag: "bool", list: { type: "list<int32>", capacity: 3 } } },
    },
  });
  expect(content).toContain("Id 1. a \\| b");
  expect(content).toContain("Always 28 bytes.");
  expect(content).toContain(
    "| 12 | 4 | list: count, of 3 slots that are 4 bytes apart |\n| 16 | 4 | list item 0: int32 |",
  );
  expect(content).toContain("| `11` | list | Length and content |");
});
