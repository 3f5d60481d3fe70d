// packetsmith:file msgpack_values
import { fail, inElement } from "./error.js";
import { KeyedReader } from "./keyed_reader.js";
import { atMost } from "./limits.js";
import { asBigInt, type Integer, joinHalves, normalizeNumber, wholeFloat } from "./numbers.js";
// packetsmith:if datetime datetime_offset time
import { makeDate, type OffsetDateTime } from "./time.js";
// packetsmith:end
import { setEntry } from "./values.js";

type Kind = "integer" | "float" | "map" | "list" | "string" | "bytes" | "extension" | "bool" | "null";

function kindOf(tag: number): Kind {
  if (tag < 0xc0) return tag < 0x80 ? "integer" : tag < 0x90 ? "map" : tag < 0xa0 ? "list" : "string";
  if (tag === 0xc1) fail("malformed", "a value", "the unused byte c1");
  if (tag < 0xca) return tag === 0xc0 ? "null" : tag < 0xc4 ? "bool" : tag < 0xc7 ? "bytes" : "extension";
  if (tag < 0xd9) return tag < 0xcc ? "float" : tag < 0xd4 ? "integer" : "extension";
  return tag < 0xdc ? "string" : tag < 0xde ? "list" : tag < 0xe0 ? "map" : "integer";
}

export class MsgPackReader extends KeyedReader {
  /** Returns the number of entries. */
  openPacket(): number {
    return this.open(0x80, 0xde, "a map");
  }

  openList(limit: number): number {
    return atMost(this.open(0x90, 0xdc, "a list"), limit);
  }

  // packetsmith:if map any
  openMap(limit: number): number {
    if (this.kind() !== "list") return atMost(this.openPacket(), limit);
    return this.openList(Infinity) === 0 ? 0 : fail("wrong_type", "a map", "a list");
  }

  // packetsmith:end
  /** The path in the next packet's type field. */
  peekType(): string | undefined {
    const { at, depth } = this;
    let type: string | undefined;
    for (let left = this.openPacket(); left > 0 && type === undefined; left--) type = this.typeIfNext();
    this.at = at;
    this.depth = depth;
    return type;
  }

  nil(): boolean {
    if (this.at === this.end || this.input[this.at] !== 0xc0) return false;
    this.at++;
    return true;
  }

  bool(): boolean {
    const tag = this.tag();
    return tag === 0xc3 || (tag !== 0xc2 && this.mismatch("a boolean"));
  }

  // packetsmith:if int64
  bigInt(signed: boolean): bigint {
    return asBigInt(BigInt(this.integer()), signed);
  }

  // packetsmith:end
  // packetsmith:if float32
  override float32(): number {
    const { view, at } = this;
    if (at + 4 >= this.end || view.getUint8(at) !== 0xca) return super.float32();
    this.at = at + 5;
    return view.getFloat32(at + 1);
  }

  // packetsmith:end
  float64(): number {
    const { view, at } = this;
    if (at + 8 >= this.end || view.getUint8(at) !== 0xcb) return this.otherNumber();
    this.at = at + 9;
    return view.getFloat64(at + 1);
  }

  private otherNumber(): number {
    const tag = this.tag();
    if (tag === 0xca) return this.view.getFloat32(this.take(4));
    if (tag === 0xcb) this.cutShort(8);
    if (kindOf(tag) !== "integer") this.mismatch("a number");
    this.at--;
    return Number(this.integer());
  }

  // packetsmith:if bytes any
  bytes(capacity?: number, own?: number): Uint8Array {
    const tag = this.tag();
    const length = tag >= 0xc4 && tag <= 0xc6 ? this.unsigned(tag - 0xc4) : this.mismatch("bytes");
    return this.bytesAt(this.take(length), this.checkBytesLength(length, capacity, own));
  }

  // packetsmith:end
  // packetsmith:if map any
  embeddedKey(): string {
    return this.kind() === "integer" ? this.checkString(String(this.integer())) : this.stringKey();
  }

  // packetsmith:end
  // packetsmith:if any
  any(embedded = false): unknown {
    switch (this.kind()) {
      case "integer":
        return normalizeNumber(this.integer());
      case "float":
        return normalizeNumber(this.float64());
      case "string":
        return this.string();
      case "bool":
        return this.bool();
      case "bytes":
        return this.bytes();
      case "list":
        return this.anyList(embedded);
      case "map":
        return this.anyMap(embedded);
      default:
        return this.tag() === 0xc0 ? null : this.mismatch("a plain value");
    }
  }

  private anyList(embedded: boolean): unknown[] {
    const items: unknown[] = [];
    for (let left = this.openList(this.listLimit()); left > 0; left--) items.push(this.anyAt(items.length, embedded));
    this.leave();
    return items;
  }

  private anyMap(embedded: boolean): Record<string, unknown> {
    const entries = {};
    for (let left = this.openMap(this.mapLimit()); left > 0; left--) {
      const key = embedded ? this.embeddedKey() : this.stringKey();
      setEntry(entries, key, this.anyAt(key, embedded));
    }
    this.leave();
    return entries;
  }

