import {
  describeType,
  type EnumType,
  evaluate,
  type Field,
  type Format,
  isCollection,
  isLayout,
  isStaticLayout,
  type Packet,
  packetsOf,
  planStatic,
  type Schema,
  type Type,
  zeroValue,
} from "@packetsmith/core";
import type { Direction } from "./compare.js";
import { spellsAlike, staticShape } from "./encodings.js";
import type { SourceFinding } from "./source.js";
import { findRefusal, signatureOf } from "./values.js";

/** Why one side cannot read all that the other writes in a format. */
export function findObstacles(
  before: Schema,
  after: Schema,
  direction: Direction,
  channel: Format | "frames",
): SourceFinding[] {
  const backward = direction === "newReadsOld";
  const [writer, reader] = backward ? [before, after] : [after, before];
  const isOn = (packet: Packet) => (channel === "frames" ? packet.frames : packet.formats.has(channel));
  const comparison = new Comparison(writer, reader, channel === "frames" ? "json" : channel);
  for (const written of writer.packets.filter(isOn)) {
    const read = comparison.counterpart(written, reader.packets);
    // Old code is not expected to know a new packet or format.
    if (!read || !isOn(read)) {
      if (backward)
        comparison.report(
          read ? "format-off" : "removed",
          written.path,
          read ? "the format is turned off" : "the packet is removed",
        );
    } else if (channel !== "frames") {
      comparison.root(written, read);
    } else if (written.frameChecksum === "none" && read.verify === "always") {
      comparison.report("checksum", written.path, "frames are written without a checksum, and the reader demands one");
    }
  }
  return comparison.findings;
}

class Comparison {
  readonly findings: SourceFinding[] = [];
  private readonly visited = new Map<Packet, Set<Packet>>();
  private readonly byId: boolean;

  constructor(
    private readonly writer: Schema,
    private readonly reader: Schema,
    private readonly format: Format,
  ) {
    this.byId = isLayout(format);
  }

  report(code: string, path: string, message: string): void {
    this.findings.push({ code, path, message });
  }

  /** The packet that this one has become, or was. */
  counterpart(packet: Packet, candidates: readonly Packet[]): Packet | undefined {
    return candidates.find(({ path }) => path === packet.path) ?? candidates.find(({ id }) => id === packet.id);
  }

  root(written: Packet, read: Packet): void {
    const { writer, reader, format } = this;
    this.identity(written, read);
    if (this.byId && written.binaryChecksum !== read.binaryChecksum) {
      this.report(
        "checksum",
        written.path,
        `the checksum is written as ${written.binaryChecksum} and read as ${read.binaryChecksum}`,
      );
    }
    for (const [limit, key] of [
      ["maxDepth", "max_depth"],
      ["maxPacketBytes", "max_packet_bytes"],
    ] as const) {
      if (reader.limits[limit] < writer.limits[limit])
        this.report("tightened", "config.validation", `the reader's ${key} is lower`);
    }
    if (
      isStaticLayout(format) &&
      staticShape(planStatic(written, format).body) !== staticShape(planStatic(read, format).body)
    ) {
      this.report("layout", written.path, "the static layout changes");
    } else {
      this.packet(written, read);
    }
  }

  private identity(written: Packet, read: Packet): void {
    const [noun, from, to] = this.byId ? ["id", written.id, read.id] : ["path", written.path, read.path];
    if (from !== to)
      this.report("identity", written.path, `the packet's ${noun} is written as ${from} and read as ${to}`);
    if (!this.byId && this.writer.typeField !== this.reader.typeField)
      this.report("identity", "config.global", "the type field changes");
  }

  private packet(written: Packet, read: Packet): void {
    const seen = this.visited.get(written) ?? new Set();
    if (seen.has(read)) return;
    this.visited.set(written, seen.add(read));

    const sources = new Map<Field, Field>();
    for (const [index, field] of written.fields.entries()) {
      const path = `${written.path}.${field.name}`;
      const target = this.receiver(field, index, read);
      const meant = read.fields.find(({ name }) => name === field.name) ?? renamed(field, written, read);
      if (meant && meant !== target) {
        this.report(
          this.byId ? "shifted" : "renamed",
          path,
          this.byId
            ? `the field moves, so ${target ? `it is read as "${target.name}"` : "its value is lost"}`
            : `the reader calls it "${meant.name}" and has no alias, so its value is lost`,
        );
      } else if (target && target.name !== field.name && written.fields.some(({ name }) => name === target.name)) {
        this.report("reused", path, `its ${this.byId ? "id" : "key"} is read as "${target.name}"`);
      } else if (target) {
        sources.set(target, field);
        this.value(field.type, target.type, path);
      } else if (this.reader.rejectUnknownFields) {
        this.report("unknown-field", path, "the reader rejects unknown fields");
      }
    }
    for (const field of read.fields) this.presence(sources.get(field), field, `${written.path}.${field.name}`);
    this.rules(written, read, sources);
  }

