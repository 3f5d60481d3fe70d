// packetsmith:file msgpack_values
import { ByteWriter } from "./byte_writer.js";
import { atMost } from "./limits.js";
// packetsmith:if enum
import type { Members } from "./members.js";
// packetsmith:end
// packetsmith:if any
import { writeAny } from "./msgpack_any.js";
// packetsmith:end
import {
  asBigInt,
  asFloat32,
  asInt,
  asNumber,
  asWhole,
  type Integer,
  type IntType,
  narrow,
  TWO_32,
} from "./numbers.js";
// packetsmith:if datetime datetime_offset time
import { asDate, asOffsetDateTime, formatDatetime, formatTime, type OffsetDateTime, parseTime } from "./time.js";
// packetsmith:end
import { asBool, asBytes, asString } from "./values.js";

const textHeaderSize = (length: number) => (length < 32 ? 1 : length < 0x100 ? 2 : length < 0x10000 ? 3 : 5);

export class MsgPackWriter extends ByteWriter {
  openList(count: number, limit: number): void {
    this.enter();
    this.header(0x90, 0xdc, atMost(count, limit));
  }

  openMap(count: number, limit = Infinity): void {
    this.enter();
    this.header(0x80, 0xde, atMost(count, limit));
  }

  bool(value: boolean): void {
    this.byte(asBool(value) ? 0xc3 : 0xc2);
  }

  int(value: number, type: IntType): void {
    this.int32(asInt(value, type));
  }

  // packetsmith:if plain_int
  plainInt(value: number, ownMin?: number, ownMax?: number): void {
    this.integer(this.checkPlainInt(asWhole(value), ownMin, ownMax));
  }

  // packetsmith:end
  // packetsmith:if int64
  bigInt(value: bigint, signed: boolean): void {
    this.integer(narrow(asBigInt(value, signed)));
  }

  // packetsmith:end
  float32(value: number): void {
    const at = this.reserve(5);
    this.output[at] = 0xca;
    this.putFloat32(at + 1, asFloat32(value), false);
    this.at = at + 5;
  }

  float64(value: number): void {
    const at = this.reserve(9);
    this.output[at] = 0xcb;
    this.putFloat64(at + 1, asNumber(value), false);
    this.at = at + 9;
  }

  string(value: string, capacity?: number, own?: number): void {
    this.text(this.checkString(asString(value), capacity, own));
  }

  bytes(value: Uint8Array, capacity?: number, own?: number): void {
    this.unsigned(0xc4, this.checkBytesLength(asBytes(value).length, capacity, own));
    this.raw(value);
  }

  // packetsmith:if enum
  member<Name extends string>(value: Name, members: Members<Name>): void {
    this.text(members.check(value));
  }

  // packetsmith:end
  // packetsmith:if datetime datetime_offset time
  datetime(value: Date): void {
    this.text(formatDatetime(asDate(value)));
  }

  offsetDatetime(value: OffsetDateTime): void {
    this.text(formatDatetime(asOffsetDateTime(value).instant, value.offsetMinutes));
  }

  time(value: string): void {
    this.text(formatTime(parseTime(value)));
  }

  // packetsmith:end
  // packetsmith:if any
  any(value: unknown, embedded = false): void {
    writeAny(this, value, embedded);
  }

  // packetsmith:end
  integer(value: Integer): void {
    if (typeof value === "number" && value >= -0x80000000 && value < TWO_32) {
      this.int32(value);
    } else {
      this.byte(value < 0 ? 0xd3 : 0xcf);
      this.view.setBigInt64(this.at, BigInt(value));
      this.at += 8;
    }
  }

  /** Signed or unsigned. */
  private int32(value: number): void {
    if (value >= 0x80) this.unsigned(0xcc, value);
    else if (value >= -32) this.byte(value);
    else this.tagged(0xd0, value >= -0x80 ? 0 : value >= -0x8000 ? 1 : 2, value);
  }

  private header(fixed: number, wide: number, count: number): void {
    if (count < 16) this.byte(fixed | count);
    else this.tagged(wide - 1, count < 0x10000 ? 1 : 2, count);
  }

  private unsigned(firstTag: number, value: number): void {
    this.tagged(firstTag, value < 0x100 ? 0 : value < 0x10000 ? 1 : 2, value);
  }

  /** A tag from a family, and a value of 1, 2 or 4 bytes, for `step` 0, 1 or 2. */
  private tagged(firstTag: number, step: number, value: number): void {
    if (this.at >= this.room) this.grow(5);
    const { view, at } = this;
    view.setUint8(at, firstTag + step);
    if (step === 0) view.setUint8(at + 1, value);
    else if (step === 1) view.setUint16(at + 1, value);
    else view.setUint32(at + 1, value);
    this.at = at + 1 + (1 << step);
  }

  /** Leaves room for the header that ASCII would need, and moves the text if it turns out to need a longer one. */
  private text(value: string): void {
    const at = this.reserve(value.length * 3 + 5);
    const from = at + textHeaderSize(value.length);
    const length = this.putText(value, from);
    const to = at + textHeaderSize(length);
    if (to !== from) this.output.copyWithin(to, from, from + length);
    if (length < 32) this.output[at] = 0xa0 | length;
    else this.unsigned(0xd9, length);
    this.at = to + length;
  }
}
