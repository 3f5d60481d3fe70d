// packetsmith:file json
import { SCRATCH } from "./byte_reader.js";
import { fail } from "./error.js";
import { KeyedReader } from "./keyed_reader.js";
import { checkUnicode, decodeUtf8, encoder } from "./text.js";
import { asString } from "./values.js";

export const QUOTE = 0x22;
const BACKSLASH = 0x5c;
const MINUS = 0x2d;
const ZERO = 0x30;
export const END = -1;

/** Each is exact as a double. */
export const POWERS_OF_TEN = Array.from({ length: 16 }, (_, exponent) => Number(`1e${exponent}`));

/**
 * JSON's tokens. `JSON.parse` will not do, since it rounds integers and hides repeated keys. The text is scanned as
 * UTF-8, which can be read a word at a time, and strings are then cut from the text itself.
 */
export abstract class JsonScanner extends KeyedReader {
  protected source = "";
  /** How far the byte offset is ahead of the offset in `source`. */
  protected lead = 0;
  /** Of the last number: where its text starts, and whether it is digits alone. */
  protected numberStart = 0;
  protected isDigits = false;

  loadText(json: string | Uint8Array): this {
    if (json instanceof Uint8Array) {
      this.load(json).source = decodeUtf8(json);
    } else {
      this.checkPacketSize(asString(json).length);
      if (json.length * 3 > SCRATCH.length) this.load(encoder.encode(json));
      else this.end = encoder.encodeInto(json, SCRATCH).written;
      this.checkPacketSize(this.end);
      this.source = this.end === json.length ? json : checkUnicode(json, "malformed");
    }
    if (this.source.charCodeAt(0) === 0xfeff) [this.at, this.lead] = [3, 2];
    return this;
  }

  protected override release(): void {
    super.release();
    this.source = "";
    this.lead = 0;
  }

  override expectEnd(): void {
    this.peek();
    super.expectEnd();
  }

  private byteAt(at: number): number {
    return at < this.end ? this.view.getUint8(at) : END;
  }

  /** Steps over white space, and returns the next byte. */
  protected peek(): number {
    let byte = this.byteAt(this.at);
    while (byte <= 0x20 && (byte === 0x20 || byte === 0x0a || byte === 0x0d || byte === 0x09))
      byte = this.byteAt(++this.at);
    return byte;
  }

  protected eat(byte: number): boolean {
    if (this.peek() !== byte) return false;
    this.at++;
    return true;
  }

  /** Steps over `true`, `false` or `null`, whose first letter is next. */
  protected word(word: string): void {
    for (let index = 1; index < word.length; index++)
      if (this.byteAt(this.at + index) !== word.charCodeAt(index)) this.unexpected(word);
    this.at += word.length;
  }

  protected unexpected(expected: string): never {
    const found = this.at < this.end ? JSON.stringify(this.source[this.at - this.lead]) : "the end";
    return fail("malformed", expected, `${found} at offset ${this.at}`);
  }

  /** Reads the string whose opening quote is next. */
  protected scanString(): string {
    const { view, end } = this;
    const first = this.at - this.lead;
    let escaped = false;
    for (let at = this.at + 1; at < end; at++) {
      while (at + 4 < end && isPlain(view.getInt32(at, true))) at += 4;
      const byte = view.getUint8(at);
      if (byte === QUOTE) {
        const last = at - this.lead;
        this.at = at + 1;
        return escaped ? unescaped(this.source.slice(first, last + 1)) : this.source.slice(first + 1, last);
      }
      if (byte >= 0x80) this.lead += byte < 0xc0 ? 1 : byte >= 0xf0 ? -1 : 0;
      else if (byte < 0x20) break;
      else if (byte === BACKSLASH) {
        escaped = true;
        at++;
      }
    }
    return fail("malformed", "a closed string with no control character", `another at offset ${this.at}`);
  }

  protected isNumber(): boolean {
    const byte = this.peek();
    return byte === MINUS || isDigit(byte);
  }

  /** Reads the number that is next as the nearest double, which is an infinity if it overflows. */
  protected scanNumber(): number {
    const start = this.at;
    const negative = this.byteAt(start) === MINUS;
    const first = negative ? start + 1 : start;
    let at = first;
    let byte = this.byteAt(at);
    let digits = 0;
    for (; isDigit(byte); byte = this.byteAt(++at)) digits = digits * 10 + (byte - ZERO);
    const wholeEnd = at;
    let sound = at > first && (at === first + 1 || this.byteAt(first) !== ZERO);
    if (byte === 0x2e) {
      for (byte = this.byteAt(++at); isDigit(byte); byte = this.byteAt(++at)) digits = digits * 10 + (byte - ZERO);
      sound &&= at > wholeEnd + 1;
    }
    // Up to 15 digits are exact, and so is their power of ten, so one division rounds correctly.
    let exact = at - first <= 15;
    const scale = at === wholeEnd ? 1 : (POWERS_OF_TEN[at - wholeEnd - 1] ?? 1);
    if ((byte | 0x20) === 0x65) {
      byte = this.byteAt(++at);
      if (byte === MINUS || byte === 0x2b) at++;
      sound &&= isDigit(this.byteAt(at));
      while (isDigit(this.byteAt(at))) at++;
      exact = false;
    }
    if (!sound) this.unexpected("a number");
    this.at = at;
    this.numberStart = start;
    this.isDigits = at === wholeEnd;
    if (!exact) return Number(this.numberText());
    const size = scale === 1 ? digits : digits / scale;
    return negative ? -size : size;
  }

  protected numberText(): string {
    return this.source.slice(this.numberStart - this.lead, this.at - this.lead);
  }
}

function isDigit(byte: number): boolean {
  return byte >= ZERO && byte <= ZERO + 9;
}

/** Whether four bytes are all ASCII, and none is a control, a quote or a backslash. */
function isPlain(word: number): boolean {
  const stops = (word - 0x20202020) | ((word ^ 0x22222222) - 0x01010101) | ((word ^ 0x5c5c5c5c) - 0x01010101);
  return ((stops | word) & 0x80808080) === 0;
}

function unescaped(literal: string): string {
  let text: string;
  try {
    text = JSON.parse(literal);
  } catch {
    fail("malformed", "valid escapes", literal.slice(0, 40));
  }
  return checkUnicode(text, "malformed");
}
