import { PacketError } from "./error.js";

/** Reads a stretch of the input. Offsets count from the input's first byte. */
export class Cursor {
  constructor(
    readonly bytes: Uint8Array,
    public offset = 0,
    readonly end: number = bytes.length,
  ) {}

  get remaining(): number {
    return this.end - this.offset;
  }

  malformed(detail: string, offset: number = this.offset): PacketError {
    return new PacketError("malformed", { path: "", offset }, detail);
  }

  take(length: number): Uint8Array {
    if (length > this.remaining) throw this.malformed(`expected ${length} more bytes, found ${this.remaining}`);
    this.offset += length;
    return this.bytes.subarray(this.offset - length, this.offset);
  }

  byte(): number {
    return this.take(1)[0] ?? 0;
  }

  /** The next `length` bytes as a stretch of their own. */
  slice(length: number): Cursor {
    this.take(length);
    return new Cursor(this.bytes, this.offset - length, this.offset);
  }

  bigEndian(size: number): bigint {
    return this.take(size).reduce((sum, byte) => (sum << 8n) | BigInt(byte), 0n);
  }

  littleEndian(size: number): bigint {
    return this.take(size).reduceRight((sum, byte) => (sum << 8n) | BigInt(byte), 0n);
  }

  expectEnd(): void {
    if (this.remaining > 0) throw this.malformed(`expected the end, found ${this.remaining} more bytes`);
  }
}
