import { type CodeWriter, type Limits, strictLimits } from "@packetsmith/core";
import type { Context } from "./context.js";
import { named, writeList } from "./layout.js";
import { intLiteral, quote } from "./literals.js";

function literalsOf(limits: Limits): Record<string, string> {
  return Object.fromEntries(Object.entries(limits).map(([name, value]) => [name, intLiteral(BigInt(value))]));
}

/** `SecurityLimits`, and the settings that every codec refers to. */
export function printSettings(out: CodeWriter, { schema }: Context): void {
  out.blank().line("/// The bounds that a reader holds its input to.");
  out.block("final class SecurityLimits extends rt.Limits {", () => {
    const parameters = Object.entries(literalsOf(schema.limits)).map(([name, value]) => `super.${name} = ${value}`);
    out.line("/// The schema's limits, apart from those given.");
    writeList(out, "const SecurityLimits({", parameters, "});");
    out.blank().line("/// The schema's limits.", "static const defaults = SecurityLimits();");
    out.blank().line("/// Tighter limits, for untrusted peers.");
    writeList(out, "static const strict = SecurityLimits(", named(literalsOf(strictLimits(schema.limits))), ");");
  });
  const settings = named({
    typeField: quote(schema.typeField),
    rejectUnknownFields: String(schema.rejectUnknownFields),
    limits: "SecurityLimits.defaults",
  });
  writeList(out.blank(), "const _schema = rt.Schema(", settings, ");");
}
