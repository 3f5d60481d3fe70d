import {
  type CollectionSlot,
  capitalize,
  type Entry,
  type Field,
  FORMAT_TITLES,
  type Packet,
  pascalCase,
  planStatic,
  type Slot,
  type StaticBody,
  type StaticPlan,
  staticBodiesOf,
  staticLayoutsOf,
} from "@packetsmith/core";
import type { SourceFile } from "./context.js";
import { boundArguments, call, quote } from "./literals.js";
import { addItem, declareCollection, declareLocals, localOf, returnPacket, shapeOf } from "./reading.js";
import { readScalar, toBits, widthOf } from "./scalars.js";
import { nativeType } from "./types.js";
import { forEachItem, writeFields, writeItem } from "./writing.js";

/** Whose slots are being printed. Their offsets count from the local `at`. */
interface Scope {
  readonly file: SourceFile;
  readonly body: StaticBody;
  readonly field: Field;
}

const methodOf = (body: StaticBody) => pascalCase(body.name);
const offset = (at: number) => (at < 0 ? `at - ${-at}` : `at + ${at}`);

export function printStatic(file: SourceFile, packet: Packet): void {
  printRoots(file, packet);
  for (const body of staticBodiesOf(packet)) {
    printBodyReader(file, body);
    printBodyWriter(file, body);
  }
}

function printRoots(file: SourceFile, packet: Packet): void {
  const layouts = staticLayoutsOf(packet);
  if (layouts.length === 0) return;
  const printSwitch = (header: string, statements: (plan: StaticPlan) => string[]) => {
    file.blank().braces(`internal override ${header}`, () => {
      file.braces("switch (layout)", () => {
        for (const layout of layouts) {
          file.line(`case PacketFormat.${FORMAT_TITLES[layout]}:`);
          file.indented(() => file.lines(statements(planStatic(packet, layout))));
        }
        file.line("default:").indented(() => file.line("throw Faults.FormatIsOff(layout);"));
      });
    });
  };
  printSwitch("DataPacket ReadStatic(ref StaticReader reader, PacketFormat layout)", ({ size, base, body }) => [
    `reader.ExpectSize(${size});`,
    `return Read${methodOf(body)}(ref reader, ${base});`,
  ]);
  const typed = `(${file.declared(packet)})packet`;
  printSwitch(
    "void WriteStatic(OutputBuffer output, PacketFormat layout, DataPacket packet)",
    ({ size, base, body }) => [
      `Write${methodOf(body)}(output, StaticWriter.Begin(output, ${size}) + ${base}, ${typed});`,
      "break;",
    ],
  );
}

function printBodyReader(file: SourceFile, body: StaticBody): void {
  const header = `internal static ${file.declared(body.packet)} Read${methodOf(body)}(ref StaticReader reader, int at)`;
  const readFields = () => {
    for (const { field, presenceAt, slot } of body.fields) {
      const read = () => file.line(`${localOf(file, field)} = ${readSlot({ file, body, field }, slot)};`);
      file.blank().line(`field = ${quote(field.name)};`);
      if (presenceAt === undefined) read();
      else file.braces(`if (reader.ReadBool(${offset(presenceAt)}))`, read);
    }
  };
  file.blank().braces(header, () => {
    declareLocals(file, body.packet);
    file.line("reader.Enter();");
    if (body.fields.length > 0) file.line("string field = null;").locating("InField(field)", readFields);
    file.blank().line("reader.Leave();");
    returnPacket(file, body.packet);
  });
}

function readSlot(scope: Scope, slot: Slot): string {
  const { file } = scope;
  const at = offset(slot.at);
  switch (slot.kind) {
    case "scalar":
      return readScalar(file, slot.type, at);
    case "datetime_offset":
      return `reader.ReadDateTimeOffset(${at})`;
    case "run":
      return call(`reader.Read${capitalize(slot.type.kind)}`, at, ...boundArguments(slot.type, slot.capacity));
    case "packet": {
      const codec = file.codec(slot.type.packet);
      return `${codec}.Read${methodOf(slot.body)}(ref reader, reader.ExpectPacket(${at}, ${codec}.Instance))`;
    }
    case "collection":
      return `${collectionReader(scope, slot)}(ref reader, at)`;
  }
}

