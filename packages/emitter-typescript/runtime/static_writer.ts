// packetsmith:file static
import { ByteWriter } from "./byte_writer.js";
import { atMost } from "./limits.js";
// packetsmith:if enum
import type { Members } from "./members.js";
// packetsmith:end
import { asBigInt, asFloat32, asInt, asNumber, asWhole, type Integer, type IntType } from "./numbers.js";
import { checkUnicode, encoder } from "./text.js";
// packetsmith:if datetime datetime_offset time
import { asDate, asOffsetDateTime, type OffsetDateTime, parseTime, toMicros } from "./time.js";
// packetsmith:end
import { asBool, asBytes, asString } from "./values.js";

/** Stores values at fixed offsets in room that is already reserved and zeroed. */
export class StaticWriter extends ByteWriter {
  present(at: number): void {
    this.output[at] = 1;
  }

  packetId(at: number, id: number): void {
    this.view.setInt32(at, id, true);
  }

  /** Starts a list or map. */
  count(at: number, count: number, limit: number): void {
    this.enter();
    this.view.setUint32(at, atMost(count, limit), true);
  }

  bool(at: number, value: boolean): void {
    this.output[at] = asBool(value) ? 1 : 0;
  }

  int(at: number, value: number, type: IntType): void {
    asInt(value, type);
    if (type.bits === 8) this.output[at] = value;
    else if (type.bits === 16) this.view.setInt16(at, value, true);
    else this.view.setInt32(at, value, true);
  }

  plainInt(at: number, value: number, ownMin?: number, ownMax?: number): void {
    this.int64(at, this.checkPlainInt(asWhole(value), ownMin, ownMax));
  }

  bigInt(at: number, value: bigint, signed: boolean): void {
    this.int64(at, asBigInt(value, signed));
  }

  float32(at: number, value: number): void {
    this.putFloat32(at, asFloat32(value), true);
  }

  float64(at: number, value: number): void {
    this.putFloat64(at, asNumber(value), true);
  }

  string(at: number, value: string, capacity: number, own?: number): void {
    checkUnicode(this.checkString(asString(value), capacity, own), "wrong_type");
    this.view.setUint32(at, encoder.encodeInto(value, this.output.subarray(at + 4, at + 4 + capacity)).written, true);
  }

  bytes(at: number, value: Uint8Array, capacity: number, own?: number): void {
    this.view.setUint32(at, this.checkBytesLength(asBytes(value).length, capacity, own), true);
    this.output.set(value, at + 4);
  }

  // packetsmith:if enum
  member<Name extends string>(at: number, value: Name, members: Members<Name>): void {
    this.view.setInt32(at, members.numberOf(value), true);
  }

  // packetsmith:end
  // packetsmith:if datetime datetime_offset time
  datetime(at: number, value: Date): void {
    this.int64(at, toMicros(asDate(value)));
  }

  offsetDatetime(at: number, value: OffsetDateTime): void {
    this.datetime(at, asOffsetDateTime(value).instant);
    this.view.setInt16(at + 8, value.offsetMinutes, true);
  }

  time(at: number, value: string): void {
    this.int64(at, parseTime(value));
  }

  // packetsmith:end
  private int64(at: number, value: Integer): void {
    this.view.setBigInt64(at, BigInt(value), true);
  }
}
