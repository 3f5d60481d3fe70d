// packetsmith:file static
import { ByteReader } from "./byte_reader.js";
import { wrongPacket } from "./codec.js";
import { fail } from "./error.js";
import { atMost } from "./limits.js";
// packetsmith:if enum
import type { Members } from "./members.js";
// packetsmith:end
import { type Integer, type IntType, joinHalves } from "./numbers.js";
// packetsmith:if datetime datetime_offset time
import { asOffsetDateTime, formatTime, fromMicros, type OffsetDateTime } from "./time.js";
// packetsmith:end

/** Loads values from fixed offsets in input whose size is already checked. */
export class StaticReader extends ByteReader {
  /** Checks a nested packet's id, and returns the base of its fields. */
  packetId(at: number, id: number): number {
    const found = this.view.getInt32(at, true);
    return found === id ? at : wrongPacket(`id ${id}`, found);
  }

  /** Starts a list or map. */
  count(at: number, limit: number): number {
    this.enter();
    return atMost(this.view.getUint32(at, true), limit);
  }

  /** A presence byte too. */
  bool(at: number): boolean {
    const value = this.view.getUint8(at);
    return value > 1 ? fail("malformed", "0 or 1", value) : value === 1;
  }

  int(at: number, { bits, min }: IntType): number {
    const { view } = this;
    if (bits === 8) return min < 0 ? view.getInt8(at) : view.getUint8(at);
    if (bits === 16) return min < 0 ? view.getInt16(at, true) : view.getUint16(at, true);
    return min < 0 ? view.getInt32(at, true) : view.getUint32(at, true);
  }

  plainInt(at: number, ownMin?: number, ownMax?: number): number {
    return this.checkPlainInt(this.int64(at), ownMin, ownMax);
  }

  bigInt(at: number, signed: boolean): bigint {
    return signed ? this.view.getBigInt64(at, true) : this.view.getBigUint64(at, true);
  }

  float32(at: number): number {
    return this.view.getFloat32(at, true);
  }

  float64(at: number): number {
    return this.view.getFloat64(at, true);
  }

  string(at: number, capacity: number, own?: number): string {
    const length = atMost(this.view.getUint32(at, true), capacity, "bytes");
    return this.checkString(this.textAt(at + 4, length), undefined, own);
  }

  bytes(at: number, capacity: number, own?: number): Uint8Array {
    return this.bytesAt(at + 4, this.checkBytesLength(this.view.getUint32(at, true), capacity, own));
  }

  // packetsmith:if enum
  member<Name extends string>(at: number, members: Members<Name>): Name {
    return members.read(this.view.getInt32(at, true));
  }

  // packetsmith:end
  // packetsmith:if datetime datetime_offset time
  datetime(at: number): Date {
    return fromMicros(this.int64(at));
  }

  offsetDatetime(at: number): OffsetDateTime {
    return asOffsetDateTime({ instant: this.datetime(at), offsetMinutes: this.view.getInt16(at + 8, true) });
  }

  time(at: number): string {
    return formatTime(this.int64(at));
  }

  // packetsmith:end
  private int64(at: number): Integer {
    return joinHalves(this.view.getInt32(at + 4, true), this.view.getUint32(at, true));
  }
}