function collectionReader(scope: Scope, slot: CollectionSlot): string {
  const { file } = scope;
  const { type } = slot;
  return file.helper(nativeType(file, type), helperName("Read", scope, slot), "ref StaticReader reader, int at", () => {
    const begin = call(`reader.Begin${shapeOf(type)}`, offset(slot.at), ...boundArguments(type, slot.capacity));
    file.line(`int count = ${begin};`);
    declareCollection(file, type, "count");
    file.braces(`for (int index = 0; index < count; index++, at += ${slot.stride})`, () => {
      byEntry(file, slot, ({ key, item }) => {
        if (key) file.line(`${nativeType(file, key.type)} key = ${readSlot(scope, key)};`);
        addItem(file, type, readSlot(scope, item));
      });
    });
    file.blank().line("reader.Leave();", `return ${type.kind};`);
  });
}

function printBodyWriter(file: SourceFile, body: StaticBody): void {
  const parameters = `OutputBuffer output, int at, ${file.declared(body.packet)} packet`;
  file.blank().braces(`internal static void Write${methodOf(body)}(${parameters})`, () => {
    file.line("output.Enter();");
    writeFields(file, body.fields, ({ field, presenceAt, slot }, value) => {
      if (presenceAt !== undefined) file.line(`StaticWriter.MarkPresent(output, ${offset(presenceAt)});`);
      file.line(`${writeSlot({ file, body, field }, slot, value)};`);
    });
    file.line("output.Leave();");
  });
}

function writeSlot(scope: Scope, slot: Slot, value: string): string {
  const { file } = scope;
  const write = (method: string, ...args: string[]) =>
    call(`StaticWriter.${method}`, "output", offset(slot.at), ...args);
  switch (slot.kind) {
    case "scalar":
      return write(`Write${widthOf(slot.type)}`, toBits(file, slot.type, value));
    case "datetime_offset":
      return write("WriteDateTimeOffset", value);
    case "run":
      return write(`Write${capitalize(slot.type.kind)}`, value, ...boundArguments(slot.type, slot.capacity));
    case "packet": {
      const codec = file.codec(slot.type.packet);
      return call(`${codec}.Write${methodOf(slot.body)}`, "output", write("BeginPacket", `${codec}.Instance`), value);
    }
    case "collection":
      return call(collectionWriter(scope, slot), "output", "at", value);
  }
}

function collectionWriter(scope: Scope, slot: CollectionSlot): string {
  const { file } = scope;
  const { type } = slot;
  const parameters = `OutputBuffer output, int at, ${nativeType(file, type)} ${type.kind}`;
  return file.helper("void", helperName("Write", scope, slot), parameters, () => {
    const settings = [offset(slot.at), `${type.kind}.Count`, ...boundArguments(type, slot.capacity)];
    file.line(`${call(`StaticWriter.Begin${shapeOf(type)}`, "output", ...settings)};`);
    const countsEntries = type.kind === "map" && slot.firstEntry !== undefined;
    if (countsEntries) file.line("int index = 0;");
    forEachItem(file, type, () => {
      byEntry(file, slot, ({ key, item }) => {
        if (key) file.line(`${writeSlot(scope, key, "entry.Key")};`);
        writeItem(file, type, (value) => file.line(`${writeSlot(scope, item, value)};`));
      });
      file.blank().line(`at += ${slot.stride};`);
      if (countsEntries) file.line("index++;");
    });
    file.blank().line("output.Leave();");
  });
}

function helperName(verb: string, { file, body, field }: Scope, slot: CollectionSlot): string {
  return `${verb}${methodOf(body)}${file.property(field)}${shapeOf(slot.type)}`;
}

/** Prints an entry's code, twice where the first entry is padded unlike the rest. */
function byEntry(file: SourceFile, { entry, firstEntry }: CollectionSlot, print: (entry: Entry) => void): void {
  if (firstEntry) file.braces("if (index == 0)", () => print(firstEntry)).braces("else", () => print(entry));
  else print(entry);
}