  private anyAt(key: string | number, embedded: boolean): unknown {
    try {
      return this.any(embedded);
    } catch (error) {
      throw inElement(error, key);
    }
  }

  // packetsmith:end
  skip(): void {
    const kind = this.kind();
    if (kind === "map" || kind === "list") {
      for (let left = kind === "map" ? 2 * this.openPacket() : this.openList(Infinity); left > 0; left--) this.skip();
      this.leave();
    } else if (kind === "integer" || kind === "float") this.float64();
    else if (kind === "string") this.text();
    else if (kind === "extension") this.take(this.extensionLength() + 1);
    else if (kind === "bytes") this.take(this.unsigned(this.tag() - 0xc4));
    else this.at++;
  }

  protected integer(): Integer {
    const { view, at, end } = this;
    const tag = at < end ? view.getUint8(at) : this.cutShort(1);
    const size = tag < 0x80 ? 0 : tag >= 0xcc && tag <= 0xce ? 1 << (tag - 0xcc) : -1;
    if (size < 0 || at + size >= end) return this.otherInteger(this.tag());
    this.at = at + 1 + size;
    if (size < 2) return view.getUint8(at + size);
    return size === 2 ? view.getUint16(at + 1) : view.getUint32(at + 1);
  }

  private otherInteger(tag: number): Integer {
    const { view } = this;
    if (tag >= 0xe0) return tag - 0x100;
    if (tag >= 0xcc && tag <= 0xce) return this.unsigned(tag - 0xcc);
    if (tag >= 0xd0 && tag <= 0xd2) {
      const spare = 32 - (8 << (tag - 0xd0));
      return (this.unsigned(tag - 0xd0) << spare) >> spare;
    }
    if (tag === 0xcf || tag === 0xd3) {
      const at = this.take(8);
      return joinHalves(tag === 0xcf ? view.getUint32(at) : view.getInt32(at), view.getUint32(at + 4));
    }
    if (kindOf(tag) !== "float") this.mismatch("an integer");
    this.at--;
    return wholeFloat(this.float64());
  }

  protected isText(): boolean {
    return this.kind() === "string";
  }

  protected text(isName = false): string {
    const tag = this.tag();
    const length =
      tag >> 5 === 5 ? tag & 0x1f : tag >= 0xd9 && tag <= 0xdb ? this.unsigned(tag - 0xd9) : this.mismatch("a string");
    return this.textAt(this.take(length), length, isName);
  }

  protected key(): string {
    return this.text(true);
  }

  // packetsmith:if datetime datetime_offset time
  protected override moment(): OffsetDateTime {
    if (this.kind() !== "extension") return super.moment();
    const length = this.extensionLength();
    const at = this.take(length + 1) + 1;
    const { view } = this;
    if (view.getInt8(at - 1) !== -1 || ![4, 8, 12].includes(length)) fail("wrong_type", "a datetime", "an extension");
    const first = view.getUint32(at);
    const nanos = length === 4 ? 0 : length === 8 ? first >>> 2 : first;
    const high = length === 4 ? 0 : length === 8 ? first & 3 : view.getInt32(at + 4);
    if (nanos > 999_999_999) fail("wrong_type", "less than a second of nanoseconds", nanos);
    const seconds = Number(joinHalves(high, view.getUint32(at + length - 4)));
    return {
      instant: makeDate(seconds * 1000 + Math.floor(nanos / 1e6), Math.floor(nanos / 1000) % 1000),
      offsetMinutes: 0,
    };
  }

  // packetsmith:end
  private tag(): number {
    return this.at < this.end ? this.view.getUint8(this.at++) : this.cutShort(1);
  }

  private kind(): Kind {
    const kind = kindOf(this.tag());
    this.at--;
    return kind;
  }

  /** An unsigned integer of 1, 2 or 4 bytes, for `step` 0, 1 or 2. */
  private unsigned(step: number): number {
    const at = this.take(1 << step);
    return step === 0 ? this.view.getUint8(at) : step === 1 ? this.view.getUint16(at) : this.view.getUint32(at);
  }

  private extensionLength(): number {
    const tag = this.tag();
    return tag < 0xd4 ? this.unsigned(tag - 0xc7) : 1 << (tag - 0xd4);
  }

  private open(fixed: number, wide: number, expected: string): number {
    const tag = this.tag();
    const count =
      (tag & 0xf0) === fixed
        ? tag & 0x0f
        : (tag & 0xfe) === wide
          ? this.unsigned(tag - wide + 1)
          : this.mismatch(expected);
    this.enter();
    return count;
  }

  /** For the tag just read. A value that is broken as well is reported as that. */
  private mismatch(expected: string): never {
    this.at--;
    const kind = this.kind();
    this.skip();
    return fail("wrong_type", expected, kind);
  }
}
