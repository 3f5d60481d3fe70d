import { chunks, featuresOf, type GeneratedFile } from "@packetsmith/core";
import { type Context, JavaFile, SUPPRESS_DEPRECATION, wrapped } from "./context.js";
import { javadoc } from "./literals.js";

/** Keeps a switch on strings small enough for HotSpot to compile. */
const CASES_PER_METHOD = 150;

/** The declaration of `DataPacket`, sealed so that a switch can cover every packet. */
export function sealedBase({ schema, names }: Context): string {
  if (schema.packets.length === 0) return "public abstract class DataPacket {";
  const opening = "public abstract sealed class DataPacket permits ";
  const declaration = wrapped("    ", opening, schema.packets.map(names.type), " {");
  return schema.packets.some(({ deprecated }) => deprecated) ? `${SUPPRESS_DEPRECATION}\n${declaration}` : declaration;
}

export function registryFile(context: Context): GeneratedFile {
  const features = featuresOf(context.schema);
  const file = new JavaFile(context, "PacketRegistry");
  file.block("final class PacketRegistry {", () => {
    file.line("private PacketRegistry() {}");
    if (features.has("json") || features.has("msgpack")) printLookup(file, "String", "path", "TYPE");
    if (features.has("binary")) printLookup(file, "int", "id", "ID");
  });
  return file.toFile(javadoc(["Creates the blank packet that a path or an id names, or gives null."]));
}

function printLookup(file: JavaFile, type: string, key: string, constant: string): void {
  const runs = chunks(file.context.schema.packets, CASES_PER_METHOD);
  const nameOf = (part: number) => (part === 0 ? "create" : `createPart${part + 1}`);
  for (const [part, run] of runs.entries()) {
    const cases = run
      .map((packet) => file.declared(packet))
      .map((name) => `case ${name}.${constant} -> new ${name}();`);
    const otherwise = part === runs.length - 1 ? "null" : `${nameOf(part + 1)}(${key})`;
    file.member([], `${part === 0 ? "" : "private "}static DataPacket ${nameOf(part)}(${type} ${key})`, () =>
      file.block(`return switch (${key}) {`, () => file.lines(cases).line(`default -> ${otherwise};`), "};"),
    );
  }
}
