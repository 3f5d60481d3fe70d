import {
  CHECKSUMS,
  ERROR_CODES,
  evaluate,
  type Format,
  isLayout,
  littleEndian,
  MAX_SAFE_INT,
  type Packet,
  type PacketValue,
  type Schema,
  type Type,
  type Value,
} from "@packetsmith/core";
import fc from "fast-check";
import { type Encoding, type Request, toHex } from "../protocol.js";
import { attempt, read, referenceReply, write } from "../reference.js";
import type { Case } from "../suite.js";
import { byteMutations, treeMutations } from "./mutations.js";
import { ValueMaker } from "./values.js";

export interface CaseOptions {
  readonly seed: number;
  /** About how many to make. Every packet gets at least a few. */
  readonly count: number;
}

/** Valid packets, packets just past a rule's bound, and spoiled encodings. The reference codec says what each must give. */
export function generateCases(schema: Schema, { seed, count }: CaseOptions): Case[] {
  const packets = schema.packets.filter(({ formats }) => formats.size > 0);
  const maker = new CaseMaker(schema, seed);
  const rounds = Math.ceil(count / packets.length / CASES_PER_ROUND);
  const cases = packets.flatMap((packet) =>
    Array.from({ length: rounds }, (_, round) => maker.round(packet, round)).flat(),
  );
  return cases.map((each, index) => ({ ...each, name: `${each.name} #${index}` }));
}

const CASES_PER_ROUND = 8;
const TLV_BODY_START = 10;

class CaseMaker {
  private readonly values: ValueMaker;

  constructor(
    private readonly schema: Schema,
    private seed: number,
  ) {
    this.values = new ValueMaker(schema.limits);
  }

  private draw<Drawn>(arbitrary: fc.Arbitrary<Drawn>): Drawn {
    this.seed = (Math.imul(this.seed, 1_664_525) + 1_013_904_223) | 0;
    return fc.sample(arbitrary, { seed: this.seed, numRuns: 1, unbiased: true })[0] as Drawn;
  }

  round(packet: Packet, round: number): Case[] {
    const formats = [...packet.formats];
    const formatAt = (step: number) => formats[(round + step) % formats.length] as Format;
    const value = this.soundValue(packet);
    return [
      ...[0, 1].flatMap((step) => this.relay("sound", value, formatAt(step))),
      ...[0, 1].flatMap((step) => this.relay("at a bound", this.strained(value, 2 * round + step), formatAt(step))),
      ...[0, 1, 2, 3].flatMap((step) => this.spoiled(value, formatAt(step), step % 2 === round % 3)),
    ];
  }

  /** Cross-field rules are met by trying again. */
  private soundValue(packet: Packet): PacketValue {
    const [format = "json"] = packet.formats;
    let value = this.draw(this.values.packet(packet));
    for (let tries = 0; tries < 20 && !attempt(() => write(this.schema, value, plain(format))); tries++) {
      value = this.draw(this.values.packet(packet));
    }
    return value;
  }

  /** Gives each field in turn a value from around its bounds, on whichever side. */
  private strained({ packet, fields }: PacketValue, turn: number): PacketValue {
    const ruled = packet.fields.filter(({ type }) => type.checks.length > 0);
    const candidates = ruled.length > 0 && turn % 3 > 0 ? ruled : packet.fields;
    const field = candidates[turn % Math.max(candidates.length, 1)];
    if (!field) return { packet, fields };
    const tries = Array.from({ length: 6 }, () => this.draw(this.values.candidate(field.type)));
    const breaking = tries.find((item) => field.type.checks.some(({ failsWhen }) => evaluate(failsWhen, item)));
    return { packet, fields: new Map(fields).set(field.name, breaking ?? tries[0] ?? null) };
  }

  private encoding(packet: Packet, format: Format): Encoding {
    const frame = packet.frames && this.draw(fc.nat(4)) === 0;
    const checksum = frame || isLayout(format) ? this.draw(fc.constantFrom(...CHECKSUMS)) : "none";
    return { format, frame, checksum, unchecked: false };
  }

  private relay(name: string, value: PacketValue, format: Format): Case[] {
    const input = this.encoding(value.packet, format);
    const bytes = attempt(() => write(this.schema, value, { ...input, unchecked: true }));
    return bytes ? this.expect(name, value.packet, input, bytes) : [];
  }

  private spoiled(value: PacketValue, format: Format, byBytes: boolean): Case[] {
    const input = plain(format);
    const valid = attempt(() => write(this.schema, value, input));
    if (!valid) return [];
    if (!isLayout(format) && !byBytes)
      return this.expect("changed", value.packet, input, this.draw(treeMutations(format, valid)));
    const bytes = this.draw(byteMutations(valid, format === "tlv" ? TLV_BODY_START : isLayout(format) ? 6 : 20));
    // With its length mended, a tlv body gets read.
    if (format === "tlv" && bytes.length >= TLV_BODY_START)
      bytes.set(littleEndian(bytes.length - TLV_BODY_START, 4), 6);
    return this.expect("spoiled", value.packet, input, bytes);
  }

  private expect(name: string, packet: Packet, input: Encoding, bytes: Uint8Array): Case[] {
    const unchecked = this.draw(fc.nat(7)) === 0;
    const dispatch = this.draw(fc.nat(3)) === 0;
    const output = { ...this.encoding(packet, this.draw(fc.constantFrom(...packet.formats))), unchecked };
    const request: Request = {
      verb: "relay",
      packet: dispatch ? undefined : packet,
      input: { ...input, unchecked },
      output,
      bytes,
    };
    const decoded = attempt(() => read(this.schema, { ...request, input: { ...input, unchecked: true } }));
    if (decoded && holdsUnsafeInt({ kind: "packet", checks: [], packet: decoded.packet }, decoded)) return [];

    const side = ({ format, checksum, frame }: Encoding, content?: Uint8Array) => ({
      format,
      checksum,
      frame,
      hex: content && toHex(content),
    });
    const base = {
      name: `${packet.name} ${name}`,
      packet: request.packet?.path,
      input: side(input, bytes),
      unchecked: unchecked ? ("both" as const) : undefined,
    };
    const reply = referenceReply(this.schema, request);
    if (reply.kind === "ok") return [{ ...base, output: side(output, reply.bytes) }];
    if (reply.kind !== "error") return [];
    // The order of broken rules is fixed. Of other faults, any one may be reported.
    const exact = reply.code === "invalid" && decoded;
    const error = exact ? { code: "invalid" as const, path: reply.path, rule: reply.rule } : { code: [...ERROR_CODES] };
    return [{ ...base, error, output: reply.stage === "write" ? side(output) : undefined }];
  }
}

const plain = (format: Format): Encoding => ({ format, checksum: "none", frame: false, unchecked: false });

/** A schema may let an `int` pass 2^53, where targets are allowed to differ. */
function holdsUnsafeInt(type: Type, value: Value | undefined): boolean {
  if (value === undefined) return false;
  if (type.kind === "int")
    return type.name === "int" && ((value as bigint) > MAX_SAFE_INT || (value as bigint) < -MAX_SAFE_INT);
  if (type.kind === "list") return (value as Value[]).some((item) => holdsUnsafeInt(type.item, item));
  if (type.kind === "map")
    return [...(value as Map<Value, Value>)].some(
      ([key, item]) => holdsUnsafeInt(type.key, key) || holdsUnsafeInt(type.item, item),
    );
  if (type.kind !== "packet" && type.kind !== "union") return false;
  const { packet, fields } = value as PacketValue;
  return packet.fields.some((field) => holdsUnsafeInt(field.type, fields.get(field.name)));
}
