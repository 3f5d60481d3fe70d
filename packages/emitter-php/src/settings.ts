import { constantCase, FORMAT_TITLES, formatsOf, type GeneratedFile, strictLimits } from "@packetsmith/core";
import { type Context, PhpFile } from "./context.js";
import { printPacketTables } from "./dispatch.js";
import { integer, quote, table } from "./literals.js";

/** `Runtime\Schema`: all that the runtime knows of the schema. */
export function settingsFile(context: Context): GeneratedFile {
  const { schema, options } = context;
  const file = new PhpFile(context, "Schema", "Runtime");
  const namespace = `\\${options.namespace}\\`;
  const constant = (name: string, value: string | boolean) => file.line(`public const ${name} = ${value};`);
  const members = schema.packets.map((packet, index) => `    ${index > 0 ? "|" : ""}${namespace}${file.type(packet)}`);
  const anyPacket = members.length > 0 ? ["@phpstan-type AnyPacket (", ...members, ")"] : [];

  return file.doc({}, ["@internal", ...anyPacket]).declare(
    (name) => `final class ${name}`,
    () => {
      const formats = formatsOf(schema).map((format) => `${namespace}Format::${FORMAT_TITLES[format]}`);
      constant("TYPE_FIELD", quote(schema.typeField));
      constant("REJECT_UNKNOWN_FIELDS", schema.rejectUnknownFields);
      constant("FORMATS", `[${formats.join(", ")}]`).blank();
      for (const [name, value] of Object.entries(schema.limits)) constant(constantCase(name), integer(value));
      const strict = Object.entries(strictLimits(schema.limits));
      constant("STRICT_LIMITS", table(strict.map(([name, value]) => [quote(name), integer(value)]))).blank();
      printPacketTables(file, schema.packets, namespace);
    },
  );
}
