import type { KeyedFormat } from "../ir/formats.js";
import type { Packet } from "../ir/schema.js";
import { type AnyType, describeType, type IntType, type MapType, type Type } from "../ir/types.js";
import { checkFloat, checkInstant, checkOffsetDatetime } from "./bounds.js";
import { Cursor } from "./cursor.js";
import { elementPath, fieldPath, PacketError, type Place } from "./error.js";
import { dynamicType } from "./prepare.js";
import { completePacket, findMember, findPacket, type Reading } from "./reading.js";
import { decodeBase64, parseDecimal } from "./text.js";
import { parseDatetime, parseTime } from "./time.js";
import type { Node } from "./tree.js";
import { type MapKey, normalizeNumber, type OffsetDatetime, type PacketValue, type Value } from "./value.js";

const NON_FINITE = ["NaN", "Infinity", "-Infinity"];

/** Gives a JSON or MessagePack tree the meaning that the schema has for it. */
export class KeyedReader {
  private readonly json: boolean;

  constructor(
    private readonly reading: Reading,
    format: KeyedFormat,
  ) {
    this.json = format === "json";
  }

  /** The packet that a map's type field names. */
  identify(candidates: readonly Packet[], node: Node, path: string): Packet {
    const { typeField } = this.reading.schema;
    const entry = entriesOf(node, path).find(
      ([key, value]) => key.kind === "string" && key.value === typeField && value.kind !== "null",
    );
    return namedBy(entry?.[1], candidates, { path, offset: node.start });
  }

  packet(packet: Packet, node: Node, path: string): PacketValue {
    const { typeField, rejectUnknownFields } = this.reading.schema;
    const fields = new Map<string, Value>();
    for (const [key, item] of entriesOf(node, path)) {
      if (key.kind !== "string") throw wrongType("a string key", key, path);
      const field = packet.fields.find(({ readKeys }) => readKeys.includes(key.value));
      const itemPath = fieldPath(path, field?.name ?? key.value);
      if (key.value === typeField) {
        if (item.kind !== "null") namedBy(item, [packet], { path, offset: item.start });
        this.trace(item, itemPath, { value: packet.path });
      } else if (!field) {
        if (rejectUnknownFields)
          throw new PacketError("unknown_field", { path: itemPath, offset: key.start }, "no such field");
        this.trace(item, itemPath, { note: "unknown, skipped" });
      } else if (item.kind === "null" && (field.type.kind !== "any" || field.presence === "optional")) {
        fields.delete(field.name);
        this.trace(item, itemPath, { value: null });
      } else {
        fields.set(field.name, this.value(field.type, item, itemPath));
      }
    }
    return completePacket(packet, fields, { path, offset: node.start });
  }

  value(type: Type, node: Node, path: string): Value {
    const value = this.convert(type, node, { path, offset: node.start });
    if (value === undefined) throw wrongType(describeType(type), node, path);
    const isLeaf = node.kind === "list" ? node.items.length === 0 : node.kind !== "map" || node.entries.length === 0;
    if (isLeaf) this.trace(node, path, { value, type });
    return value;
  }

  /** Gives nothing when the node is not of the type. */
  private convert(type: Type, node: Node, place: Place): Value | undefined {
    const { bounds } = this.reading;
    const text = node.kind === "string" ? node.value : undefined;
    switch (type.kind) {
      case "bool":
        return node.kind === "bool" ? node.value : undefined;
      case "int":
        return this.integer(type, node, place);
      case "float": {
        if (this.json && text !== undefined && NON_FINITE.includes(text)) return Number(text);
        const double = doubleOf(node, place);
        return double === undefined ? undefined : checkFloat(double, type.bits, place);
      }
      case "string":
        return text === undefined ? undefined : bounds.string(type, text, place);
      case "bytes": {
        const bytes =
          node.kind === "bytes" ? node.value : this.json && text !== undefined ? decodeBase64(text) : undefined;
        if (bytes) bounds.length(type, bytes.length, place);
        return bytes;
      }
      case "datetime":
      case "datetime_offset": {
        const parsed = text === undefined ? timestampOf(node) : parseDatetime(text);
        return (
          parsed && (type.kind === "datetime" ? checkInstant(parsed.micros, place) : checkOffsetDatetime(parsed, place))
        );
      }
      case "time":
        return text === undefined ? undefined : parseTime(text);
      case "enum":
        return text === undefined ? undefined : findMember(type.enum, text, place);
      case "any":
        return this.any(type, node, place);
      case "list":
        if (node.kind !== "list") return undefined;
        bounds.length(type, node.items.length, place);
        return node.items.map((item, index) => this.value(type.item, item, elementPath(place.path, index)));
      case "map":
        return this.map(type, node, place);
      case "packet":
        return this.packet(type.packet, node, place.path);
      case "union":
        return this.packet(this.identify(type.union.members, node, place.path), node, place.path);
    }
  }

