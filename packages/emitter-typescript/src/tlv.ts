import {
  isCollection,
  type ListType,
  type MapType,
  type Packet,
  planTlv,
  type Type,
  type Union,
} from "@packetsmith/core";
import { limitOf, printReadLoop, printWriteLoop, readKey } from "./collections.js";
import type { Module } from "./context.js";
import { packetParameter, printCompletion, printDraft, printFieldWrites } from "./fields.js";
import { quote } from "./literals.js";
import { asPacket, leafCall, nativeType, zeroValue } from "./types.js";
import { printMemberTests } from "./union-members.js";

const writerOf = (module: Module) => `w: ${module.runtime("TlvWriter", true)}`;
const readerOf = (module: Module) => `r: ${module.runtime("TlvReader", true)}`;
const writeTag = (tag: number) => `w.${tag < 0x80 ? "byte" : "varint"}(${tag});`;

export function printTlv(module: Module, packet: Packet): void {
  printWriter(module, packet);
  printReader(module, packet);
}

function printWriter(module: Module, packet: Packet): void {
  const name = module.companion("writeTlv", packet);
  module.exported(name, `(${writerOf(module)}, ${packetParameter(module, packet)}): void`, () => {
    module.line("w.enter();");
    printFieldWrites(module, planTlv(packet).fields, ({ field, tag, omitWhenEmpty }, value) => {
      const helper = `${name}_${module.property(field)}`;
      if (omitWhenEmpty && isCollection(field.type)) {
        module.line(`${collectionWriter(module, field.type, helper, tag)}(w, ${value});`);
      } else {
        module.line(writeTag(tag), writeValue(module, field.type, value, helper));
      }
    });
    module.line("w.leave();");
  });
}

/** `name` is for the function that a list or map needs. */
function writeValue(module: Module, type: Type, value: string, name: string): string {
  switch (type.kind) {
    case "list":
    case "map":
      return `${collectionWriter(module, type, name)}(w, ${value});`;
    case "packet": {
      const nested = asPacket(module, type.packet, value);
      return `w.nested(${module.companion("writeTlv", type.packet)}, ${nested});`;
    }
    case "union":
      return `w.nested(${module.companion("writeTlv", type.union)}, ${value});`;
    default:
      return `w.${leafCall(module, type, [value])};`;
  }
}

/** With a `tag`, the function writes that too, or nothing at all for an empty collection. */
function collectionWriter(module: Module, type: ListType | MapType, name: string, tag?: number): string {
  return module.helper(name, `(${writerOf(module)}, items: ${nativeType(module, type)}): void`, () =>
    printWriteLoop(module, type, {
      open: (count) => [
        `const count = ${count};`,
        ...(tag === undefined ? [] : ["if (count === 0) return w.omit();", writeTag(tag)]),
        "const mark = w.open();",
        `w.count(count, ${limitOf("w", type)});`,
      ],
      key: (key) => type.kind === "map" && module.line(writeValue(module, type.key, key, name)),
      item: (item) => module.line(writeValue(module, type.item, item, `${name}_item`)),
      after: ["w.leave();", "w.close(mark);"],
    }),
  );
}

function printReader(module: Module, packet: Packet): void {
  const { fields } = planTlv(packet);
  const name = module.companion("readTlv", packet);
  const names = fields.map(({ field }) => `${field.id}: ${quote(field.name)},`);
  module.blank().block("const TLV_NAMES: Record<number, string> = {", () => module.lines(names), "};");

  module.exported(name, `(${readerOf(module)}): ${module.declared(packet)}`, () => {
    printDraft(module, packet);
    module.line("r.enter();").block("while (r.more) {", () => {
      module.line("const tag = r.size();").locating("inField", "TLV_NAMES[tag >>> 3]", () => {
        module.block("switch (tag) {", () => {
          for (const { field, tag } of fields) {
            const property = module.property(field);
            const unset = field.type.kind === "any" && field.presence === "optional" ? " ?? undefined" : "";
            const value = readValue(module, field.type, `${name}_${property}`) + unset;
            module.line(`case ${tag}:`).indented(() => module.line(`packet.${property} = ${value};`, "continue;"));
          }
        });
      });
      module.line("r.other(tag, TLV_NAMES);");
    });
    module.line("r.leave();");
    for (const { field } of fields.filter((each) => each.omitWhenEmpty && each.field.presence === "required")) {
      module.line(`packet.${module.property(field)} ??= ${zeroValue(field.type)};`);
    }
    printCompletion(
      module,
      packet,
      fields.flatMap(({ field, omitWhenEmpty }) => (omitWhenEmpty ? [] : field)),
    );
  });
}

function readValue(module: Module, type: Type, name: string): string {
  switch (type.kind) {
    case "list":
    case "map": {
      const helper = module.helper(name, `(${readerOf(module)}): ${nativeType(module, type)}`, () =>
        printReadLoop(module, type, {
          before: ["const outer = r.open();"],
          loop: `for (let index = 0, count = r.count(${limitOf("r", type)}); index < count; index++)`,
          key: type.kind === "map" ? readKey(module, type) : undefined,
          item: readValue(module, type.item, `${name}_item`),
          after: ["r.leave();", "r.close(outer);"],
        }),
      );
      return `${helper}(r)`;
    }
    case "packet":
    case "union":
      return `r.nested(${module.companion("readTlv", type.kind === "packet" ? type.packet : type.union)})`;
    default:
      return `r.${leafCall(module, type, [])}`;
  }
}

export function printTlvUnion(module: Module, union: Union): void {
  module.exported(
    module.companion("writeTlv", union),
    `(${writerOf(module)}, packet: ${module.declared(union)}): void`,
    () =>
      printMemberTests(module, union, (member) => [
        `w.varint(${member.id});`,
        `${module.companion("writeTlv", member)}(w, packet);`,
      ]),
  );
  module.exported(module.companion("readTlv", union), `(${readerOf(module)}): ${module.declared(union)}`, () => {
    module.line("const id = r.packetId();");
    for (const member of union.members) {
      module.line(`if (id === ${member.id}) return ${module.companion("readTlv", member)}(r);`);
    }
    module.line(`return ${module.runtime("wrongPacket")}(${quote(`a member of ${union.name}`)}, id);`);
  });
}
