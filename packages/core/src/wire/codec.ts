import {
  CHECKSUM_SIZES,
  type Checksum,
  FORMAT_CODES,
  type Format,
  isLayout,
  type KeyedFormat,
  LAYOUTS,
} from "../ir/formats.js";
import type { Limits } from "../ir/limits.js";
import type { Packet, Schema } from "../ir/schema.js";
import { featuresOf } from "../plan/features.js";
import { BINARY_HEADER_SIZE, BINARY_VERSION } from "../plan/header.js";
import { Bounds } from "./bounds.js";
import { appendChecksum, findChecksumFault } from "./checksums.js";
import { Cursor } from "./cursor.js";
import { PacketError } from "./error.js";
import { KeyedReader } from "./keyed-reader.js";
import { KeyedWriter } from "./keyed-writer.js";
import { preparePacket } from "./prepare.js";
import { findPacket, type Reading, type Span } from "./reading.js";
import { StaticReader } from "./static-reader.js";
import { writeStatic } from "./static-writer.js";
import { TlvReader } from "./tlv-reader.js";
import { writeTlv } from "./tlv-writer.js";
import type { Node } from "./tree.js";
import { parseTree, printTree } from "./trees.js";
import { validate } from "./validate.js";
import type { PacketValue } from "./value.js";

// The reference codec: a plain interpreter of docs/wire-format.md, and the oracle that generated code is held to.

export interface WriteOptions {
  /** Skips validation rules, but never types, ranges or limits. */
  readonly unchecked?: boolean;
  /** Follows a binary layout. Defaults to the packet's own. */
  readonly checksum?: Checksum;
}

export interface ReadOptions extends WriteOptions {
  /** The packet to expect. Without it, the input says which it is. */
  readonly packet?: Packet;
  readonly limits?: Limits;
  readonly trace?: (span: Span) => void;
  /** Reads JSON or MessagePack that strays from the wire format, by mending its tree first. */
  readonly dialect?: { readonly rawStrings?: boolean; mend(root: Node): Node };
}

export function encode(schema: Schema, value: PacketValue, format: Format, options: WriteOptions = {}): Uint8Array {
  requireFormat(value.packet, format);
  if (!options.unchecked) throwFirst(validate(value));
  const bounds = new Bounds(schema.limits, false);
  const bytes = spell(schema, preparePacket(value, bounds), format);
  bounds.packetSize(bytes.length);
  return isLayout(format) ? appendChecksum(options.checksum ?? value.packet.binaryChecksum, bytes) : bytes;
}

function spell(schema: Schema, value: PacketValue, format: Format): Uint8Array {
  if (isLayout(format)) return format === "tlv" ? writeTlv(value) : writeStatic(value, format);
  return printTree(format, new KeyedWriter(schema.typeField, format).packet(value, true, ""));
}

/** `binary` takes whichever layout the header names. */
export function decode(
  schema: Schema,
  bytes: Uint8Array,
  format: Format | "binary",
  options: ReadOptions = {},
): PacketValue {
  const bounds = new Bounds(options.limits ?? schema.limits, !options.unchecked);
  const reading: Reading = { schema, bounds, trace: options.trace ?? (() => {}) };
  const keyed = format === "json" || format === "msgpack";
  const value = keyed ? decodeKeyed(reading, bytes, format, options) : decodeBinary(reading, bytes, format, options);
  if (!options.unchecked) throwFirst(validate(value));
  return value;
}

function decodeKeyed(reading: Reading, bytes: Uint8Array, format: KeyedFormat, options: ReadOptions): PacketValue {
  const { schema, bounds } = reading;
  const { dialect } = options;
  if (options.packet) requireFormat(options.packet, format);
  else if (!featuresOf(schema).has(format)) throw formatIsOff(format);
  bounds.packetSize(bytes.length);
  const parsed = parseTree(format, bytes, bounds, dialect?.rawStrings);
  const root = dialect?.mend(parsed) ?? parsed;
  const reader = new KeyedReader(reading, format);
  const packet = options.packet ?? reader.identify(schema.packets, root, "");
  requireFormat(packet, format);
  return reader.packet(packet, root, "");
}

function decodeBinary(
  reading: Reading,
  input: Uint8Array,
  expected: Format | "binary",
  options: ReadOptions,
): PacketValue {
  const checksum = options.checksum ?? options.packet?.binaryChecksum ?? "none";
  const size = input.length - CHECKSUM_SIZES[checksum];
  const cursor = new Cursor(input.subarray(0, Math.max(size, 0)));
  if (size < BINARY_HEADER_SIZE) throw cursor.malformed(`expected a binary packet, found only ${input.length} bytes`);
  reading.bounds.packetSize(size);
  const damage = options.unchecked ? undefined : findChecksumFault(checksum, input, 0);
  if (damage) throw damage;

  const version = cursor.byte();
  if (version !== BINARY_VERSION) throw cursor.malformed(`expected version ${BINARY_VERSION}, found ${version}`, 0);
  const code = cursor.byte();
  const layout = LAYOUTS.find((each) => FORMAT_CODES[each] === code);
  if (!layout || (expected !== "binary" && layout !== expected)) {
    throw new PacketError(
      "wrong_format",
      { path: "", offset: 1 },
      `expected ${expected}, found ${layout ?? `format ${code}`}`,
    );
  }
  const candidates = options.packet ? [options.packet] : reading.schema.packets;
  if (!candidates.some(({ formats }) => formats.has(layout))) throw formatIsOff(layout);
  const packet = findPacket(candidates, Number(cursor.littleEndian(4)) | 0, { path: "", offset: 2 });
  requireFormat(packet, layout);

  reading.trace({
    start: 0,
    end: BINARY_HEADER_SIZE,
    path: "",
    note: `${layout} header, ${packet.path} (id ${packet.id})`,
  });
  if (checksum !== "none") reading.trace({ start: size, end: input.length, path: "", note: checksum });
  if (layout === "tlv") return new TlvReader(reading).root(packet, cursor);
  return new StaticReader(reading, cursor.bytes).root(packet, layout);
}

function requireFormat(packet: Packet, format: Format): void {
  if (!packet.formats.has(format)) throw formatIsOff(format, packet);
}

export function formatIsOff(format: Format | "frames", packet?: Packet): PacketError {
  const detail = `expected a format that is on${packet ? ` for ${packet.path}` : ""}, found ${format}`;
  return new PacketError("wrong_format", { path: "" }, detail);
}

function throwFirst([first]: readonly PacketError[]): void {
  if (first) throw first;
}
