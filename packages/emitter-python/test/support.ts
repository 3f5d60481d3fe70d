import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { hasToolchain, inFolder, textReader } from "@packetsmith/conformance";
import { type GeneratedFile, readSources } from "@packetsmith/core";
import { emitFiles, type SchemaSource } from "@packetsmith/core/testing";
import python from "../src/index.js";

export const hasPython = hasToolchain(python);

export const NATIVE = readSources(new URL("native/", import.meta.url));

export const pathOf = (relative: string) => fileURLToPath(new URL(relative, import.meta.url));
export const read = textReader(import.meta.url);

export const NATIVE_SCHEMA = read("native/packets.json");

/** The folder that holds mypy, ruff and the optional packages. */
export function tools(): string {
  return execFileSync("sh", [pathOf("../scripts/tools.sh")], { encoding: "utf8", stdio: "pipe" }).trim();
}

/** The output for another schema, in a package of its own. */
export function emitInto(folder: string, schema: SchemaSource): GeneratedFile[] {
  return inFolder(folder, emitFiles(python, schema));
}

const OFF = { json: false, msgpack: false };

function variant(serialization: object, fields: object = {}): object {
  const label = { type: "string", capacity: 8 };
  const numbers = { type: "list<int32>", capacity: 2 };
  return { config: { global: { serialization } }, packets: { "/v/Sample": { fields: { label, numbers, ...fields } } } };
}

/** One small packet with different formats on. */
export const VARIANTS = {
  no_json: variant({ json: false, frames: true }),
  no_msgpack: variant({ msgpack: false, frames: true }),
  no_frames: variant({ tlv: true }),
  only_tlv: variant({ ...OFF, tlv: true, frames: true }),
  only_static: variant({ ...OFF, packed: true }),
  tlv_with_any: variant({ ...OFF, tlv: true }, { extra: "any" }),
};
