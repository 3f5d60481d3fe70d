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

/** One way to carry a packet. Its parameters are as {@link parameters} takes them. */
interface Carrier {
  /** Ends the names of the runtime's functions, and of the methods unless `suffix` is given. */
  readonly title: string;
  readonly suffix?: string;
  /** For doc comments. */
  readonly noun: string;
  readonly output: "string" | "Uint8Array";
  readonly writes: Readonly<Record<string, string>>;
  readonly reads: Readonly<Record<string, string>>;
}

function carriersOf(module: Module, packet: Packet): Carrier[] {
  const choice = (names: readonly string[]) => names.map(quote).join(" | ");
  const checksum = () => ({ "checksum?": module.runtime("Checksum") });
  const bytes = "Uint8Array";
  const carriers: Carrier[] = [];
  if (packet.formats.has("json")) {
    const reads = { json: `string | ${bytes}` };
    carriers.push({ title: "Json", suffix: "JSON", noun: "JSON", output: "string", writes: {}, reads });
  }
  if (packet.formats.has("msgpack")) {
    carriers.push({ title: "MsgPack", noun: "MessagePack", output: bytes, writes: {}, reads: { bytes } });
  }
  if (layoutsOf(packet).length > 0) {
    const writes = { layout: choice(layoutsOf(packet)), ...checksum() };
    carriers.push({ title: "Binary", noun: "a binary layout", output: bytes, writes, reads: { bytes, ...checksum() } });
  }
  if (packet.frames) {
    const writes = { format: choice(ownFormatsOf(packet)), ...checksum() };
    const reads = { bytes, "verify?": module.runtime("VerifyMode") };
    carriers.push({ title: "Frame", noun: "one frame", output: bytes, writes, reads });
  }
  return carriers;
}

/** For each format that is on: a static method that reads, and one that writes. */
export function codecMethods(module: Module, packet: Packet): Method[] {
  return carriersOf(module, packet).flatMap(({ title, suffix = title, noun, output, writes, reads }): Method[] => {
    const reading = parameters({ ...reads, "options?": module.runtime("ReadOptions") });
    const writing = parameters({
      ...writes,
      "options?": module.runtime(output === "string" ? "WriteOptions" : "BufferOptions"),
    });
    const call = (verb: string, ...args: string[]) =>
      `return ${module.runtime(verb + title)}(${module.companion("codecOf", packet)}, ${args.join(", ")});`;
    return [
      {
        name: `from${suffix}`,
        docs: [`Reads ${noun} and validates the packet. Throws a \`PacketError\` if either fails.`],
        isStatic: true,
        parameters: reading,
        returnType: module.declared(packet),
        statements: call("parse", ...reading.map(({ name }) => name)),
      },
      {
        name: `to${suffix}`,
        docs: [`Validates the packet and writes it as ${noun}. Throws a \`PacketError\` if either fails.`],
        parameters: writing,
        returnType: output,
        statements: call("encode", "this", ...writing.map(({ name }) => name)),
      },
    ];
  });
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
