import type { GeneratedFile, Union } from "@packetsmith/core";
import { type Context, PhpFile } from "./context.js";
import { printPacketTables } from "./dispatch.js";

/** A union's values have a native union type. Its class only lists the members. */
export function unionFile(context: Context, union: Union): GeneratedFile {
  const file = new PhpFile(context, context.names.type(union));
  return file.doc(union).declare(
    (name) => `final class ${name}`,
    () => printPacketTables(file, union.members, ""),
  );
}
