// Runs rustfmt's check and clippy on the Rust that is written by hand. The runtime needs a schema around it to compile,
// so clippy sees it inside the native tests, whose schema turns every part of it on.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { hasTool, runProgram } from "@packetsmith/conformance";
import { readSources } from "@packetsmith/core";
import { schemaOf } from "@packetsmith/core/testing";
import emitter from "../dist/index.js";

const at = (path) => new URL(`../${path}`, import.meta.url);
const text = (path) => readFileSync(at(path), "utf8");
const BENCH = "../bench/targets/rust/";
const CLIPPY = 'sh "$DEPS/compile.sh" clippy-driver -D warnings --emit metadata';

function checkFormatting(folder) {
  for (const { path, content } of readSources(at(folder)).filter(({ path }) => path.endsWith(".rs"))) {
    // By standard input, because rustfmt would otherwise look for the generated modules that a file declares.
    const config = ["--config-path", fileURLToPath(at("rustfmt.toml"))];
    if (execFileSync("rustfmt", config, { input: content, encoding: "utf8" }) === content) continue;
    console.error(`${folder}${path} is not formatted`);
    process.exitCode = 1;
  }
}

function lint(schema, options, files, build) {
  return runProgram(emitter, { schema, options, files, build, run: "true" });
}

if (hasTool("rustfmt --version && clippy-driver --version")) {
  for (const folder of ["runtime/", "testee/", "test/", "fuzz/", BENCH]) checkFormatting(folder);

  const native = text("test/native/packets.json");
  await lint(native, { serde: true, tokio: true }, readSources(at("test/native/")), `${CLIPPY} --test main.rs`);
  await lint(native, {}, emitter.testees.default.files(schemaOf(native)), `${CLIPPY} main.rs`);
  // The benchmark's peers are not among the tests' dependencies, so this fetches them.
  const cargo = 'CARGO_TARGET_DIR="$DEPS/bench-target" cargo clippy --quiet -- -D warnings';
  await lint(text("../bench/workload/packets.json"), { manifest: false }, readSources(at(BENCH)), cargo);
} else {
  console.log("skipped: rustfmt or clippy is not installed");
}
