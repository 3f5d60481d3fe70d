import type { GeneratedFile, Packet, Schema, Union } from "@packetsmith/core";
import { type Context, documentation, JavaFile, javadoc } from "./context.js";

export function unionsByMember({ unions }: Schema): ReadonlyMap<Packet, readonly Union[]> {
  const found = new Map<Packet, Union[]>();
  for (const union of unions) {
    for (const member of union.members) found.set(member, [...(found.get(member) ?? []), union]);
  }
  return found;
}

export function unionFile(context: Context, union: Union): GeneratedFile {
  const file = new JavaFile(context, context.names.type(union));
  const members = union.members.map((member) => file.declared(member));
  file.block(file.wrapped(`public sealed interface ${file.name} permits `, members, " {"), () => {
    file.lines(javadoc(["Returns the packet's path."])).line("String getType();");
  });
  return file.toFile(documentation(union, `The schema's union ${union.name}.`));
}
