import {
  capitalize,
  featuresOf,
  formatsOf,
  type GeneratedFile,
  layoutsOf,
  type Packet,
  strictLimits,
} from "@packetsmith/core";
import { formatSet } from "./codec.js";
import { type Context, FORMAT_NAMES, GoFile } from "./context.js";
import { quote } from "./literals.js";
import { RUNTIME_PREFIX } from "./runtime.js";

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

function printSettings(out: GoFile): void {
  const { schema } = out;
  const constants = (values: object) => {
    const rows = Object.entries(values).map(([left, value]) => ({ left, right: `= ${value}` }));
    out.blank().block("const (", () => out.columns(rows), ")");
  };
  constants({ typeField: quote(schema.typeField), rejectUnknownFields: schema.rejectUnknownFields });
  if (featuresOf(schema).has("binary"))
    out.blank().line(`const schemaFormats formatSet = ${formatSet(formatsOf(schema))}`);
  constants(schema.limits);
  const strict = Object.entries(strictLimits(schema.limits));
  out
    .blank()
    .block("var strictLimits = SecurityLimits{", () =>
      out.columns(strict.map(([key, value]) => ({ left: `${capitalize(key)}:`, right: `${value},` }))),
    );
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
