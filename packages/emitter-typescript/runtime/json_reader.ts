// packetsmith:file json
// packetsmith:if bytes
import { decodeBase64 } from "./base64.js";
// packetsmith:end
import { fail, inElement, wrongType } from "./error.js";
import { JsonScanner, QUOTE } from "./json_scanner.js";
import { inRange, tooMany } from "./limits.js";
import { asBigInt, type Integer, type IntType, narrow, normalizeNumber, wholeFloat } from "./numbers.js";
import { setEntry } from "./values.js";

const [OPEN_LIST, CLOSE_LIST, OPEN_MAP, CLOSE_MAP] = [0x5b, 0x5d, 0x7b, 0x7d];
const [COMMA, COLON, TRUE, FALSE, NULL] = [0x2c, 0x3a, 0x74, 0x66, 0x6e];

/** The `open` and `next` methods return whether another element follows, and step over the end if none does. */
export class JsonReader extends JsonScanner {
  openPacket(): boolean {
    return this.open(OPEN_MAP, CLOSE_MAP, "an object");
  }

  openList(): boolean {
    return this.open(OPEN_LIST, CLOSE_LIST, "an array");
  }

  // packetsmith:if map
  openMap(): boolean {
    return this.peek() === OPEN_LIST
      ? this.openList() && fail("wrong_type", "an object", "an array")
      : this.openPacket();
  }

  // packetsmith:end
  nextItem(): boolean {
    return this.next(CLOSE_LIST);
  }

  nextEntry(): boolean {
    return this.next(CLOSE_MAP);
  }

  /** The path in the next packet's type field. */
  peekType(): string | undefined {
    const { at, lead, depth } = this;
    let type: string | undefined;
    for (let more = this.openPacket(); more; more = type === undefined && this.nextEntry()) type = this.typeIfNext();
    this.at = at;
    this.lead = lead;
    this.depth = depth;
    return type;
  }

  nil(): boolean {
    if (this.peek() !== NULL) return false;
    this.word("null");
    return true;
  }

  bool(): boolean {
    const first = this.peek();
    this.word(first === TRUE ? "true" : first === FALSE ? "false" : this.mismatch("a boolean"));
    return first === TRUE;
  }

  // packetsmith:if int64
  bigInt(signed: boolean): bigint {
    return asBigInt(this.isText() ? parseDecimal(this.text()) : BigInt(wholeFloat(Number(this.integer()))), signed);
  }

  // packetsmith:end
  float64(): number {
    if (!this.isText()) return this.finite("a number");
    const name = this.text();
    return ["NaN", "Infinity", "-Infinity"].includes(name) ? Number(name) : wrongType("a number", name);
  }

  // packetsmith:if bytes
  bytes(capacity?: number, own?: number): Uint8Array {
    return decodeBase64(this.text(), (length) => this.checkBytesLength(length, capacity, own));
  }

  // packetsmith:end
  // packetsmith:if map
  intKey(type: IntType): number {
    return inRange(narrow(parseDecimal(this.key())), type.min, type.max);
  }

  plainIntKey(ownMin?: number, ownMax?: number): number {
    return this.checkPlainInt(narrow(parseDecimal(this.key())), ownMin, ownMax);
  }

  bigIntKey(signed: boolean): bigint {
    return asBigInt(parseDecimal(this.key()), signed);
  }

  // packetsmith:end
  // packetsmith:if any
  any(): unknown {
    const first = this.peek();
    if (first === QUOTE) return this.string();
    if (first === OPEN_LIST) return this.anyList();
    if (first === OPEN_MAP) return this.anyMap();
    if (first === TRUE || first === FALSE) return this.bool();
    if (this.nil()) return null;
    const value = this.finite("a value");
    return normalizeNumber(this.isDigits && !Number.isSafeInteger(value) ? BigInt(this.numberText()) : value);
  }

  private anyList(): unknown[] {
    const items: unknown[] = [];
    const limit = this.listLimit();
    for (let more = this.openList(); more; more = this.nextItem()) {
      if (items.length >= limit) tooMany(limit + 1, limit);
      items.push(this.anyAt(items.length));
    }
    return items;
  }

  private anyMap(): Record<string, unknown> {
    const entries = {};
    const limit = this.mapLimit();
    for (let more = this.openPacket(), count = 0; more; more = this.nextEntry()) {
      if (++count > limit) tooMany(count, limit);
      const key = this.stringKey();
      setEntry(entries, key, this.anyAt(key));
    }
    return entries;
  }

  private anyAt(key: string | number): unknown {
    try {
      return this.any();
    } catch (error) {
      throw inElement(error, key);
    }
  }

  // packetsmith:end
  skip(): void {
    const first = this.peek();
    if (first === OPEN_MAP) {
      for (let more = this.openPacket(); more; more = this.nextEntry()) {
        this.key();
        this.skip();
      }
    } else if (first === OPEN_LIST) {
      for (let more = this.openList(); more; more = this.nextItem()) this.skip();
    } else if (first === QUOTE) this.scanString();
    else if (first === TRUE || first === FALSE) this.bool();
    else if (this.isNumber()) this.scanNumber();
    else if (!this.nil()) this.unexpected("a value");
  }

  protected integer(): Integer {
    const value = this.finite("an integer");
    return (value | 0) === value ? value | 0 : wholeFloat(value);
  }

  protected isText(): boolean {
    return this.peek() === QUOTE;
  }

  protected text(): string {
    return this.isText() ? this.scanString() : this.mismatch("a string");
  }

  protected key(): string {
    const key = this.isText() ? this.scanString() : this.unexpected("a key");
    return this.eat(COLON) ? key : this.unexpected('":"');
  }

  private finite(expected: string): number {
    const value = this.isNumber() ? this.scanNumber() : this.mismatch(expected);
    return Number.isFinite(value) ? value : fail("out_of_range", "a number that a double can hold", "a larger one");
  }

  private open(opener: number, closer: number, expected: string): boolean {
    if (!this.eat(opener)) this.mismatch(expected);
    this.enter();
    if (!this.eat(closer)) return true;
    this.leave();
    return false;
  }

  private next(closer: number): boolean {
    if (this.eat(COMMA)) return true;
    if (!this.eat(closer)) this.unexpected(`"," or "${String.fromCharCode(closer)}"`);
    this.leave();
    return false;
  }

  /** A value that is broken as well is reported as that. */
  private mismatch(expected: string): never {
    const start = this.at - this.lead;
    this.skip();
    return fail("wrong_type", expected, this.source.slice(start, Math.min(this.at - this.lead, start + 40)));
  }
}

// packetsmith:if int64 map
/** Past 21 digits every type has overflowed, and parsing a megabyte of them would be slow. */
function parseDecimal(text: string): bigint {
  return /^(0|-?[1-9]\d*)$/.test(text) ? BigInt(text.slice(0, 22)) : wrongType("a decimal integer", text);
}
// packetsmith:end
