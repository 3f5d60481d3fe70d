import { layoutsOf, ownFormatsOf, type Packet } from "@packetsmith/core";
import type { MethodDeclarationStructure, OptionalKind } from "ts-morph";
import type { Module } from "./context.js";
import { quote } from "./literals.js";

// The public calls of a packet, as structures for ts-morph.

type Method = OptionalKind<MethodDeclarationStructure>;

/** Parameters from their names and types. A name that ends in `?` is optional. */
export function parameters(types: Readonly<Record<string, string>>): NonNullable<Method["parameters"]> {
  return Object.entries(types).map(([name, type]) => ({
    name: name.replace("?", ""),
    type,
    hasQuestionToken: name.endsWith("?"),
  }));
}

/** For each format that is on: a method that writes, and a static one that reads. */
export function codecMethods(module: Module, packet: Packet): Method[] {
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
    const format = choice(ownFormatsOf(packet));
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

export function valueMethods(module: Module, packet: Packet): Method[] {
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
