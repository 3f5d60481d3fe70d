import { type Field, type Packet, sizeConstantsOf } from "@packetsmith/core";
import type { ClassDeclarationStructure, OptionalKind, PropertyDeclarationStructure } from "ts-morph";
import { codecMethods, valueMethods } from "./calls.js";
import type { Module } from "./context.js";
import { jsDoc, quote } from "./literals.js";
import { morph } from "./morph.js";
import { discriminantOf } from "./names.js";
import { nativeType, zeroValue } from "./types.js";

type Property = OptionalKind<PropertyDeclarationStructure>;

export function packetClass(module: Module, packet: Packet): ClassDeclarationStructure {
  const name = module.declared(packet);
  const init = {
    name: packet.fields.length > 0 ? "init" : "_init",
    type: `${module.runtime("Init")}<${name}>`,
    initializer: "{}",
  };
  return {
    kind: morph().StructureKind.Class,
    docs: jsDoc(packet),
    isExported: true,
    name,
    properties: [...constants(packet), ...packet.fields.map((field) => fieldProperty(module, field))],
    ctors: [
      {
        docs: ["Fields can also be assigned later. Nothing is checked until the packet is written."],
        parameters: [init],
        statements: packet.fields.map((field) => initializer(module, field)),
      },
    ],
    getAccessors: [
      {
        docs: ["Tells this packet apart from the others in a union."],
        name: discriminantOf(module.context.schema),
        returnType: `typeof ${name}.TYPE`,
        statements: `return ${name}.TYPE;`,
      },
    ],
    methods: [...codecMethods(module, packet), ...valueMethods(module, packet)],
  };
}

function constants(packet: Packet): Property[] {
  const constant = (name: string, value: string | number, ...docs: string[]): Property => ({
    name,
    docs,
    isStatic: true,
    isReadonly: true,
    initializer: String(value),
  });
  return [
    constant("TYPE", quote(packet.path), "The path that names this packet in JSON and MessagePack."),
    constant("ID", packet.id, "The number that names this packet in binary layouts."),
    ...sizeConstantsOf(packet).map(({ name, size }) => constant(name, size, "In bytes, without a checksum.")),
  ];
}

/** Declared only, so that each field is assigned once, in the constructor. */
function fieldProperty(module: Module, field: Field): Property {
  const unset = field.presence === "optional" && field.type.kind !== "any" ? " | undefined" : "";
  return {
    name: module.property(field),
    docs: jsDoc(field),
    hasDeclareKeyword: true,
    type: nativeType(module, field.type) + unset,
  };
}

function initializer(module: Module, field: Field): string {
  const property = module.property(field);
  const completion = {
    required: field.type.kind === "any" ? "" : ` as ${nativeType(module, field.type)}`,
    defaulted: ` ?? ${zeroValue(field.type)}`,
    optional: " ?? undefined",
  };
  return `this.${property} = init.${property}${completion[field.presence]};`;
}
