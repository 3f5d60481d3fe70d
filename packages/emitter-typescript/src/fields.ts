import type { Field, Packet } from "@packetsmith/core";
import type { Module } from "./context.js";
import { quote } from "./literals.js";
import { outgoing } from "./types.js";

// The frame around a packet's fields, which every format shares. `field` names the one in hand, for error paths.

export function printFieldWrites<Planned extends { readonly field: Field }>(
  module: Module,
  planned: readonly Planned[],
  write: (planned: Planned, value: string) => void,
): void {
  if (planned.length === 0) return;
  module.line('let field = "";').locating("inField", "field", () => {
    for (const each of planned) {
      const value = outgoing(module, each.field);
      const print = () => {
        module.line(`field = ${quote(each.field.name)};`);
        write(each, value);
      };
      if (each.field.presence === "optional") module.block(`if (${value} != null) {`, print);
      else print();
    }
  });
}

/** An empty packet's functions do not use it. */
export function packetParameter(module: Module, packet: Packet): string {
  return `${packet.fields.length > 0 ? "packet" : "_packet"}: ${module.declared(packet)}`;
}

export function printDraft(module: Module, packet: Packet): void {
  module.line(
    `const packet: ${module.runtime("Draft")}<${module.declared(packet)}> = new ${module.declared(packet, false)}();`,
  );
}

/** Returns the draft, once it has each of `fields` that is required. */
export function printCompletion(module: Module, packet: Packet, fields: readonly Field[] = packet.fields): void {
  for (const field of fields.filter(({ presence }) => presence === "required")) {
    module.line(
      `if (packet.${module.property(field)} === undefined) ${module.runtime("missing")}(${quote(field.name)});`,
    );
  }
  module.line(`return packet as ${module.declared(packet)};`);
}
