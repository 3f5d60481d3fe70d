import { type CollectionSlot, type Entry, pascalCase, type Slot, type StaticBody } from "@packetsmith/core";
import { limitOf, printReadLoop, printWriteLoop } from "./collections.js";
import type { Module } from "./context.js";
import { packetParameter, printCompletion, printDraft, printFieldWrites } from "./fields.js";
import { quote } from "./literals.js";
import { asPacket, leafCall, nativeType } from "./types.js";

const writerOf = (module: Module) => `w: ${module.runtime("StaticWriter", true)}`;
const readerOf = (module: Module) => `r: ${module.runtime("StaticReader", true)}`;

export function bodyFunction(module: Module, verb: "read" | "write", { name, packet }: StaticBody): string {
  return module.companion(verb + (name === "aligned8_root" ? "RootAligned8" : pascalCase(name)), packet);
}

export function printStatic(module: Module, body: StaticBody): void {
  const { packet, fields } = body;
  const base = `${fields.length > 0 ? "base" : "_base"}: number`;
  const [write, read] = [bodyFunction(module, "write", body), bodyFunction(module, "read", body)];

  module.exported(write, `(${writerOf(module)}, ${base}, ${packetParameter(module, packet)}): void`, () => {
    module.line("w.enter();");
    printFieldWrites(module, fields, ({ field, presenceAt, slot }, value) => {
      if (presenceAt !== undefined) module.line(`w.present(base + ${presenceAt});`);
      module.lines(writeSlot(module, slot, "base", value, `${write}_${module.property(field)}`));
    });
    module.line("w.leave();");
  });

  module.exported(read, `(${readerOf(module)}, ${base}): ${module.declared(packet)}`, () => {
    printDraft(module, packet);
    module.line("r.enter();", 'let field = "";').locating("inField", "field", () => {
      for (const { field, presenceAt, slot } of fields) {
        const property = module.property(field);
        const guard = presenceAt === undefined ? "" : `if (r.bool(base + ${presenceAt})) `;
        module.line(
          `field = ${quote(field.name)};`,
          `${guard}packet.${property} = ${readSlot(module, slot, "base", `${read}_${property}`)};`,
        );
      }
    });
    module.line("r.leave();");
    printCompletion(module, packet);
  });
}

/** `name` is for the function that a list or map needs. */
function writeSlot(module: Module, slot: Slot, base: string, value: string, name: string): string[] {
  const at = `${base} + ${slot.at}`;
  if (slot.kind === "packet") {
    const { packet } = slot.type;
    const nested = asPacket(module, packet, value);
    return [`w.packetId(${at}, ${packet.id});`, `${bodyFunction(module, "write", slot.body)}(w, ${at}, ${nested});`];
  }
  if (slot.kind !== "collection") {
    return [`w.${leafCall(module, slot.type, [at, value], slot.kind === "run" ? slot : {})};`];
  }

  const printPart = (part: keyof Entry, element: string) => {
    const [first, rest] = partsOf(slot, part, name).map((each) =>
      writeSlot(module, each.slot, "entry", element, each.name),
    );
    if (!rest) module.lines(first ?? []);
    else {
      module
        .block("if (index === 0) {", () => module.lines(first ?? []), "")
        .block("} else {", () => module.lines(rest));
    }
  };
  module.helper(name, `(${writerOf(module)}, base: number, items: ${nativeType(module, slot.type)}): void`, () =>
    printWriteLoop(module, slot.type, {
      open: (count) => [`w.count(base + ${slot.at}, ${count}, ${limitOf("w", slot.type, slot.capacity)});`],
      each: [`const entry = base + index * ${slot.stride};`],
      key: (key) => printPart("key", key),
      item: (item) => printPart("item", item),
      after: ["w.leave();"],
    }),
  );
  return [`${name}(w, ${base}, ${value});`];
}

function readSlot(module: Module, slot: Slot, base: string, name: string): string {
  const at = `${base} + ${slot.at}`;
  if (slot.kind === "packet") {
    return `${bodyFunction(module, "read", slot.body)}(r, r.packetId(${at}, ${slot.type.packet.id}))`;
  }
  if (slot.kind !== "collection") return `r.${leafCall(module, slot.type, [at], slot.kind === "run" ? slot : {})}`;

  const readPart = (part: keyof Entry) => {
    const [first = "", rest] = partsOf(slot, part, name).map((each) => readSlot(module, each.slot, "entry", each.name));
    return rest ? `index === 0 ? ${first} : ${rest}` : first;
  };
  const count = `r.count(base + ${slot.at}, ${limitOf("r", slot.type, slot.capacity)})`;
  module.helper(name, `(${readerOf(module)}, base: number): ${nativeType(module, slot.type)}`, () =>
    printReadLoop(module, slot.type, {
      loop: `for (let index = 0, count = ${count}; index < count; index++)`,
      each: [`const entry = base + index * ${slot.stride};`],
      key: readPart("key"),
      item: readPart("item"),
      after: ["r.leave();"],
    }),
  );
  return `${name}(r, ${base})`;
}

/** The slot of an entry's key or item, after that of the first entry if it is another. */
function partsOf(
  { entry, firstEntry }: CollectionSlot,
  part: keyof Entry,
  name: string,
): { slot: Slot; name: string }[] {
  const [first, rest] = [firstEntry?.[part], entry[part]];
  if (!rest) return [];
  const differs = first && (first.at !== rest.at || first.kind === "collection");
  return [...(differs ? [{ slot: first, name: `${name}_first` }] : []), { slot: rest, name: `${name}_item` }];
}
