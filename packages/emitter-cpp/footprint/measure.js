// Links firmware.cpp for a Cortex-M, fails if that needs a heap, and prints its flash and worst-case stack use.
// Usage: node footprint/measure.js [CPU]
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { emitFiles } from "@packetsmith/core/testing";
import emitter from "../dist/index.js";

const [cpu = "cortex-m4"] = process.argv.slice(2);
const TARGET = [`-mcpu=${cpu}`, "-mthumb", "-Os"];
const COMPILE = `-std=c++17 -fno-exceptions -fno-rtti -ffunction-sections -fdata-sections -fcallgraph-info=su
  -Wall -Wextra -Wpedantic -Wconversion -Wshadow -Werror`.split(/\s+/);
const LINK = ["--specs=nano.specs", "-nostartfiles", "-Wl,--gc-sections", "-Wl,--entry=Relay"];
const FORBIDDEN = /\b(_?(m|c|re)alloc(_r)?|_?free(_r)?|_sbrk(_r)?|_Z(nw|na|dl|da)\w+|__cxa_\w+|_ZTI\w+|abort)$/gm;

const FIELDS = {
  device: "uint32",
  temperature: { type: "float32", validation: { min: -40, max: 85 } },
  label: { type: "string", optional: true, capacity: 16 },
  samples: { type: "list<int16>", capacity: 8 },
};

function measure(folder, layout, frames) {
  const run = (tool, ...args) => execFileSync(`arm-none-eabi-${tool}`, args, { cwd: folder, encoding: "utf8" });
  const config = { global: { serialization: { [layout]: true, frames } }, cpp: { profile: "embedded" } };
  for (const { path, content } of emitFiles(emitter, { config, packets: { "/sensors/Reading": { fields: FIELDS } } })) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  const macros = [`-DLAYOUT=Layout::${layout === "tlv" ? "kTlv" : "kPacked"}`, ...(frames ? ["-DSTREAM"] : [])];
  run("g++", ...TARGET, ...COMPILE, ...macros, "-I.", "-c", fileURLToPath(new URL("firmware.cpp", import.meta.url)));
  run("g++", ...TARGET, ...LINK, "firmware.o", "-o", "firmware.elf");

  const forbidden = run("nm", "firmware.elf").match(FORBIDDEN);
  if (forbidden) throw new Error(`the firmware needs ${forbidden.join(", ")}`);
  const [text, data] = run("size", "firmware.elf").match(/\d+/g).map(Number);
  return { flash: text + data, stack: deepestStack(readFileSync(join(folder, "firmware.ci"), "utf8")) };
}

/** The largest sum of frames on any path through GCC's call graph. It has no sizes for the C library's leaves. */
function deepestStack(graph) {
  const frames = new Map(
    Array.from(graph.matchAll(/title: "([^"]+)".*?(\d+) bytes/g), ([, name, size]) => [name, Number(size)]),
  );
  const calls = [...graph.matchAll(/sourcename: "([^"]+)" targetname: "([^"]+)"/g)];
  const depth = (name) =>
    (frames.get(name) ?? 0) + Math.max(0, ...calls.filter(([, from]) => from === name).map(([, , to]) => depth(to)));
  return depth("Relay");
}

const folder = mkdtempSync(join(tmpdir(), "packetsmith-footprint-"));
try {
  for (const [layout, frames] of [
    ["packed", false],
    ["tlv", false],
    ["tlv", true],
  ]) {
    const { flash, stack } = measure(folder, layout, frames);
    console.log(`${layout}${frames ? " in frames" : ""}: ${flash} bytes of flash, ${stack} of stack`);
  }
} finally {
  rmSync(folder, { recursive: true });
}
