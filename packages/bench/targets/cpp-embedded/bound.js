// The embedded profile needs a capacity for everything, and reads no JSON. This adds the capacities that the workload
// lacks, generates bounded/ from that, and converts the samples to tlv.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { decode, encode } from "@packetsmith/core";
import { emitFiles, schemaOf } from "@packetsmith/core/testing";
import { loadEmitter } from "packetsmith";

const CAPACITIES = {
  "/social/Profile": {
    uuid: { capacity: 36 },
    tags: { items: { capacity: 32 } },
    links: { keys: { capacity: 16 }, items: { capacity: 64 } },
  },
  "/shop/Item": { sku: { capacity: 16 } },
  "/shop/Batch": { items: { capacity: 1000 } },
  "/files/Blob": { name: { capacity: 32 }, data: { capacity: 1_000_000 } },
};

const source = JSON.parse(readFileSync("packets.json", "utf8"));
source.config.cpp = { profile: "embedded" };
for (const [path, additions] of Object.entries(CAPACITIES)) {
  const { fields } = source.packets[path];
  for (const [name, added] of Object.entries(additions)) {
    fields[name] = { ...(typeof fields[name] === "string" ? { type: fields[name] } : fields[name]), ...added };
  }
}

for (const { path, content } of emitFiles(await loadEmitter("cpp"), source)) {
  const file = `bounded/${path}`;
  mkdirSync(dirname(file), { recursive: true });
  if (!existsSync(file) || readFileSync(file, "utf8") !== content) writeFileSync(file, content);
}

const schema = schemaOf(source);
for (const shape of ["state", "profile", "batch", "blob", "telemetry"]) {
  const packet = decode(schema, readFileSync(`samples/${shape}.json`), "json");
  writeFileSync(`samples/${shape}.tlv`, encode(schema, packet, "tlv"));
}
