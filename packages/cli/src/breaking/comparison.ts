import {
  describeType,
  type Enum,
  evaluate,
  type Field,
  type Format,
  isCollection,
  isLayout,
  isStaticLayout,
  type Packet,
  packetsOf,
  type Schema,
  type Type,
  type UnionType,
  zeroValue,
} from "@packetsmith/core";
import { counterpartsIn, matchFields } from "./counterparts.js";
import { spellsAlike, staticShape } from "./encodings.js";
import { compareMembers } from "./enums.js";
import type { Report } from "./findings.js";
import { enumsIn, signatureOf } from "./signatures.js";
import { findRefusal } from "./values.js";

interface Pair {
  readonly written: Packet;
  readonly read: Packet;
}

/** Follows what one schema writes in a format into the other's reader, and reports what is refused or misread. */
export class Comparison {
  private readonly pairs: Pair[] = [];
  private readonly paired = new Map<Packet, Set<Packet>>();
  /** The reader's enums that take some member under another name, such as their fallback's. */
  private readonly blurred = new Set<Enum>();

  constructor(
    private readonly writer: Schema,
    private readonly reader: Schema,
    private readonly format: Format,
    private readonly report: Report,
  ) {}

  /** Adds a packet that says which it is: one that travels alone, or a union's member. */
  addRoot(written: Packet, read: Packet): void {
    const { writer, reader, report } = this;
    const key = isLayout(this.format) ? "id" : "path";
    if (written[key] !== read[key]) {
      report("identity", written.path, `the packet's ${key} is written as ${written[key]} and read as ${read[key]}`);
    }
    if (key === "path" && writer.typeField !== reader.typeField) {
      report("identity", "config.global", "the type field changes");
    }
    this.add(written, read);
  }

  private add(written: Packet, read: Packet): void {
    const partners = this.paired.get(written) ?? new Set();
    if (!partners.has(read)) this.pairs.push({ written, read });
    this.paired.set(written, partners.add(read));
  }

  /** Compares the packets added, and those inside them. Rules come last, because they may read any nested enum. */
  run(): void {
    const matched = new Map<Pair, ReadonlyMap<Field, Field>>();
    for (const pair of this.pairs) if (this.compareLayouts(pair)) matched.set(pair, this.compareFields(pair));
    for (const [pair, sources] of matched) this.compareRules(pair, sources);
  }

  private compareLayouts({ written, read }: Pair): boolean {
    const { format } = this;
    if (!isStaticLayout(format) || staticShape(written, format) === staticShape(read, format)) return true;
    this.report("layout", written.path, "the static layout changes");
    return false;
  }

  private compareFields({ written, read }: Pair): ReadonlyMap<Field, Field> {
    const pathOf = ({ name }: Field) => `${written.path}.${name}`;
    const { sources, unknown } = matchFields(written, read, this.format, this.report);
    for (const [field, source] of sources) this.compareValues(source.type, field.type, pathOf(source));
    for (const field of this.reader.rejectUnknownFields ? unknown : []) {
      this.report("unknown-field", pathOf(field), "the reader rejects unknown fields");
    }
    for (const field of read.fields) this.comparePresence(sources.get(field), field, pathOf(field));
    return sources;
  }

  private comparePresence(source: Field | undefined, { presence, type }: Field, path: string): void {
    const isAlwaysSet = source !== undefined && source.presence !== "optional";
    const isOmittedWhenEmpty = this.format === "tlv" && isCollection(type);
    if (presence === "optional") {
      if (isAlwaysSet && isOmittedWhenEmpty && admitsZero(source.type)) {
        this.report("presence", path, "an empty one is left out, and is then read as unset");
      }
    } else if (!isAlwaysSet) {
      if (presence === "required" && !isOmittedWhenEmpty) {
        this.report("required", path, "the reader requires it, and the writer may leave it out");
      } else if (!admitsZero(type)) {
        this.report("required", path, "the writer may leave it out, and its zero value breaks a rule");
      }
    }
  }

  /** A rule is safe if the writer has enforced the same one on the same values. */
  private compareRules({ written, read }: Pair, sources: ReadonlyMap<Field, Field>): void {
    const enforced = new Set(written.rules.map(({ failsWhen }) => signatureOf(failsWhen)));
    for (const { rule, failsWhen } of read.rules) {
      const [guard] = failsWhen.kind === "set" ? failsWhen.path : [];
      const isNeverTriggered = guard !== undefined && !sources.has(guard);
      if (isNeverTriggered) continue;
      const blurred = enumsIn(failsWhen).find((each) => this.blurred.has(each));
      if (!enforced.has(signatureOf(failsWhen, sources))) {
        this.report("tightened", written.path, `the reader's rule "${rule}" is not one that the writer enforces`);
      } else if (blurred) {
        this.report("enum", written.path, `the rule "${rule}" sees a member of ${blurred.name} under another name`);
      }
    }
  }

  private compareValues(written: Type, read: Type, path: string): void {
    const { writer, reader, format, report } = this;
    if (!spellsAlike(written, read, format, writer.limits)) {
      report("retyped", path, `it is written as ${describeType(written)} and read as ${describeType(read)}`);
      return;
    }
    const refusal = findRefusal({ type: written, limits: writer.limits }, { type: read, limits: reader.limits });
    if (refusal) report("tightened", path, refusal);

    if (written.kind === "enum" && read.kind === "enum") {
      if (!compareMembers(written, read, format, path, report)) this.blurred.add(read.enum);
    } else if (isCollection(written) && isCollection(read)) {
      if (written.kind === "map" && read.kind === "map") this.compareValues(written.key, read.key, `${path}[key]`);
      this.compareValues(written.item, read.item, `${path}[]`);
      if (this.mayRepeat(read.item) && read.checks.some(({ rule }) => rule === "unique")) {
        report("enum", path, 'a member that is read as the fallback may break "unique"');
      }
    } else if (written.kind === "packet" && read.kind === "packet") {
      this.add(written.packet, read.packet);
    } else if (written.kind === "union") {
      this.compareUnions(written, read, path);
    }
  }

  private mayRepeat(item: Type): boolean {
    return item.kind === "enum" && item.enum.fallback !== undefined && this.blurred.has(item.enum);
  }

  private compareUnions(written: UnionType, read: Type, path: string): void {
    const counterpartOf = counterpartsIn(packetsOf(read));
    for (const member of written.union.members) {
      const match = counterpartOf(member);
      if (match) this.addRoot(member, match);
      else this.report("union", path, `the reader's union has no ${member.name}`);
    }
  }
}

function admitsZero(type: Type): boolean {
  return !type.checks.some(({ failsWhen }) => evaluate(failsWhen, zeroValue(type)));
}
