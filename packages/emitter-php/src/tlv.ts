import {
  isCollection,
  isScalar,
  type ListType,
  type MapType,
  type Packet,
  planTlv,
  scalarSize,
  type Type,
} from "@packetsmith/core";
import { depthAt, loopVariables, type PhpFile } from "./context.js";
import { bytes, call } from "./literals.js";
import { Output } from "./output.js";
import { printCollectionMethod, printPacketRead, sizeArguments } from "./reading.js";
import { boolByte, readScalar, scalarInteger } from "./scalars.js";
import { atEntry, keyValue, sortedEntries } from "./types.js";

export function printTlv(file: PhpFile, packet: Packet): void {
  printReader(file, packet);
  printWriter(file, packet);
}

function printReader(file: PhpFile, packet: Packet): void {
  const reader = `${file.runtime("TlvReader")} $in`;
  const { fields } = planTlv(packet);
  const arms = () => {
    for (const { field, tag } of fields) {
      const { type } = field;
      const value = isCollection(type)
        ? `self::${file.methodName("readTlv", field)}($in, $depth)`
        : read(file, type, 1);
      file.line(`${tag} => ${file.property(field, "$packet")} = ${value},`);
    }
    file.line("default => $in->skipUnknown($tag, self::FIELD_NAMES),");
  };
  file.internal("static function readTlv", [reader, "int $depth"], "self", () =>
    printPacketRead(file, packet, () => {
      for (const { field, omitWhenEmpty } of fields) {
        if (omitWhenEmpty) file.line(`${file.property(field, "$packet")} = [];`);
      }
      file.line("$in->enter($depth);").block("while ($in->at < $in->end) {", () => {
        file.line("$tag = $in->varint();");
        file.locating("$in->locate($fault, $tag, self::FIELD_NAMES)", () => file.block("match ($tag) {", arms, "};"));
      });
    }),
  );
  for (const field of packet.fields) {
    const { type } = field;
    if (!isCollection(type)) continue;
    const body = () => readCollection(file, type, 1);
    printCollectionMethod(file, file.methodName("readTlv", field), [reader, "int $depth"], type, body);
  }
}

/** Reads a list or map into the `items` of its level. */
function readCollection(file: PhpFile, type: ListType | MapType, level: number): void {
  const { items, key, count, outer } = loopVariables(level);
  const open = call(`$in->${type.kind}`, depthAt(level), ...sizeArguments(type));
  file.line(`${outer} = $in->open();`, `${items} = [];`);
  file.block(`for (${count} = ${open}; ${count} > 0; ${count}--) {`, () => {
    if (type.kind === "map") file.line(`${key} = ${read(file, type.key, level + 1)};`);
    file.locating(type.kind === "map" ? atEntry(type, key) : `$fault->atIndex(\\count(${items}))`, () => {
      if (isCollection(type.item)) readCollection(file, type.item, level + 1);
      file.line(`${items}[${type.kind === "map" ? key : ""}] = ${read(file, type.item, level + 1)};`);
    });
  });
  file.line(`$in->close(${outer});`);
}

function read(file: PhpFile, type: Type, level: number): string {
  if (isScalar(type)) return readScalar(file, type);
  switch (type.kind) {
    case "string":
    case "bytes":
      return call(`$in->${type.kind}`, ...sizeArguments(type));
    case "datetime_offset":
      return "$in->datetimeOffset()";
    case "any":
      return call("$in->any", depthAt(level), type.embedded ? "embedded: true" : undefined);
    case "packet":
      return call("$in->packet", depthAt(level), `${file.type(type.packet)}::class`);
    case "union":
      return call("$in->union", depthAt(level), `${file.type(type.union)}::BY_ID`);
    default:
      return loopVariables(level).items;
  }
}

function printWriter(file: PhpFile, packet: Packet): void {
  const { header, fields } = planTlv(packet);
  if (packet.formats.has("tlv")) {
    file.internal("function writeTlvRoot", [], "string", () =>
      file.line("$body = $this->writeTlv();", `return ${bytes(header)} . \\pack('V', \\strlen($body)) . $body;`),
    );
  }
  file.internal("function writeTlv", [], "string", () => {
    const out = new Output(file);
    for (const { field, tagBytes, omitWhenEmpty } of fields) {
      const property = file.property(field);
      const add = () => out.row(tagBytes, write(file, field.type, property, 1));
      if (omitWhenEmpty) out.block(`if (${property} !== []) {`, add);
      else if (field.presence === "optional") out.block(`if (${property} !== null) {`, add);
      else add();
    }
    out.finish();
  });
}

/** Gives the expression for a value, after printing the loop that a list or map needs. */
function write(file: PhpFile, type: Type, value: string, level: number): string {
  const spell = (method: string, subject: string) => call(`${file.runtime("Tlv")}::${method}`, subject);
  switch (type.kind) {
    case "bool":
      return `(${boolByte(value)})`;
    case "float":
      return spell(type.bits === 32 ? "float32" : "double", value);
    case "string":
      return spell("sized", value);
    case "bytes":
      // Bytes can be large, and this saves a copy.
      return `${spell("varint", `\\strlen(${value})`)} . ${value}`;
    case "datetime_offset":
      return spell("datetimeOffset", value);
    case "any":
      return spell("sized", call(`${file.runtime("MsgPack")}::any`, value));
    case "packet":
      return spell("sized", `${value}->writeTlv()`);
    case "union":
      return spell("sized", `${spell("varint", `${value}::ID & 0xffffffff`)} . ${value}->writeTlv()`);
    case "list":
    case "map": {
      const { items, item, key } = loopVariables(level);
      const out = new Output(file, items).add(spell("varint", `\\count(${value})`));
      const entries = type.kind === "map" ? `${sortedEntries(file, type, value)} as ${key} =>` : `${value} as`;
      out.block(`foreach (${entries} ${item}) {`, () => {
        if (type.kind === "map") out.add(write(file, type.key, keyValue(type, key), level + 1));
        out.add(write(file, type.item, item, level + 1));
      });
      return spell("sized", items);
    }
    default: {
      const size = scalarSize(type);
      const isNarrowSigned = size < 8 && (type.kind !== "int" || type.signed);
      return spell("varint", scalarInteger(file, type, value) + (isNarrowSigned ? ` & 0x${"ff".repeat(size)}` : ""));
    }
  }
}
