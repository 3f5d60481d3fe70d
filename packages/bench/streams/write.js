// Writes so many megabytes of small frames, or of damage: headers back to back that each claim 1 MB.
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { decode, encodeFrame, wrapFrame } from "@packetsmith/core";
import { schemaOf } from "@packetsmith/core/testing";
import { sampleFiles } from "../dist/samples.js";

const [kind, megabytes] = process.argv.slice(2);
const schema = schemaOf(readFileSync(new URL("../workload/packets.json", import.meta.url), "utf8"));
const state = decode(schema, Buffer.from(sampleFiles()[0].content), "json");
const unit =
  kind === "frames"
    ? encodeFrame(schema, state, "msgpack", { checksum: "crc32" })
    : wrapFrame(new Uint8Array(1e6), "json", "crc32").subarray(0, 12);
const chunk = Buffer.concat(Array(Math.ceil(1e6 / unit.length)).fill(unit));
for (let written = 0; written < Number(megabytes); written++)
  if (!process.stdout.write(chunk)) await once(process.stdout, "drain");
// Enough for the last header's frame to end.
if (kind === "damage") process.stdout.write(new Uint8Array(1e6 + 16));
