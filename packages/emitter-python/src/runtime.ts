import {
  constantCase,
  featuresOf,
  GENERATED_NOTICE,
  type GeneratedFile,
  type Limits,
  readSources,
  type Schema,
  selectSources,
  strictLimits,
  typesOf,
} from "@packetsmith/core";
import { RUNTIME_PACKAGE } from "./context.js";
import { text } from "./literals.js";

const SOURCES = readSources(new URL("../runtime/", import.meta.url));

export function usesMsgspec(schema: Schema): boolean {
  return featuresOf(schema).has("json") || featuresOf(schema).has("msgpack_values");
}

export function runtimeFiles(schema: Schema): GeneratedFile[] {
  const features = new Set<string>(featuresOf(schema));
  features.add(usesMsgspec(schema) ? "msgspec" : "stdlib");
  if ([...schema.packets, ...schema.enums].some(({ deprecated }) => deprecated)) features.add("deprecation");
  const holdsAny = schema.packets.filter((packet) => typesOf(packet).some(({ kind }) => kind === "any"));
  if (holdsAny.some(({ codecs }) => codecs.has("tlv"))) features.add("tlv_any");

  return selectSources(SOURCES, features).map(({ path, content }) => ({
    path: path.replace("_stdlib.py", ".py"),
    content: `# ${GENERATED_NOTICE}\n${path === `${RUNTIME_PACKAGE}/settings.py` ? settings(schema) : tidy(content)}`,
  }));
}

/** Closes the gaps that directives leave. */
function tidy(source: string): string {
  return source
    .replace(/^(from \..*)\n\n+(?=from \.)/gm, "$1\n")
    .replace(/^(import .*)\n\n+(?=import re$)/gm, "$1\n")
    .replace(/^(from .*)\n{3,}(?!\n|def |class |@)/gm, "$1\n\n")
    .replace(/\n{4,}/g, "\n\n\n");
}

function settings(schema: Schema): string {
  const constants = (prefix: string, limits: Limits) =>
    Object.entries(limits).map(([name, value]) => `${prefix}${constantCase(name)}: Final = ${value}`);
  const paragraphs = [
    ['"""The schema\'s global settings."""'],
    ["from typing import Final"],
    [
      `TYPE_FIELD: Final[str] = ${text(schema.typeField)}`,
      `REJECT_UNKNOWN_FIELDS: Final[bool] = ${schema.rejectUnknownFields ? "True" : "False"}`,
    ],
    constants("", schema.limits),
    constants("STRICT_", strictLimits(schema.limits)),
  ];
  return `${paragraphs.map((lines) => lines.join("\n")).join("\n\n")}\n`;
}
