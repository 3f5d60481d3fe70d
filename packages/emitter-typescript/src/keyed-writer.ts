import {
  FORMAT_TITLES,
  type KeyedFormat,
  type ListType,
  type MapType,
  type Packet,
  planKeyed,
  type Type,
  type Union,
} from "@packetsmith/core";
import { limitOf, printWriteLoop } from "./collections.js";
import type { Module } from "./context.js";
import { packetParameter, printFieldWrites } from "./fields.js";
import { byteString, quote } from "./literals.js";
import { asPacket, leafCall, nativeType } from "./types.js";
import { printMemberTests } from "./union-members.js";

// JSON is written by joining strings, and MessagePack into a buffer.

function signatureOf(module: Module, format: KeyedFormat, parameters: string): string {
  const writer = module.runtime(`${FORMAT_TITLES[format]}Writer`, true);
  return `(w: ${writer}, ${parameters}): ${format === "json" ? "string" : "void"}`;
}

const decoder = new TextDecoder();
const jsonText = (bytes: Uint8Array) => quote(decoder.decode(bytes));

export function printJsonWriter(module: Module, packet: Packet): void {
  const { taggedOpening, bareOpening, fields } = planKeyed(module.context.schema, packet, "json");
  const name = module.companion("writeJson", packet);
  module.exported(name, signatureOf(module, "json", `${packetParameter(module, packet)}, tagged: boolean`), () => {
    module.line(
      "w.enter();",
      `${fields.length > 0 ? "let" : "const"} json = tagged ? ${jsonText(taggedOpening)} : ${jsonText(bareOpening)};`,
    );
    printFieldWrites(module, fields, ({ field, prefix, commaVaries }, value) => {
      const parts = [
        ...(commaVaries ? ['(json.length > 1 ? "," : "")'] : []),
        ...(prefix.length > 0 ? [jsonText(prefix)] : []),
        writeValue(module, "json", field.type, value, `${name}_${module.property(field)}`),
      ];
      module.line(`json += ${parts.join(" + ")};`);
    });
    module.line("return w.close(`${json}}`);");
  });
}

export function printMsgPackWriter(module: Module, packet: Packet): void {
  const { taggedOpening, bareOpening, varyingHeader, fields } = planKeyed(module.context.schema, packet, "msgpack");
  const name = module.companion("writeMsgPack", packet);
  const constant = (bytes: Uint8Array) => `${module.runtime("constant")}(${byteString(bytes)})`;
  module
    .blank()
    .line(`const TAGGED_OPENING = ${constant(taggedOpening)};`, `const BARE_OPENING = ${constant(bareOpening)};`);
  for (const { field, prefix } of fields.filter((each) => each.prefix.length > 0)) {
    module.line(`const KEY_${module.property(field)} = ${constant(prefix)};`);
  }

  module.exported(name, signatureOf(module, "msgpack", `${packetParameter(module, packet)}, tagged: boolean`), () => {
    if (varyingHeader) {
      module.line(`let count = tagged ? ${varyingHeader.fixed + 1} : ${varyingHeader.fixed};`);
      module.lines(varyingHeader.optional.map((field) => `if (packet.${module.property(field)} != null) count++;`));
    }
    module.line(
      varyingHeader ? "w.openMap(count);" : "w.enter();",
      "w.constant(tagged ? TAGGED_OPENING : BARE_OPENING);",
    );
    printFieldWrites(module, fields, ({ field, prefix }, value) => {
      const property = module.property(field);
      if (prefix.length > 0) module.line(`w.constant(KEY_${property});`);
      module.line(`${writeValue(module, "msgpack", field.type, value, `${name}_${property}`)};`);
    });
    module.line("w.leave();");
  });
}

/** `name` is for the function that a list or map needs. */
function writeValue(module: Module, format: KeyedFormat, type: Type, value: string, name: string): string {
  const write = `write${FORMAT_TITLES[format]}`;
  switch (type.kind) {
    case "list":
    case "map": {
      const print = format === "json" ? printJsonCollection : printMsgPackCollection;
      const signature = signatureOf(module, format, `items: ${nativeType(module, type)}`);
      return `${module.helper(name, signature, () => print(module, type, name))}(w, ${value})`;
    }
    case "packet":
      return `${module.companion(write, type.packet)}(w, ${asPacket(module, type.packet, value)}, false)`;
    case "union":
      return `${module.companion(write, type.union)}(w, ${value})`;
    default:
      return `w.${leafCall(module, type, [value])}`;
  }
}

function printJsonCollection(module: Module, type: ListType | MapType, name: string): void {
  const [opener, closer] = type.kind === "list" ? "[]" : "{}";
  printWriteLoop(module, type, {
    open: (count) => [`w.open(${count}, ${limitOf("w", type)});`, `let json = "${opener}";`],
    each: ['if (index > 0) json += ",";'],
    key(key) {
      if (type.kind !== "map") return;
      const marks = type.key.kind === "int" && !type.key.quoted ? '"' : "";
      module.line(`json += \`${marks}\${w.${leafCall(module, type.key, [key])}}${marks}:\`;`);
    },
    item: (item) => module.line(`json += ${writeValue(module, "json", type.item, item, `${name}_item`)};`),
    after: [`return w.close(\`\${json}${closer}\`);`],
  });
}

function printMsgPackCollection(module: Module, type: ListType | MapType, name: string): void {
  printWriteLoop(module, type, {
    open: (count) => [`w.${type.kind === "list" ? "openList" : "openMap"}(${count}, ${limitOf("w", type)});`],
    key: (key) => type.kind === "map" && module.line(`w.${leafCall(module, type.key, [key])};`),
    item: (item) => module.line(`${writeValue(module, "msgpack", type.item, item, `${name}_item`)};`),
    after: ["w.leave();"],
  });
}

export function printKeyedUnionWriter(module: Module, union: Union, format: KeyedFormat): void {
  const write = `write${FORMAT_TITLES[format]}`;
  module.exported(
    module.companion(write, union),
    signatureOf(module, format, `packet: ${module.declared(union)}`),
    () => {
      const lead = format === "json" ? "return " : "";
      printMemberTests(module, union, (member) => [`${lead}${module.companion(write, member)}(w, packet, true);`]);
    },
  );
}
