import {
  type CollectionSlot,
  type Entry,
  FORMAT_TITLES,
  type Packet,
  pascalCase,
  planStatic,
  type ScalarType,
  type Slot,
  type StaticBody,
  scalarSize,
  staticBodiesOf,
  staticLayoutsOf,
} from "@packetsmith/core";
import { depthAt, loopVariables, type PhpFile } from "./context.js";
import { bytes, call, quote } from "./literals.js";
import { printPacketRead, sizeArguments } from "./reading.js";
import { boolByte, readScalar, scalarInteger } from "./scalars.js";
import { atEntry, keyValue, sortedEntries } from "./types.js";

const PACK_CODES = { 1: "C", 2: "v", 4: "V", 8: "P" };

const readerOf = ({ name }: StaticBody) => `read${pascalCase(name)}`;
const writerOf = ({ name }: StaticBody) => `write${pascalCase(name)}`;

export function printStatic(file: PhpFile, packet: Packet): void {
  printRoots(file, packet);
  for (const body of staticBodiesOf(packet)) {
    printReader(file, body);
    printWriter(file, body);
  }
}

/** The methods for a packet that stands alone, which choose a body by the layout. */
function printRoots(file: PhpFile, packet: Packet): void {
  const plans = staticLayoutsOf(packet).map((layout) => ({
    ...planStatic(packet, layout),
    format: `Format::${FORMAT_TITLES[layout]}`,
  }));
  if (plans.length === 0) return;
  const choose = (start: string, arm: (plan: (typeof plans)[number]) => string) =>
    file.block(
      `${start}match ($layout) {`,
      () => file.lines(plans.map((plan) => `${plan.format} => ${arm(plan)},`)),
      "};",
    );
  file.internal("static function readStatic", [`${file.runtime("StaticReader")} $in`, "Format $layout"], "self", () =>
    choose("return ", ({ body, size, base }) => `self::${readerOf(body)}($in->requireSize(${size}), ${base}, 1)`),
  );
  file.internal("function writeStatic", ["Format $layout"], "string", () => {
    choose("$out = ", ({ header, size }) => `new ${file.runtime("StaticWriter")}(${bytes(header)}, ${size})`);
    choose("", ({ body, base }) => `$this->${writerOf(body)}($out, ${base})`);
    file.line("return $out->finish();");
  });
}

function printReader(file: PhpFile, body: StaticBody): void {
  const parameters = [`${file.runtime("StaticReader")} $in`, "int $base", "int $depth"];
  const readFields = () => {
    for (const { field, presenceAt, slot } of body.fields) {
      const assign = () => file.line(`${file.property(field, "$packet")} = ${read(file, slot, "$base", 1)};`);
      file.line(`$field = ${quote(field.name)};`);
      if (presenceAt === undefined) assign();
      else file.block(`if ($in->bool($base + ${presenceAt})) {`, assign);
    }
  };
  file.internal(`static function ${readerOf(body)}`, parameters, "self", () =>
    printPacketRead(file, body.packet, () => {
      file.line("$in->enter($depth);");
      if (body.fields.length > 0) file.locating("$fault->inField($field)", readFields);
    }),
  );
}

/** Gives the expression for a value, after printing the loop that a list or map needs. */
function read(file: PhpFile, slot: Slot, base: string, level: number): string {
  const at = `${base} + ${slot.at}`;
  switch (slot.kind) {
    case "scalar":
      return readScalar(file, slot.type, at);
    case "datetime_offset":
      return call("$in->datetimeOffset", at);
    case "run":
      return call(`$in->${slot.type.kind}`, at, slot.capacity, sizeArguments(slot.type)[0]);
    case "packet": {
      const name = file.type(slot.type.packet);
      return call(`${name}::${readerOf(slot.body)}`, `$in->requireId(${at}, ${name}::ID)`, at, depthAt(level));
    }
    case "collection": {
      const { type } = slot;
      const { items, index, key, count, base: entryBase } = loopVariables(level);
      const open = call(`$in->${type.kind}`, at, depthAt(level), slot.capacity, sizeArguments(type)[0]);
      file.line(`${items} = [];`, `${count} = ${open};`);
      file.block(`for (${index} = 0; ${index} < ${count}; ${index}++) {`, () =>
        printEntry(file, slot, base, index, level, (entry) => {
          if (entry.key) file.line(`${key} = ${read(file, entry.key, entryBase, level + 1)};`);
          file.locating(type.kind === "map" ? atEntry(type, key) : `$fault->atIndex(${index})`, () =>
            file.line(`${items}[${entry.key ? key : ""}] = ${read(file, entry.item, entryBase, level + 1)};`),
          );
        }),
      );
      return items;
    }
  }
}

function printWriter(file: PhpFile, body: StaticBody): void {
  file.internal(`function ${writerOf(body)}`, [`${file.runtime("StaticWriter")} $out`, "int $base"], "void", () => {
    for (const { field, presenceAt, slot } of body.fields) {
      const put = () => {
        if (presenceAt !== undefined) file.line(`$out->put($base + ${presenceAt}, "\\x01");`);
        write(file, slot, file.property(field), "$base", 1);
      };
      if (field.presence === "optional") file.block(`if (${file.property(field)} !== null) {`, put);
      else put();
    }
  });
}

function write(file: PhpFile, slot: Slot, value: string, base: string, level: number): void {
  const at = `${base} + ${slot.at}`;
  if (slot.kind === "scalar") {
    file.line(`$out->put(${at}, ${packScalar(file, slot.type, value)});`);
  } else if (slot.kind === "packet") {
    file.line(`$out->put(${at}, \\pack('V', ${value}::ID));`, `${value}->${writerOf(slot.body)}($out, ${at});`);
  } else if (slot.kind !== "collection") {
    file.line(`$out->${slot.kind === "run" ? "putRun" : "putDatetimeOffset"}(${at}, ${value});`);
  } else {
    const { type } = slot;
    const { item, index, key, base: entryBase } = loopVariables(level);
    file.line(`$out->put(${at}, \\pack('V', \\count(${value})));`);
    if (type.kind === "map") file.line(`${index} = 0;`);
    const entries = type.kind === "map" ? `${sortedEntries(file, type, value)} as ${key}` : `${value} as ${index}`;
    file.block(`foreach (${entries} => ${item}) {`, () => {
      printEntry(file, slot, base, index, level, (entry) => {
        if (entry.key && type.kind === "map") write(file, entry.key, keyValue(type, key), entryBase, level + 1);
        write(file, entry.item, item, entryBase, level + 1);
      });
      if (type.kind === "map") file.line(`${index}++;`);
    });
  }
}

function packScalar(file: PhpFile, type: ScalarType, value: string): string {
  if (type.kind === "bool") return boolByte(value);
  if (type.kind === "float") {
    return call(`${file.runtime("Floats")}::pack${type.bits === 32 ? "Float32" : "Double"}`, value);
  }
  return call("\\pack", `'${PACK_CODES[scalarSize(type)]}'`, scalarInteger(file, type, value));
}

/** The body of a loop over entries, the first of which may be padded unlike the rest. */
function printEntry(
  file: PhpFile,
  { entry, firstEntry, stride }: CollectionSlot,
  base: string,
  index: string,
  level: number,
  print: (entry: Entry) => void,
): void {
  file.line(`${loopVariables(level).base} = ${base} + ${index} * ${stride};`);
  if (firstEntry) {
    file.block(`if (${index} === 0) {`, () => print(firstEntry), "").block("} else {", () => print(entry));
  } else print(entry);
}
