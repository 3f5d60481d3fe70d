import { type Limits, MAX_SAFE_INT, type Schema, strictLimits } from "@packetsmith/core";
import { quote } from "./literals.js";

export function printSettings({ typeField, rejectUnknownFields, limits }: Schema): string {
  return [
    'import type { SecurityLimits } from "./limits.js";',
    "",
    `export const TYPE_FIELD: string = ${quote(typeField)};`,
    `export const REJECT_UNKNOWN_FIELDS: boolean = ${rejectUnknownFields};`,
    "",
    "/** The schema's own limits. */",
    ...printLimits("DEFAULT_LIMITS", limits),
    "/** Tighter limits, for peers that are not trusted. */",
    ...printLimits("STRICT_LIMITS", strictLimits(limits)),
  ].join("\n");
}

function printLimits(name: string, limits: Limits): string[] {
  const safe = (value: bigint | number) =>
    value > MAX_SAFE_INT ? MAX_SAFE_INT : value < -MAX_SAFE_INT ? -MAX_SAFE_INT : value;
  const entries = Object.entries(limits).map(([key, value]) => `  ${key}: ${safe(value)},`);
  return [`export const ${name}: SecurityLimits = /* @__PURE__ */ Object.freeze({`, ...entries, "});", ""];
}
