// Fuzzes the readers of fixtures/schemas/corners.json. Needs a nightly toolchain; installs cargo-fuzz if it is absent.
// Usage: node fuzz/run.js [SECONDS]. The corpus and any failing input stay in .cache/fuzz/fuzz/.
// Building libFuzzer is the slow part of a first run. CUSTOM_LIBFUZZER_PATH can name the one that comes with clang.
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { FORMAT_CODES, readSources } from "@packetsmith/core";
import { emitFiles } from "@packetsmith/core/testing";
import emitter from "../dist/index.js";

const CARGO_FUZZ_VERSION = "0.13.2";
const SUITES = ["corners", "layouts", "rules", "streams"];

const seconds = process.argv[2] ?? "120";
const folder = fileURLToPath(new URL("../.cache/fuzz", import.meta.url));
const fixture = (path) => readFileSync(new URL(`../../../fixtures/${path}.json`, import.meta.url), "utf8");

/** Leaves an equal file alone, so that Cargo can keep its work. */
function write(path, content) {
  const file = join(folder, path);
  mkdirSync(dirname(file), { recursive: true });
  if (!existsSync(file) || !readFileSync(file).equals(Buffer.from(content))) writeFileSync(file, content);
}

for (const { path, content } of emitFiles(emitter, fixture("schemas/corners"))) write(path, content);
for (const { path, content } of readSources(new URL("./", import.meta.url))) write(`fuzz/${path}`, content);
for (const suite of SUITES) {
  const sides = JSON.parse(fixture(suite)).cases.flatMap(({ input, output }) => (output ? [input, output] : input));
  for (const [index, { format, frame, text, hex = "" }] of sides.entries()) {
    const bytes = text === undefined ? Buffer.from(hex, "hex") : Buffer.from(text);
    write(
      `fuzz/corpus/readers/${suite}-${index}`,
      Buffer.concat([Buffer.of(frame ? 0 : FORMAT_CODES[format], 0), bytes]),
    );
  }
}

const tools = join(folder, "tools");
const settings = { cwd: folder, env: { ...process.env, PATH: process.env.PATH + delimiter + join(tools, "bin") } };
const cargo = (...args) => execFileSync("cargo", args, { ...settings, stdio: "inherit" });
if (spawnSync("cargo", ["fuzz", "--version"], settings).status !== 0) {
  cargo("install", `cargo-fuzz@${CARGO_FUZZ_VERSION}`, "--locked", "--debug", "--root", tools);
}
// The code has no `unsafe` for a sanitizer to watch. Overflow checks are on, and allocations are capped.
const limits = [`-max_total_time=${seconds}`, "-max_len=4096", "-timeout=10", "-malloc_limit_mb=16"];
cargo("+nightly", "fuzz", "run", "--sanitizer", "none", "readers", "--", ...limits);
