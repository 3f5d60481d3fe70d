// Generates the example for every language, runs main.ts, and then hands its packet to each language that is installed.
import { execSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { openTarget, readSchema, Unavailable } from "@packetsmith/conformance";
import { installedTargets } from "packetsmith";

process.chdir(fileURLToPath(new URL(".", import.meta.url)));
const shell = (command) => execSync(command, { stdio: "inherit" });

console.log("Generating examples/quickstart/packets.json");
shell("node ../../packages/cli/bin/packetsmith.js generate --out generated");
console.log("\nRunning examples/quickstart/main.ts");
shell("node ../../node_modules/typescript/bin/tsc && node dist/main.js");

const { Reading } = await import("./dist/generated/typescript/index.js");
const valid = new Reading({ station: "ZRH-7", temperature: 21.5, mode: "running", takenAt: new Date(0) });
const invalid = new Reading({ ...valid, temperature: 300 });
const msgpack = { format: "msgpack", checksum: "none", frame: false, unchecked: false };
const requests = [valid, invalid].map((packet) => ({
  verb: "relay",
  input: msgpack,
  output: msgpack,
  bytes: packet.toMsgPack({ unchecked: true }),
}));

console.log("\nSending TypeScript's MessagePack to the other languages (the first build of each takes a while)");
const schema = readSchema("packets.json");
for (const name of installedTargets().filter((target) => target !== "typescript")) {
  try {
    const [echo, refusal] = await (await openTarget(name, { runner: "local" })).answer(schema, requests);
    const same = echo.kind === "ok" && Buffer.compare(echo.bytes, requests[0].bytes) === 0;
    if (!same || refusal.kind !== "error") throw new Error(`${name} answered ${JSON.stringify([echo, refusal])}`);
    console.log(
      `${name.padEnd(8)} wrote the same bytes back, and refused 300: ${refusal.code} (${refusal.rule}) at ${refusal.path}`,
    );
  } catch (error) {
    if (!(error instanceof Unavailable)) throw error;
    console.log(`${name.padEnd(8)} skipped: its toolchain is not installed`);
  }
}
