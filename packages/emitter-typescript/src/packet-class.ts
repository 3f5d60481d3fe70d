import { type Field, FORMATS, layoutsOf, type Packet, planStatic, planTlv, STATIC_LAYOUTS } from "@packetsmith/core";
import type {
  ClassDeclarationStructure,
  MethodDeclarationStructure,
  OptionalKind,
  PropertyDeclarationStructure,
} from "ts-morph";
import type { Module } from "./context.js";
import { jsDoc, quote } from "./literals.js";
import { morph } from "./morph.js";
import { discriminantOf } from "./names.js";
import { nativeType, zeroOf } from "./types.js";

type Method = OptionalKind<MethodDeclarationStructure>;
type Property = OptionalKind<PropertyDeclarationStructure>;

/** Parameters from their names and types. A name that ends in `?` is optional. */
export function parameters(types: Readonly<Record<string, string>>): NonNullable<Method["parameters"]> {
  return Object.entries(types).map(([name, type]) => ({
    name: name.replace("?", ""),
    type,
    hasQuestionToken: name.endsWith("?"),
  }));
}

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
  const maxTlvSize = packet.formats.has("tlv") ? planTlv(packet).maxSize : undefined;
  return [
    constant("TYPE", quote(packet.path), "The path that names this packet in JSON and MessagePack."),
    constant("ID", packet.id, "The number that names this packet in binary layouts."),
    ...STATIC_LAYOUTS.filter((layout) => packet.formats.has(layout)).map((layout) =>
      constant(`${layout.toUpperCase()}_SIZE`, planStatic(packet, layout).size, "In bytes, without a checksum."),
    ),
    ...(maxTlvSize === undefined ? [] : [constant("MAX_TLV_SIZE", maxTlvSize, "In bytes, without a checksum.")]),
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
    defaulted: ` ?? ${zeroOf(field.type)}`,
    optional: " ?? undefined",
  };
  return `this.${property} = init.${property}${completion[field.presence]};`;
}

/** For each format that is on: a method that writes, and a static one that reads. */
function codecMethods(module: Module, packet: Packet): Method[] {
  const type = (name: string) => module.runtime(name);
  const choice = (names: readonly string[]) => names.map(quote).join(" | ");
  const pair = (
    title: string,
    [own, noun]: [string, string],
    output: string,
    writes: Record<string, string>,
    reads: Record<string, string>,
  ): Method[] => {
    const call = (verb: string, ...args: string[]) =>
      `return ${module.runtime(verb + title)}(${[module.companion("codecOf", packet), ...args].join(", ").replaceAll("?", "")});`;
    const writing = { ...writes, "options?": type(output === "string" ? "WriteOptions" : "BufferOptions") };
    const reading = { ...reads, "options?": type("ReadOptions") };
    return [
      {
        name: `from${own}`,
        docs: [`Reads ${noun} and validates the packet. Throws a \`PacketError\` if either fails.`],
        isStatic: true,
        parameters: parameters(reading),
        returnType: module.declared(packet),
        statements: call("parse", ...Object.keys(reading)),
      },
      {
        name: `to${own}`,
        docs: [`Validates the packet and writes it as ${noun}. Throws a \`PacketError\` if either fails.`],
        parameters: parameters(writing),
        returnType: output,
        statements: call("encode", "this", ...Object.keys(writing)),
      },
    ];
  };

  const { formats } = packet;
  const layouts = layoutsOf(packet);
  const bytes = "Uint8Array";
  const methods: Method[] = [];
  if (formats.has("json")) methods.push(...pair("Json", ["JSON", "JSON"], "string", {}, { json: `string | ${bytes}` }));
  if (formats.has("msgpack")) methods.push(...pair("MsgPack", ["MsgPack", "MessagePack"], bytes, {}, { bytes }));
  if (layouts.length > 0) {
    const checksum = { "checksum?": type("Checksum") };
    methods.push(
      ...pair(
        "Binary",
        ["Binary", "a binary layout"],
        bytes,
        { layout: choice(layouts), ...checksum },
        { bytes, ...checksum },
      ),
    );
  }
  if (packet.frames) {
    const format = choice(FORMATS.filter((each) => formats.has(each)));
    methods.push(
      ...pair(
        "Frame",
        ["Frame", "one frame"],
        bytes,
        { format, "checksum?": type("Checksum") },
        { bytes, "verify?": type("VerifyMode") },
      ),
    );
  }
  return methods;
}

function valueMethods(module: Module, packet: Packet): Method[] {
  return [
    {
      name: "validate",
      docs: ["Every missing field and broken rule. Empty when the packet is valid."],
      returnType: `${module.runtime("PacketError", true)}[]`,
      statements: `return ${module.runtime("findFaults")}(this, ${module.companion("validate", packet)});`,
    },
    {
      name: "equals",
      docs: ["Whether `other` is the same packet, with equal values all the way down."],
      parameters: parameters({ other: "unknown" }),
      returnType: "boolean",
      statements: `return ${module.runtime("isEqual")}(this, other);`,
    },
    {
      name: "toString",
      docs: ["The fields that are set, for logs. It works on a packet that is not valid."],
      returnType: "string",
      statements: `return ${module.runtime("debugText")}(this);`,
    },
  ];
}
