import type { CodeWriter, Union } from "@packetsmith/core";
import type { Context } from "./context.js";
import { writeDocs, writeList } from "./layout.js";
import { codecOf } from "./names.js";

/** A sealed type that its members implement, so that a `switch` on it is checked for exhaustiveness. */
export function printUnion(out: CodeWriter, { names, wireTypes }: Context, union: Union): void {
  const name = names.type(union);
  const head = `sealed class ${name} implements DataPacket {`;
  writeDocs(out, union, `One of ${union.members.map(names.type).join(", ")}.`);
  if (!wireTypes.has(union)) {
    out.line(`${head}}`);
    return;
  }
  const codecs = union.members.map((member) => codecOf(names, member));
  out.block(head, () => writeList(out, `static final _members = rt.PacketSet<${name}>(_schema, [`, codecs, "]);"));
}
