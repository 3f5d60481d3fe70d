import { capitalize, featuresOf, formatsOf, strictLimits } from "@packetsmith/core";
import { formatSet } from "./codec.js";
import type { GoFile } from "./context.js";
import { quote } from "./literals.js";

export function printSettings(out: GoFile): void {
  const { schema } = out;
  const constants = (values: object) => {
    const rows = Object.entries(values).map(([left, value]) => ({ left, right: `= ${value}` }));
    out.blank().block("const (", () => out.columns(rows), ")");
  };
  constants({ typeField: quote(schema.typeField), rejectUnknownFields: schema.rejectUnknownFields });
  if (featuresOf(schema).has("binary")) {
    out.blank().line(`const schemaFormats formatSet = ${formatSet(formatsOf(schema))}`);
  }
  constants(schema.limits);
  const strict = Object.entries(strictLimits(schema.limits));
  const rows = strict.map(([key, value]) => ({ left: `${capitalize(key)}:`, right: `${value},` }));
  out.blank().block("var strictLimits = SecurityLimits{", () => out.columns(rows));
}
