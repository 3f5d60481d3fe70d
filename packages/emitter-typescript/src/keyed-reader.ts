import {
  type Field,
  FORMAT_TITLES,
  type KeyedFormat,
  type ListType,
  type MapType,
  type Packet,
  planKeyed,
  type Type,
  type Union,
} from "@packetsmith/core";
import { limitOf, printReadLoop, readKey } from "./collections.js";
import type { Module } from "./context.js";
import { printCompletion, printDraft } from "./fields.js";
import { byteString, quote } from "./literals.js";
import { leafCall, nativeType, zeroValue } from "./types.js";

const readerOf = (module: Module, format: KeyedFormat) =>
  `r: ${module.runtime(`${FORMAT_TITLES[format]}Reader`, true)}`;

export function printKeyedReader(module: Module, packet: Packet, format: KeyedFormat): void {
  const { typeEntry, fields } = planKeyed(module.context.schema, packet, format);
  const name = module.companion(`read${FORMAT_TITLES[format]}`, packet);
  const keys = `${format.toUpperCase()}_KEYS`;
  module
    .blank()
    .block(
      `const ${keys} = new ${module.runtime("Keys")}(${quote(packet.path)}, READ_KEYS, ${byteString(typeEntry)}, [`,
      () => module.lines(fields.map(({ key }) => `${byteString(key)},`)),
      "]);",
    );

  const loop =
    format === "json"
      ? "for (let more = r.openPacket(), field = -1; more; more = r.nextEntry()) {"
      : "for (let left = r.openPacket(), field = -1; left > 0; left--) {";
  module.exported(name, `(${readerOf(module, format)}): ${module.declared(packet)}`, () => {
    printDraft(module, packet);
    module.block(loop, () => {
      module.line(`field = r.field(${keys}, field);`);
      if (fields.length === 0) return;
      module.line("if (field < 0) continue;");
      module.locating("inField", "READ_KEYS[field]?.[0]", () => {
        module.line("const isNull = r.nil();").block("switch (field) {", () => {
          for (const [index, { field }] of fields.entries()) {
            const property = module.property(field);
            const value = orAbsent(field, readValue(module, format, field.type, `${name}_${property}`));
            module.line(`case ${index}:`).indented(() => module.line(`packet.${property} = ${value};`, "break;"));
          }
        });
      });
    });
    if (format === "msgpack") module.line("r.leave();");
    printCompletion(module, packet);
  });
}

/** Every key that names each field, which both formats share. */
export function printReadKeys(module: Module, packet: Packet): void {
  const rows = packet.fields.map(({ readKeys }) => `[${readKeys.map(quote).join(", ")}],`);
  module.blank().block("const READ_KEYS: string[][] = [", () => module.lines(rows), "];");
}

function orAbsent({ type, presence }: Field, value: string): string {
  const isZero = presence === "defaulted" || (type.kind === "any" && presence === "required");
  return `isNull ? ${isZero ? zeroValue(type) : "undefined"} : ${value}`;
}

/** `name` is for the function that a list or map needs. */
function readValue(module: Module, format: KeyedFormat, type: Type, name: string): string {
  switch (type.kind) {
    case "list":
    case "map": {
      const signature = `(${readerOf(module, format)}): ${nativeType(module, type)}`;
      return `${module.helper(name, signature, () => printCollection(module, format, type, name))}(r)`;
    }
    case "packet":
      return `${module.companion(`read${FORMAT_TITLES[format]}`, type.packet)}(r)`;
    case "union":
      return `${module.companion(`read${FORMAT_TITLES[format]}`, type.union)}(r)`;
    default:
      return format === "json" && type.kind === "any" ? "r.any()" : `r.${leafCall(module, type, [])}`;
  }
}

function printCollection(module: Module, format: KeyedFormat, type: ListType | MapType, name: string): void {
  const item = readValue(module, format, type.item, `${name}_item`);
  const [open, next] = type.kind === "list" ? ["openList", "nextItem"] : ["openMap", "nextEntry"];
  if (format === "json") {
    printReadLoop(module, type, {
      before: [`const limit = ${limitOf("r", type)};`],
      loop: `for (let more = r.${open}(), index = 0; more; more = r.${next}(), index++)`,
      each: [`if (index >= limit) ${module.runtime("tooMany")}(index + 1, limit);`],
      key: type.kind === "map" ? `r.${leafCall(module, type.key, [], { suffix: "Key" })}` : undefined,
      item,
      after: [],
    });
  } else {
    printReadLoop(module, type, {
      loop: `for (let index = 0, count = r.${open}(${limitOf("r", type)}); index < count; index++)`,
      key: type.kind === "list" ? undefined : type.embedded ? "r.embeddedKey()" : readKey(module, type),
      item,
      after: ["r.leave();"],
    });
  }
}

export function printKeyedUnionReader(module: Module, union: Union, format: KeyedFormat): void {
  const read = `read${FORMAT_TITLES[format]}`;
  module.exported(module.companion(read, union), `(${readerOf(module, format)}): ${module.declared(union)}`, () => {
    module.line("const type = r.peekType();");
    for (const member of union.members) {
      module.line(`if (type === ${quote(member.path)}) return ${module.companion(read, member)}(r);`);
    }
    module.line(`return ${module.runtime("wrongPacket")}(${quote(`a member of ${union.name}`)}, type);`);
  });
}
