import type { GeneratedFile, Union } from "@packetsmith/core";
import { type Context, JavaFile } from "./context.js";
import { documentation, javadoc } from "./literals.js";

export function unionFile(context: Context, union: Union): GeneratedFile {
  const file = new JavaFile(context, context.names.type(union));
  const members = union.members.map((member) => file.declared(member));
  file.block(file.wrapped(`public sealed interface ${file.name} permits `, members, " {"), () => {
    file.lines(javadoc(["Returns the packet's path."])).line("String getType();");
  });
  return file.toFile(documentation(union, `The schema's union ${union.name}.`));
}
