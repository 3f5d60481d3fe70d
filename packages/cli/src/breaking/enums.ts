import { type EnumType, evaluate, type Format, isLayout } from "@packetsmith/core";
import type { Report } from "./findings.js";

/** Reports the members that are refused or misread, and tells whether each is read under its own name. */
export function compareMembers(
  written: EnumType,
  read: EnumType,
  format: Format,
  path: string,
  report: Report,
): boolean {
  const passes = ({ checks }: EnumType, name: string) => !checks.some(({ failsWhen }) => evaluate(failsWhen, name));
  const byName = new Map(read.enum.members.map((member) => [member.name, member]));
  const byValue = new Map(read.enum.members.map((member) => [member.value, member]));
  const writtenNames = new Set(written.enum.members.map(({ name }) => name));
  let keepsNames = true;
  for (const { name, value } of written.enum.members.filter((member) => passes(written, member.name))) {
    const match = isLayout(format) ? byValue.get(value) : byName.get(name);
    const result = match ?? read.enum.fallback;
    if (!result) {
      report("enum", path, `the reader's ${read.enum.name} has no "${name}", and no fallback`);
      continue;
    }
    // Another name is harmless if it is the fallback for a member that the reader lacks, or the member's new name.
    const isConfused = byName.has(name) || (match !== undefined && writtenNames.has(match.name));
    if (result.name !== name && isConfused) report("enum", path, `"${name}" is read as "${result.name}"`);
    else if (!passes(read, result.name)) report("tightened", path, `the reader refuses "${name}"`);
    keepsNames &&= result.name === name;
  }
  return keepsNames;
}
