import type { GeneratedFile } from "@packetsmith/core";
import { type Context, SourceFile } from "./context.js";
import { quote } from "./literals.js";
import { printCodecSet, printVisitor } from "./unions.js";

/** What the runtime's dispatching readers need to know of the schema, and the visitor of their result. */
export function dispatchFiles(context: Context): GeneratedFile[] {
  const { packets, typeField, rejectUnknownFields } = context.schema;
  const visitor = new SourceFile(context, "IDataPacketVisitor.cs");
  const file = new SourceFile(context, "Runtime/PacketSchema.cs");
  return [
    visitor.finish(() => printVisitor(visitor, "IDataPacketVisitor", "DataPacket", packets)),
    file.finish(() => {
      file.braces("internal static class PacketSchema", () => {
        file.line(`internal const string TypeField = ${quote(typeField)};`).blank();
        printCodecSet(file, "Codecs", "a known packet", packets);
        file.blank().arrow("internal static bool RejectsUnknownFields", String(rejectUnknownFields));
      });
    }),
  ];
}
