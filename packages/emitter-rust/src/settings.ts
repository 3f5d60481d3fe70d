import { type GeneratedFile, type Limits, snakeCase, strictLimits } from "@packetsmith/core";
import { type Context, Module } from "./context.js";
import { integer, quote, usize } from "./literals.js";

/** What the runtime needs to know of the schema. */
export function settingsFile(context: Context): GeneratedFile {
  const { typeField, rejectUnknownFields, limits } = context.schema;
  const m = new Module(context, "settings");
  const printLimits = (name: string, values: Limits) => {
    const entries = Object.entries(values).map(
      ([key, value]: [string, bigint | number]) =>
        `${snakeCase(key)}: ${typeof value === "bigint" ? integer(value) : usize(value)},`,
    );
    m.blank().block(
      `pub const ${name}: ${m.public("SecurityLimits")} = SecurityLimits {`,
      () => m.lines(entries),
      "};",
    );
  };
  m.line(`pub const TYPE_FIELD: &str = ${quote(typeField)};`);
  m.line(`pub const REJECT_UNKNOWN_FIELDS: bool = ${rejectUnknownFields};`);
  printLimits("DEFAULT_LIMITS", limits);
  printLimits("STRICT_LIMITS", strictLimits(limits));
  return m.toFile();
}
