import {
  type Declaration,
  describeType,
  type Field,
  type Named,
  type Packet,
  type Schema,
  type Type,
} from "@packetsmith/core";
import type { Finding, Report } from "./findings.js";
import { CHANNELS, isOn } from "./wire.js";

interface Reports {
  readonly breaks: Report;
  readonly caution: Report;
}

/** What stops compiling, or starts failing, in code that was written against the old schema. */
export function compareSource(before: Schema, after: Schema): { breaks: Finding[]; cautions: Finding[] } {
  const breaks: Finding[] = [];
  const cautions: Finding[] = [];
  const reports: Reports = {
    breaks: (code, path, message) => breaks.push({ code, path, message }),
    caution: (code, path, message) => cautions.push({ code, path, message }),
  };
  const declarationsOf = (schema: Schema): Declaration[] => [...schema.packets, ...schema.enums, ...schema.unions];
  const { pairs, removed } = pairByCodeName(declarationsOf(before), declarationsOf(after));
  for (const old of removed) reports.breaks("removed", pathOf(old), "the type is removed or renamed");
  for (const [old, current] of pairs) compareDeclarations(old, current, reports);
  if (before.securityUtils && !after.securityUtils) {
    reports.breaks("removed", "config.global", "the security utilities are gone");
  }
  return { breaks, cautions };
}

function pathOf(declaration: Declaration): string {
  return declaration.kind === "packet" ? declaration.path : declaration.name;
}

function pairByCodeName<Each extends Named>(old: readonly Each[], current: readonly Each[]) {
  const byName = new Map(current.map((each) => [each.codeName, each]));
  const oldNames = new Set(old.map(({ codeName }) => codeName));
  return {
    pairs: old.flatMap((each): [Each, Each][] => {
      const match = byName.get(each.codeName);
      return match ? [[each, match]] : [];
    }),
    removed: old.filter(({ codeName }) => !byName.has(codeName)),
    added: current.filter(({ codeName }) => !oldNames.has(codeName)),
  };
}

function compareDeclarations(old: Declaration, current: Declaration, reports: Reports): void {
  if (old.kind === "packet" && current.kind === "packet") {
    comparePackets(old, current, reports);
  } else if (old.kind !== "packet" && current.kind === old.kind) {
    const { removed, added } = pairByCodeName<Named>(old.members, current.members);
    for (const { name } of removed)
      reports.breaks("removed", `${old.name}.${name}`, "the member is removed or renamed");
    if (added.length > 0) reports.caution("exhaustive", old.name, "exhaustive matches need the new members");
  } else {
    reports.breaks("retyped", pathOf(old), `it changes from ${old.kind} to ${current.kind}`);
  }
}

function comparePackets(old: Packet, current: Packet, { breaks, caution }: Reports): void {
  const fieldPath = ({ name }: Field) => `${old.path}.${name}`;
  const { pairs, removed, added } = pairByCodeName(old.fields, current.fields);
  for (const field of removed) breaks("removed", fieldPath(field), "the field is removed or renamed");
  for (const [was, is] of pairs) {
    const [from, to] = [was, is].map(
      ({ type, presence }) => (presence === "optional" ? "optional " : "") + inCode(type),
    );
    if (from !== to) {
      breaks("retyped", fieldPath(was), `the type changes from ${from} to ${to}`);
    } else if (was.presence === "defaulted" && is.presence === "required") {
      breaks("required", fieldPath(was), "the field must now be set");
    }
  }
  for (const field of added.filter(({ presence }) => presence === "required")) {
    breaks("required", fieldPath(field), "the new field must be set");
  }
  const lost = CHANNELS.filter((channel) => isOn(old, channel) && !isOn(current, channel));
  if (lost.length > 0) breaks("format-off", old.path, `the calls for ${lost.join(", ")} are gone`);
  const isReordered = pairs.some(([, is], index) => current.fields[index] !== is);
  if (added.length > 0 || isReordered) {
    caution("constructor", old.path, "all-field constructors and struct literals change");
  }
}

/** A type as calling code knows it, which a rename that keeps the `code_name` does not change. */
function inCode(type: Type): string {
  switch (type.kind) {
    case "list":
      return `list<${inCode(type.item)}>`;
    case "map":
      return type.embedded ? describeType(type) : `map<${inCode(type.key)},${inCode(type.item)}>`;
    case "enum":
      return type.enum.codeName;
    case "packet":
      return type.packet.codeName;
    case "union":
      return type.union.codeName;
    default:
      return describeType(type);
  }
}