  /** The field that a reader puts this one's value in. */
  private receiver(field: Field, index: number, read: Packet): Field | undefined {
    if (isStaticLayout(this.format)) return read.fields[index];
    return read.fields.find((each) => (this.byId ? each.id === field.id : each.readKeys.includes(field.name)));
  }

  private presence(source: Field | undefined, { presence, type }: Field, path: string): void {
    if (presence === "optional" || (source && source.presence !== "optional")) return;
    const takesZero = presence === "defaulted" || (this.format === "tlv" && isCollection(type));
    if (!takesZero) this.report("required", path, "the reader requires it, and the writer may leave it out");
    else if (type.checks.some(({ failsWhen }) => evaluate(failsWhen, zeroValue(type))))
      this.report("required", path, "the writer may leave it out, and its zero value breaks a rule");
  }

  /** A rule is safe if the writer has enforced the same one on the same values. */
  private rules(written: Packet, read: Packet, sources: ReadonlyMap<Field, Field>): void {
    const enforced = new Set(written.rules.map(({ failsWhen }) => signatureOf(failsWhen)));
    for (const { rule, failsWhen } of read.rules) {
      if (enforced.has(signatureOf(failsWhen, sources))) continue;
      const [guard] = failsWhen.kind === "set" ? failsWhen.path : [];
      if (guard && !sources.has(guard)) continue;
      this.report("tightened", written.path, `the reader's rule "${rule}" is not one that the writer enforces`);
    }
  }

  private value(written: Type, read: Type, path: string): void {
    if (!spellsAlike(written, read, this.format, this.writer.limits)) {
      this.report("retyped", path, `it is written as ${describeType(written)} and read as ${describeType(read)}`);
      return;
    }
    const refusal = findRefusal(
      { type: written, limits: this.writer.limits },
      { type: read, limits: this.reader.limits },
    );
    if (refusal) this.report("tightened", path, refusal);
    if (written.kind === "enum" && read.kind === "enum") this.members(written, read, path);
    if (written.kind === "map" && read.kind === "map") this.value(written.key, read.key, `${path}[key]`);
    if (isCollection(written) && isCollection(read)) this.value(written.item, read.item, `${path}[]`);
    if (written.kind === "packet" && read.kind === "packet") this.packet(written.packet, read.packet);
    if (written.kind !== "union") return;
    for (const member of written.union.members) {
      const match = this.counterpart(member, packetsOf(read));
      if (!match) this.report("union", path, `the reader's union has no ${member.name}`);
      else this.identity(member, match);
      if (match) this.packet(member, match);
    }
  }

  private members(written: EnumType, read: EnumType, path: string): void {
    const passes = ({ checks }: EnumType, name: string) => !checks.some(({ failsWhen }) => evaluate(failsWhen, name));
    const byName = new Map(read.enum.members.map((member) => [member.name, member]));
    const byValue = new Map(read.enum.members.map((member) => [member.value, member]));
    const writtenNames = new Set(written.enum.members.map(({ name }) => name));
    for (const { name, value } of written.enum.members.filter((member) => passes(written, member.name))) {
      const match = this.byId ? byValue.get(value) : byName.get(name);
      const result = match ?? read.enum.fallback;
      if (!result) this.report("enum", path, `the reader's ${read.enum.name} has no "${name}", and no fallback`);
      else if (result.name !== name && (byName.has(name) || (match && writtenNames.has(match.name))))
        this.report("enum", path, `"${name}" is read as "${result.name}"`);
      else if (!passes(read, result.name)) this.report("tightened", path, `the reader refuses "${name}"`);
    }
  }
}

/** A field with the same id and type, whose name the other side lacks, is taken to be the same field. */
function renamed(field: Field, written: Packet, read: Packet): Field | undefined {
  const isNew = ({ name }: Field) => !written.fields.some((each) => each.name === name);
  const alias = read.fields.find(
    (each) => isNew(each) && (each.readKeys.includes(field.name) || field.readKeys.includes(each.name)),
  );
  return (
    alias ??
    read.fields.find(
      (each) => isNew(each) && each.id === field.id && describeType(each.type) === describeType(field.type),
    )
  );
}
