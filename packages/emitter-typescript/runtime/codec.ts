// packetsmith:if binary
import type { LayoutCodec } from "./binary.js";
// packetsmith:end
// packetsmith:if checksums
import type { Checksum } from "./checksums.js";
// packetsmith:end
import { describe, fail } from "./error.js";
// packetsmith:if frames
import type { VerifyMode } from "./frames.js";
// packetsmith:end
// packetsmith:if json
import type { JsonReader } from "./json_reader.js";
import type { JsonWriter } from "./json_writer.js";
// packetsmith:end
import type { SecurityLimits } from "./limits.js";
// packetsmith:if msgpack
import type { MsgPackReader } from "./msgpack_reader.js";
import type { MsgPackWriter } from "./msgpack_writer.js";
// packetsmith:end
import type { Validator } from "./validator.js";

export type Layout = "packed" | "aligned4" | "aligned8" | "tlv";
export type Format = Layout | "msgpack" | "json";

export interface WriteOptions {
  /** Skips validation rules, but never types, ranges or limits. */
  readonly unchecked?: boolean;
}

export interface BufferOptions extends WriteOptions {
  /** Where to put the bytes. The result is then a view of its start. It is untouched if the write fails. */
  readonly into?: Uint8Array;
}

export interface ReadOptions {
  /** Skips validation rules and payload checksums, but never types, ranges or limits. */
  readonly unchecked?: boolean;
  readonly limits?: SecurityLimits;
}

/** What a packet's constructor takes: any of its fields. An optional one may be null. */
export type Init<Packet> = {
  [Key in keyof Packet as Packet[Key] extends (...args: never) => unknown ? never : Key]?:
    | Packet[Key]
    | (undefined extends Packet[Key] ? null : never)
    | undefined;
};

/** The fields of a packet while it is read. */
export type Draft<Packet> = { [Key in keyof Packet]: Packet[Key] | undefined };

/** The generated functions of one packet, for the formats in which it travels alone. */
export interface Codec<Packet> {
  readonly type: string;
  readonly id: number;
  /** Absent when no rule applies to the packet. */
  check?(packet: Packet, validator: Validator): void;
  // packetsmith:if json
  readonly json?: { write(w: JsonWriter, packet: Packet, tagged: boolean): string; read(r: JsonReader): Packet };
  // packetsmith:end
  // packetsmith:if msgpack
  readonly msgpack?: { write(w: MsgPackWriter, packet: Packet, tagged: boolean): void; read(r: MsgPackReader): Packet };
  // packetsmith:end
  // packetsmith:if binary
  readonly layouts?: { readonly [Name in Layout]?: LayoutCodec<Packet> };
  // packetsmith:end
  // packetsmith:if checksums
  readonly binaryChecksum?: Checksum;
  // packetsmith:end
  // packetsmith:if frames
  readonly frames?: { readonly checksum: Checksum; readonly verify: VerifyMode };
  // packetsmith:end
}

/** The packets that a dispatching reader chooses from. */
export class Registry<Packet> {
  readonly codecs: readonly Codec<Packet>[];
  private readonly byKey = new Map<unknown, Codec<Packet>>();

  /** They come as arguments, because the compiler gives up on the type of a long array of them. */
  constructor(...codecs: readonly Codec<Packet>[]) {
    this.codecs = codecs;
    for (const codec of codecs) this.byKey.set(codec.type, codec).set(codec.id, codec);
  }

  find(typeOrId: string | number | undefined): Codec<Packet> {
    return this.byKey.get(typeOrId) ?? wrongPacket("a known packet", typeOrId);
  }
}

/** What a read expects: one packet, or any of several. */
export type Source<Packet> = Codec<Packet> | Registry<Packet>;

export function wrongPacket(expected: string, found: unknown): never {
  return fail("wrong_packet", expected, found === undefined ? "no path" : describe(found));
}

export function formatIsOff(format: unknown): never {
  return fail("wrong_format", "a format that is on", format);
}
