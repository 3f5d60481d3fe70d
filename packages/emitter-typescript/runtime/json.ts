// packetsmith:file json
import { type Codec, formatIsOff, type ReadOptions, Registry, type Source, type WriteOptions } from "./codec.js";
import { JsonReader } from "./json_reader.js";
import { JsonWriter } from "./json_writer.js";
import { utf8Length } from "./text.js";
import { checked } from "./validator.js";

const reader = new JsonReader();

export function encodeJson<Packet>(codec: Codec<Packet>, packet: Packet, options?: WriteOptions): string {
  const writer = new JsonWriter();
  const json = (codec.json ?? formatIsOff("json")).write(writer, checked(codec, packet, options), true);
  if (json.length * 3 > writer.limits.maxPacketBytes) writer.checkPacketSize(utf8Length(json));
  return json;
}

export function parseJson<Packet>(source: Source<Packet>, json: string | Uint8Array, options?: ReadOptions): Packet {
  reader.begin(options).loadText(json);
  const codec = source instanceof Registry ? source.find(reader.peekType()) : source;
  const packet = reader.finish((codec.json ?? formatIsOff("json")).read(reader));
  return checked(codec, packet, options, reader.limits.maxDepth);
}
