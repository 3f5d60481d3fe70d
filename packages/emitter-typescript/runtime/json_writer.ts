// packetsmith:file json
// packetsmith:if bytes
import { encodeBase64 } from "./base64.js";
// packetsmith:end
import { inElement, wrongType } from "./error.js";
import { formatFloat32, formatFloat64 } from "./float_text.js";
import { atMost, Bounded } from "./limits.js";
// packetsmith:if enum
import type { Members } from "./members.js";
// packetsmith:end
import { asBigInt, asFloat32, asInt, asNumber, asWhole, type IntType, normalizeNumber } from "./numbers.js";
import { checkUnicode } from "./text.js";
// packetsmith:if datetime datetime_offset time
import { asDate, asOffsetDateTime, formatDatetime, formatTime, type OffsetDateTime, parseTime } from "./time.js";
// packetsmith:end
import { asBool, asBytes, asString, sortedKeys, toRecord } from "./values.js";

/** Controls, quotes, backslashes and surrogates. */
const NEEDS_CARE = /[^ !#-[\]-\ud7ff\ue000-\uffff]/;

function quote(text: string): string {
  return NEEDS_CARE.test(text) ? JSON.stringify(checkUnicode(text, "wrong_type")) : `"${text}"`;
}

/** Each method returns the JSON of a value, since joining strings is what engines do fastest. */
export class JsonWriter extends Bounded {
  open(count: number, limit: number): void {
    this.enter();
    atMost(count, limit);
  }

  /** Ends a packet, list or map. */
  close(json: string): string {
    this.leave();
    this.checkPacketSize(json.length);
    return json;
  }

  bool(value: boolean): string {
    return asBool(value) ? "true" : "false";
  }

  int(value: number, type: IntType): string {
    return `${asInt(value, type)}`;
  }

  // packetsmith:if plain_int
  plainInt(value: number, ownMin?: number, ownMax?: number): string {
    return `${this.checkPlainInt(asWhole(value), ownMin, ownMax)}`;
  }

  // packetsmith:end
  // packetsmith:if int64
  bigInt(value: bigint, signed: boolean): string {
    return `"${asBigInt(value, signed)}"`;
  }

  // packetsmith:end
  // packetsmith:if float32
  float32(value: number): string {
    return formatFloat32(asFloat32(value));
  }

  // packetsmith:end
  float64(value: number): string {
    return formatFloat64(asNumber(value));
  }

  string(value: string, capacity?: number, own?: number): string {
    return quote(this.checkString(asString(value), capacity, own));
  }

  // packetsmith:if bytes
  bytes(value: Uint8Array, capacity?: number, own?: number): string {
    this.checkBytesLength(asBytes(value).length, capacity, own);
    return `"${encodeBase64(value)}"`;
  }

  // packetsmith:end
  // packetsmith:if enum
  member<Name extends string>(value: Name, members: Members<Name>): string {
    return quote(members.check(value));
  }

  // packetsmith:end
  // packetsmith:if datetime datetime_offset time
  datetime(value: Date): string {
    return `"${formatDatetime(asDate(value))}"`;
  }

  offsetDatetime(value: OffsetDateTime): string {
    return `"${formatDatetime(asOffsetDateTime(value).instant, value.offsetMinutes)}"`;
  }

  time(value: string): string {
    return `"${formatTime(parseTime(value))}"`;
  }

  // packetsmith:end
  // packetsmith:if any
  any(value: unknown, embedded = false): string {
    if (value === null || typeof value === "boolean") return `${value}`;
    if (typeof value === "string") return this.string(value);
    if (typeof value === "bigint" || Number.isFinite(value)) return `${normalizeNumber(value as number | bigint)}`;
    if (typeof value === "number" || value instanceof Uint8Array) wrongType("a value that JSON can hold", value);
    if (Array.isArray(value)) {
      this.open(value.length, this.listLimit());
      return this.close(`[${Array.from(value, (item, index) => this.anyAt(index, item, embedded))}]`);
    }
    const entries = toRecord(value, embedded);
    const keys = sortedKeys(entries);
    this.open(keys.length, this.mapLimit());
    return this.close(`{${keys.map((key) => `${this.string(key)}:${this.anyAt(key, entries[key], embedded)}`)}}`);
  }

  private anyAt(key: string | number, value: unknown, embedded: boolean): string {
    try {
      return this.any(value, embedded);
    } catch (error) {
      throw inElement(error, key);
    }
  }
  // packetsmith:end
}
