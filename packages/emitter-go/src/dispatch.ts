import { featuresOf, type GeneratedFile, layoutsOf, type Packet } from "@packetsmith/core";
import { type Context, FORMAT_NAMES, GoFile } from "./context.js";
import { RUNTIME_PREFIX } from "./runtime.js";
import { printSettings } from "./settings.js";

/** What the runtime needs to know of the whole schema. runtime/schema.go stands in for this file. */
export function schemaFile(context: Context): GeneratedFile {
  const { schema, options } = context;
  const out = new GoFile(context);
  const features = featuresOf(schema);
  printInterface(out);
  printSettings(out);
  if (features.has("json") || features.has("msgpack")) {
    printFactory(out, "newPacketByPath(path []byte)", "string(path)", "Type");
  }
  if (features.has("binary")) printFactory(out, "newPacketByID(id int32)", "id", "ID");
  const version = schema.version === undefined ? "" : `, version ${schema.version}`;
  const doc = `Package ${options.package} reads, writes and validates the packets of a Packetsmith schema${version}.`;
  return out.toFile(`${RUNTIME_PREFIX}schema.go`, doc);
}

function printInterface(out: GoFile): void {
  const allHave = (has: (packet: Packet) => boolean) => out.schema.packets.length > 0 && out.schema.packets.every(has);
  const writes = (word: string, parameters: string, appended: string) =>
    out.line(`To${word}(${parameters}) ([]byte, error)`, `Append${word}(dst []byte, ${appended}) ([]byte, error)`);
  out.comment(
    "AnyPacket is a pointer to one of the schema's packets. Tell which with a type switch.",
    "It has the calls that all of them share.",
    "",
  );
  out.line("//sumtype:decl").block("type AnyPacket interface {", () => {
    out.line("codec", "GetType() string", "GetID() int32", "String() string", "Validate() error");
    for (const format of ["json", "msgpack"] as const) {
      if (allHave(({ formats }) => formats.has(format))) writes(FORMAT_NAMES[format], "", "opts ...Option");
    }
    const [layout, format] = ["layout Format, opts ...Option", "format Format, opts ...Option"];
    if (allHave((packet) => layoutsOf(packet).length > 0)) writes("Binary", layout, layout);
    if (allHave(({ frames }) => frames)) writes("Frame", format, format);
  });
}

function printFactory(out: GoFile, signature: string, subject: string, constant: string): void {
  out.func(`${signature} AnyPacket`, () => {
    out.switch(subject, () => {
      for (const packet of out.schema.packets) {
        out.case(out.names.companion(packet, constant), `return new(${out.type(packet)})`);
      }
    });
    out.line("return nil");
  });
}
