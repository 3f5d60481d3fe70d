import type { Packet, Union } from "@packetsmith/core";
import type { Module } from "./context.js";
import { quote } from "./literals.js";

/** Branches on which member `packet` is. Anything else gets `otherwise`, which by default refuses it. */
export function printMemberTests(
  module: Module,
  union: Union,
  branch: (member: Packet) => readonly string[],
  otherwise?: string,
): void {
  for (const [index, member] of union.members.entries()) {
    const opening = `${index > 0 ? "} else " : ""}if (packet instanceof ${module.declared(member, false)}) {`;
    module.block(opening, () => module.lines(branch(member)), "");
  }
  module.block("} else {", () =>
    module.line(otherwise ?? `${module.runtime("wrongType")}(${quote(union.name)}, packet);`),
  );
}
