// packetsmith:file tlv
import { ByteReader } from "./byte_reader.js";
import { fail, inField, PacketError } from "./error.js";
import { atMost } from "./limits.js";
// packetsmith:if enum
import type { Members } from "./members.js";
// packetsmith:end
// packetsmith:if msgpack_values
import { MsgPackReader } from "./msgpack_reader.js";
// packetsmith:end
import { INT16, INT32, type Integer, type IntType, joinHalves, TWO_32 } from "./numbers.js";
import { REJECT_UNKNOWN_FIELDS } from "./settings.js";
// packetsmith:if datetime datetime_offset time
import { asOffsetDateTime, formatTime, fromMicros, type OffsetDateTime } from "./time.js";

// packetsmith:end

const FLOAT_BITS = new DataView(new ArrayBuffer(8));
// packetsmith:if msgpack_values
// packetsmith:if any
const dynamic = new MsgPackReader();
// packetsmith:end
// packetsmith:end

export class TlvReader extends ByteReader {
  /** The upper half of the last varint, and whether it had more than 64 bits. */
  private high = 0;
  private overflows = false;

  get more(): boolean {
    return this.at < this.end;
  }

  /** A tag, a length or a count. Past 2^53 it is rounded, but keeps its three lowest bits. */
  size(): number {
    const first = this.at < this.end ? this.view.getUint8(this.at) : 0x80;
    if (first >= 0x80) return this.longSize();
    this.at++;
    return first;
  }

  private longSize(): number {
    const low = this.varint();
    if (this.overflows) fail("malformed", "a varint of at most 64 bits", "more");
    return this.high === 0 ? low >>> 0 : Math.min(this.high >>> 0, 0xfffff) * TWO_32 + (low >>> 0);
  }

  /** Narrows the input to the content that follows, and returns a mark for `close`. */
  open(): number {
    const outer = this.end;
    const start = this.take(this.size());
    this.end = this.at;
    this.at = start;
    return outer;
  }

  close(outer: number): void {
    this.expectEnd();
    this.end = outer;
  }

  nested<Packet>(read: (r: TlvReader) => Packet): Packet {
    const outer = this.open();
    const packet = read(this);
    this.close(outer);
    return packet;
  }

  /** Starts a list or map. */
  count(limit: number): number {
    this.enter();
    return atMost(this.size(), limit);
  }

  /** Deals with a tag that is no field's: an unknown id, or a known one with the wrong kind. */
  other(tag: number, names: Readonly<Record<number, string>>): void {
    const [id, kind] = [Math.floor(tag / 8), tag % 8];
    if (kind > 1) fail("malformed", "kind 0 or 1", kind);
    if (id in names)
      throw inField(new PacketError("wrong_type", `expected kind ${1 - kind}, found kind ${kind}`), names[id]);
    if (REJECT_UNKNOWN_FIELDS) throw inField(new PacketError("unknown_field", "no such field"), `#${id}`);
    const value = this.size();
    if (kind === 1) this.take(value);
  }

  bool(): boolean {
    const value = this.size();
    return value > 1 ? fail("malformed", "0 or 1", value) : value === 1;
  }

  int(type: IntType): number {
    const spare = 32 - type.bits;
    const bits = this.varint();
    if (this.high !== 0 || this.overflows || (spare !== 0 && bits >>> type.bits !== 0)) tooWide(type.bits);
    return type.min < 0 ? (bits << spare) >> spare : bits >>> 0;
  }

  packetId(): number {
    return this.int(INT32);
  }

  plainInt(ownMin?: number, ownMax?: number): number {
    return this.checkPlainInt(this.int64(), ownMin, ownMax);
  }

  bigInt(signed: boolean): bigint {
    const value = BigInt(this.int64());
    return signed ? value : BigInt.asUintN(64, value);
  }

  float32(): number {
    FLOAT_BITS.setInt32(0, this.varint(), true);
    return this.high !== 0 || this.overflows ? tooWide(32) : FLOAT_BITS.getFloat32(0, true);
  }

  float64(): number {
    FLOAT_BITS.setInt32(0, this.varint(), true);
    FLOAT_BITS.setInt32(4, this.high, true);
    return this.overflows ? tooWide(64) : FLOAT_BITS.getFloat64(0, true);
  }

  string(capacity?: number, own?: number): string {
    const length = this.size();
    return this.checkString(this.textAt(this.take(length), length), capacity, own);
  }

  stringKey(capacity?: number, own?: number): string {
    const length = this.size();
    return this.checkString(this.textAt(this.take(length), length, true), capacity, own);
  }

  bytes(capacity?: number, own?: number): Uint8Array {
    const length = this.size();
    return this.bytesAt(this.take(length), this.checkBytesLength(length, capacity, own));
  }

  // packetsmith:if enum
  member<Name extends string>(members: Members<Name>): Name {
    return members.read(this.int(INT32));
  }

  // packetsmith:end
  // packetsmith:if datetime datetime_offset time
  datetime(): Date {
    return fromMicros(this.int64());
  }

  offsetDatetime(): OffsetDateTime {
    const outer = this.open();
    const value = { instant: this.datetime(), offsetMinutes: this.int(INT16) };
    this.close(outer);
    return asOffsetDateTime(value);
  }

  time(): string {
    return formatTime(this.int64());
  }

  // packetsmith:end
  // packetsmith:if msgpack_values
  // packetsmith:if any
  any(embedded = false): unknown {
    const { input, view, depth, limits } = this;
    const at = this.take(this.size());
    Object.assign(dynamic.begin({ limits }), { input, view, depth, at, end: this.at });
    return dynamic.finish(dynamic.any(embedded));
  }

  // packetsmith:end
  // packetsmith:end
  private int64(): Integer {
    const low = this.varint();
    return this.overflows ? tooWide(64) : joinHalves(this.high, low >>> 0);
  }

  /** Returns the lower half. */
  private varint(): number {
    const { view, end } = this;
    let { at } = this;
    let low = 0;
    let high = 0;
    let byte = 0x80;
    for (let shift = 0; byte >= 0x80 && at < end && shift < 35; shift += 7) {
      byte = view.getUint8(at++);
      low |= (byte & 0x7f) << shift;
    }
    if (at - this.at === 5) high = (byte & 0x7f) >> 4;
    for (let shift = 3; byte >= 0x80 && at < end && shift < 38; shift += 7) {
      byte = view.getUint8(at++);
      high |= (byte & 0x7f) << shift;
    }
    if (byte >= 0x80) fail("malformed", "a whole varint of at most 10 bytes", "another");
    this.high = high;
    this.overflows = at - this.at === 10 && byte > 1;
    this.at = at;
    return low;
  }
}

function tooWide(bits: number): never {
  return fail("out_of_range", `a value of ${bits} bits`, "more");
}
