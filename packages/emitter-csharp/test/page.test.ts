import { codeBlocks } from "@packetsmith/conformance";
import { expect, test } from "vitest";
import { hasMono, runMono } from "./mono.js";

const PAGE = new URL("../../../docs/targets/csharp.md", import.meta.url);

test.skipIf(!hasMono)("the page's examples print what their comments say", async () => {
  const [schema = ""] = codeBlocks(PAGE, "json");
  const code = codeBlocks(PAGE, "csharp").join("\n");
  const usings = /^using [\w.]+;$/gm;
  const content = `${code.match(usings)?.join("\n")}\nclass Page { static void Main() {\n${code.replace(usings, "")}} }\n`;
  const expected = [...code.matchAll(/WriteLine\(.*\); \/\/ (.*)/g)].map(([, line]) => line);
  const output = await runMono({ schema, options: { namespace: "Sensors" }, files: [{ path: "Page.cs", content }] });
  expect(output.trimEnd().split("\n")).toEqual(expected);
});
