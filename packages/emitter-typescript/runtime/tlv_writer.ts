// packetsmith:file tlv
import { ByteWriter } from "./byte_writer.js";
import { atMost } from "./limits.js";
// packetsmith:if enum
import type { Members } from "./members.js";
// packetsmith:end
// packetsmith:if msgpack_values
import { writeAny } from "./msgpack_any.js";
import { MsgPackWriter } from "./msgpack_writer.js";
// packetsmith:end
import { asBigInt, asFloat32, asInt, asNumber, asWhole, type Integer, type IntType, TWO_32 } from "./numbers.js";
// packetsmith:if datetime datetime_offset time
import { asDate, asOffsetDateTime, type OffsetDateTime, parseTime, toNarrowMicros } from "./time.js";
// packetsmith:end
import { asBool, asBytes, asString } from "./values.js";

export class TlvWriter extends ByteWriter {
  // packetsmith:if msgpack_values
  private readonly dynamic = new MsgPackWriter();

  // packetsmith:end
  /** An unsigned varint of up to 32 bits. */
  varint(value: number): void {
    this.at = this.putVarint(this.reserve(5), value);
  }

  /** Leaves one byte for the length of what follows, and returns a mark for `close`. */
  open(): number {
    this.byte(0);
    return this.size;
  }

  close(mark: number): void {
    const length = this.size - mark;
    if (length < 0x80) {
      this.output[this.start + mark - 1] = length;
      return;
    }
    const extra = Math.floor((31 - Math.clz32(length)) / 7);
    const end = this.reserve(extra);
    this.output.copyWithin(end - length + extra, end - length, end);
    this.putVarint(end - length - 1, length);
    this.at = end + extra;
  }

  nested<Packet>(write: (w: TlvWriter, packet: Packet) => void, packet: Packet): void {
    const mark = this.open();
    write(this, packet);
    this.close(mark);
  }

  /** Starts a list or map. */
  count(count: number, limit: number): void {
    this.enter();
    this.varint(atMost(count, limit));
  }

  /** An empty list or map is left out, but still counts as a level. */
  omit(): void {
    this.enter();
    this.leave();
  }

  bool(value: boolean): void {
    this.byte(asBool(value) ? 1 : 0);
  }

  int(value: number, type: IntType): void {
    this.varint(asInt(value, type) & (-1 >>> (32 - type.bits)));
  }

  plainInt(value: number, ownMin?: number, ownMax?: number): void {
    this.integer(this.checkPlainInt(asWhole(value), ownMin, ownMax));
  }

  bigInt(value: bigint, signed: boolean): void {
    this.integer(asBigInt(value, signed));
  }

  float32(value: number): void {
    const at = this.reserve(5);
    this.putFloat32(at, asFloat32(value), true);
    this.at = this.putVarint(at, this.view.getInt32(at, true));
  }

  float64(value: number): void {
    const at = this.reserve(10);
    this.putFloat64(at, asNumber(value), true);
    this.halves(this.view.getInt32(at + 4, true), this.view.getInt32(at, true));
  }

  string(value: string, capacity?: number, own?: number): void {
    this.reserve(this.checkString(asString(value), capacity, own).length * 3 + 5);
    const mark = this.open();
    this.at += this.putText(value, this.at);
    this.close(mark);
  }

  bytes(value: Uint8Array, capacity?: number, own?: number): void {
    this.varint(this.checkBytesLength(asBytes(value).length, capacity, own));
    this.raw(value);
  }

  // packetsmith:if enum
  member<Name extends string>(value: Name, members: Members<Name>): void {
    this.varint(members.numberOf(value));
  }

  // packetsmith:end
  // packetsmith:if datetime datetime_offset time
  datetime(value: Date): void {
    this.integer(toNarrowMicros(asDate(value)));
  }

  offsetDatetime(value: OffsetDateTime): void {
    const mark = this.open();
    this.datetime(asOffsetDateTime(value).instant);
    this.varint(value.offsetMinutes & 0xffff);
    this.close(mark);
  }

  time(value: string): void {
    this.integer(parseTime(value));
  }

  // packetsmith:end
  // packetsmith:if msgpack_values
  any(value: unknown, embedded = false): void {
    const dynamic = this.dynamic.begin();
    dynamic.depth = this.depth;
    writeAny(dynamic, value, embedded);
    this.varint(dynamic.size);
    this.raw(dynamic.finish(undefined));
  }

  // packetsmith:end
  private integer(value: Integer): void {
    if (typeof value === "number") this.halves(Math.floor(value / TWO_32) | 0, value | 0);
    else this.halves(Number(BigInt.asIntN(32, value >> 32n)), Number(BigInt.asIntN(32, value)));
  }

  private halves(high: number, low: number): void {
    let at = this.reserve(10);
    const { output } = this;
    while (high !== 0) {
      output[at++] = low | 0x80;
      low = (low >>> 7) | (high << 25);
      high >>>= 7;
    }
    this.at = this.putVarint(at, low);
  }

  private putVarint(start: number, value: number): number {
    const { output } = this;
    let at = start;
    let rest = value | 0;
    for (; rest & ~0x7f; rest >>>= 7) output[at++] = rest | 0x80;
    output[at] = rest;
    return at + 1;
  }
}
