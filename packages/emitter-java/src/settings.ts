import { constantCase, type GeneratedFile, LAYOUTS, type Limits, strictLimits } from "@packetsmith/core";
import { type Context, JavaFile } from "./context.js";
import { javadoc, longLiteral, quote } from "./literals.js";

export function settingsFile(context: Context): GeneratedFile {
  const { typeField, rejectUnknownFields, limits, packets } = context.schema;
  const layouts = LAYOUTS.filter((layout) => packets.some(({ formats }) => formats.has(layout)));
  const file = new JavaFile(context, "SchemaSettings");
  file.block("final class SchemaSettings {", () => {
    file.line(`static final String TYPE_FIELD = ${quote(typeField)};`);
    file.line(`static final boolean REJECT_UNKNOWN_FIELDS = ${rejectUnknownFields};`);
    if (layouts.length > 0) {
      const list = file.imported("List");
      const constants = layouts.map((layout) => `WireFormat.${constantCase(layout)}`);
      file.line(file.wrapped(`static final ${list}<WireFormat> LAYOUTS = ${list}.of(`, constants, ");"));
    }
    file.blank().line("private SchemaSettings() {}");
    printLimits(file, "defaultLimits", limits);
    printLimits(file, "strictLimits", strictLimits(limits));
  });
  return file.toFile(javadoc(["What the schema's configuration tells the runtime."]));
}

function printLimits(file: JavaFile, name: string, limits: Limits): void {
  const { minInt, maxInt, maxListSize, maxMapSize, maxStringLength, maxBytesLength, maxDepth, maxPacketBytes } = limits;
  const sizes = [maxListSize, maxMapSize, maxStringLength, maxBytesLength, maxDepth, maxPacketBytes].map(String);
  file.member([], `static SecurityLimits ${name}()`, () =>
    file.line(file.wrapped("return new SecurityLimits(", [longLiteral(minInt), longLiteral(maxInt), ...sizes], ");")),
  );
}
