import { constantCase, type Limits, type Schema, strictLimits } from "@packetsmith/core";
import { quote } from "./literals.js";

export function printSettings(schema: Schema): string {
  const constants = (prefix: string, limits: Limits) =>
    Object.entries(limits).map(([name, value]) => `${prefix}${constantCase(name)}: Final = ${value}`);
  const paragraphs = [
    ['"""The schema\'s global settings."""'],
    ["from typing import Final"],
    [
      `TYPE_FIELD: Final[str] = ${quote(schema.typeField)}`,
      `REJECT_UNKNOWN_FIELDS: Final[bool] = ${schema.rejectUnknownFields ? "True" : "False"}`,
    ],
    constants("", schema.limits),
    constants("STRICT_", strictLimits(schema.limits)),
  ];
  return `${paragraphs.map((lines) => lines.join("\n")).join("\n\n")}\n`;
}