  private integer(type: IntType, node: Node, place: Place): bigint | undefined {
    const quoted = this.json && type.quoted;
    if (node.kind === "string") return quoted ? this.decimal(type, node.value, place) : undefined;
    if (node.kind === "int" && !quoted) return this.reading.bounds.integer(type, node.value, place);
    const double = doubleOf(node, place);
    if (double === undefined || !Number.isInteger(double)) return undefined;
    if (Number.isSafeInteger(double)) return this.reading.bounds.integer(type, BigInt(double), place);
    throw new PacketError(
      "out_of_range",
      place,
      `expected a number within 2^53, where doubles are exact, found ${double}`,
    );
  }

  private decimal(type: IntType, text: string, place: Place): bigint | undefined {
    const value = parseDecimal(text);
    return value === undefined ? undefined : this.reading.bounds.integer(type, value, place);
  }

  private any(type: AnyType, node: Node, place: Place): Value | undefined {
    if (node.kind === "null") return null;
    if (node.kind === "extension") return undefined;
    if (node.kind === "int" || node.kind === "float") {
      doubleOf(node, place);
      return normalizeNumber(node.value);
    }
    const sample = node.kind === "list" ? [] : node.kind === "map" ? new Map() : node.value;
    return this.convert(dynamicType(type, sample), node, place);
  }

  private map(type: MapType, node: Node, place: Place): Value | undefined {
    if (node.kind === "list" && node.items.length === 0) return new Map();
    if (node.kind !== "map") return undefined;
    this.reading.bounds.length(type, node.entries.length, place);
    const entries = node.entries.map(([keyNode, item]): [MapKey, Value] => {
      const key = this.key(type, keyNode, { path: place.path, offset: keyNode.start });
      if (key === undefined) throw wrongType(`a key of type ${describeType(type.key)}`, keyNode, place.path);
      return [key, this.value(type.item, item, elementPath(place.path, key))];
    });
    return new Map(entries);
  }

  private key({ key, embedded }: MapType, node: Node, place: Place): MapKey | undefined {
    if (key.kind === "int" && this.json && node.kind === "string") return this.decimal(key, node.value, place);
    const spelled: Node = embedded && node.kind === "int" ? { kind: "string", value: String(node.value) } : node;
    return this.convert(key, spelled, place) as MapKey | undefined;
  }

  private trace(
    { start = 0, end = 0 }: Node,
    path: string,
    meaning: { note?: string; value?: Value; type?: Type },
  ): void {
    this.reading.trace({ start, end, path, ...meaning });
  }
}

function entriesOf(node: Node, path: string): readonly (readonly [Node, Node])[] {
  if (node.kind !== "map") throw wrongType("a packet", node, path);
  return node.entries;
}

function namedBy(node: Node | undefined, candidates: readonly Packet[], place: Place): Packet {
  return findPacket(candidates, node?.kind === "string" ? node.value : undefined, place);
}

function doubleOf(node: Node, place: Place): number | undefined {
  if (node.kind !== "int" && node.kind !== "float") return undefined;
  const double = Number(node.value);
  const overflows = node.kind === "int" ? !Number.isFinite(double) : node.overflows;
  if (overflows) throw new PacketError("out_of_range", place, "expected a number that a double can hold");
  return double;
}

/** MessagePack's timestamp extension, in its three sizes. */
function timestampOf(node: Node): OffsetDatetime | undefined {
  if (node.kind !== "extension" || node.code !== -1 || ![4, 8, 12].includes(node.value.length)) return undefined;
  const bits = new Cursor(node.value).bigEndian(node.value.length);
  const wide = node.value.length === 12;
  const seconds = wide ? BigInt.asIntN(64, bits) : BigInt.asUintN(34, bits);
  const nanos = bits >> (wide ? 64n : 34n);
  return nanos > 999_999_999n ? undefined : { micros: seconds * 1_000_000n + nanos / 1000n, minutes: 0 };
}

function wrongType(expected: string, node: Node, path: string): PacketError {
  const shown =
    node.kind === "string" ? JSON.stringify(node.value.slice(0, 40)) : node.kind === "float" ? node.value : node.kind;
  return new PacketError("wrong_type", { path, offset: node.start }, `expected ${expected}, found ${shown}`);
}
