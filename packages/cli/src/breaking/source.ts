import { type Declaration, describeType, type Field, type Named, type Packet, type Schema } from "@packetsmith/core";

export interface SourceFinding {
  /** Stable, so that tools can match on it. */
  readonly code: string;
  /** A packet's path and then a field's, or an enum's or union's name. */
  readonly path: string;
  readonly message: string;
}

const declarationsOf = (schema: Schema): Declaration[] => [...schema.packets, ...schema.enums, ...schema.unions];

/** What stops compiling, or starts failing, in code that was written against the old schema. */
export function compareSource(before: Schema, after: Schema): { breaks: SourceFinding[]; cautions: SourceFinding[] } {
  const breaks: SourceFinding[] = [];
  const cautions: SourceFinding[] = [];
  const report = (code: string, path: string, message: string) => breaks.push({ code, path, message });

  /** Pairs what code knows by the same name, and reports the rest. */
  function pair<Each extends Named>(
    old: readonly Each[],
    current: readonly Each[],
    noun: string,
    pathOf: (each: Each) => string,
  ) {
    const byName = new Map(current.map((each) => [each.codeName, each]));
    const pairs = old.flatMap((each): [Each, Each][] => {
      const match = byName.get(each.codeName);
      if (!match) report("removed", pathOf(each), `the ${noun} is removed or renamed`);
      return match ? [[each, match]] : [];
    });
    const kept = new Set(pairs.map(([, match]) => match));
    return { pairs, added: current.filter((each) => !kept.has(each)) };
  }

  function comparePackets(old: Packet, current: Packet): void {
    const pathOf = (field: Field) => `${old.path}.${field.name}`;
    const { pairs, added } = pair(old.fields, current.fields, "field", pathOf);
    for (const [was, is] of pairs) {
      const [from, to] = [was, is].map(
        ({ type, presence }) => (presence === "optional" ? "optional " : "") + describeType(type),
      );
      if (from !== to) report("retyped", pathOf(was), `the type changes from ${from} to ${to}`);
      else if (was.presence === "defaulted" && is.presence === "required")
        report("required", pathOf(was), "the field must now be set");
    }
    for (const field of added.filter(({ presence }) => presence === "required"))
      report("required", pathOf(field), "the new field must be set");
    const lost = [
      ...[...old.formats].filter((format) => !current.formats.has(format)),
      ...(old.frames && !current.frames ? ["frames"] : []),
    ];
    if (lost.length > 0) report("format-off", old.path, `the calls for ${lost.join(", ")} are gone`);
    if (added.length > 0 || pairs.some(([, is], index) => current.fields[index] !== is)) {
      cautions.push({
        code: "constructor",
        path: old.path,
        message: "all-field constructors and struct literals change",
      });
    }
  }

  const pathOf = (declaration: Declaration) => (declaration.kind === "packet" ? declaration.path : declaration.name);
  for (const [old, current] of pair(declarationsOf(before), declarationsOf(after), "type", pathOf).pairs) {
    if (old.kind === "packet" && current.kind === "packet") {
      comparePackets(old, current);
    } else if (old.kind !== "packet" && current.kind === old.kind) {
      const { added } = pair<Named>(old.members, current.members, "member", ({ name }) => `${old.name}.${name}`);
      if (added.length > 0)
        cautions.push({ code: "exhaustive", path: old.name, message: "exhaustive matches need the new members" });
    } else {
      report("retyped", pathOf(old), `it changes from ${old.kind} to ${current.kind}`);
    }
  }
  return { breaks, cautions };
}
