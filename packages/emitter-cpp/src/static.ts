import {
  type CollectionSlot,
  entryPartsOf,
  type Packet,
  pascalCase,
  type Slot,
  type StaticBody,
  staticBodiesOf,
} from "@packetsmith/core";
import type { CodecMethod } from "./codec-method.js";
import type { SourceFile } from "./context.js";
import { clearField, numbered } from "./types.js";
import {
  boundOf,
  type Direction,
  elementOf,
  fieldTarget,
  ifWritten,
  methodFor,
  streamOf,
  type Target,
  withIntLimits,
} from "./values.js";

export const bodyMethod = (direction: Direction, body: StaticBody) => direction + pascalCase(body.name);

export function staticMethods(file: SourceFile, packet: Packet): CodecMethod[] {
  return staticBodiesOf(packet).flatMap((body): CodecMethod[] => {
    file.include("runtime/static.hpp");
    return [
      {
        result: "bool",
        name: bodyMethod("Read", body),
        parameters: ["Input& in", "const std::uint8_t* at", "Packet& packet"],
        print: () => printRead(file, body),
      },
      {
        result: "bool",
        name: bodyMethod("Write", body),
        parameters: ["Output& out", "std::uint8_t* at", "const Packet& packet"],
        print: () => printWrite(file, body),
      },
    ];
  });
}

function printRead(file: SourceFile, { packet, fields }: StaticBody): void {
  for (const { field, presenceAt, slot } of fields) {
    const presence = presenceAt === undefined ? [] : [`Static::Require(in, at + ${presenceAt})`];
    const steps = [...presence, ...slotSteps(file, "Read", slot, fieldTarget(file, "Read", packet, field))];
    const mayBeAbsent = presenceAt !== undefined && field.presence !== "required";
    if (mayBeAbsent) file.block(`if (at[${presenceAt}] == 0) {`, () => file.line(clearField(file, field)), "");
    file.guard(steps, `in.In(${file.place(field)})`, mayBeAbsent ? "} else if" : "if");
  }
  file.line("return true;");
}

function printWrite(file: SourceFile, { packet, fields }: StaticBody): void {
  for (const { field, presenceAt, slot } of fields) {
    ifWritten(file, packet, field, () => {
      if (presenceAt !== undefined) file.line(`at[${presenceAt}] = 1;`);
      file.guard(
        slotSteps(file, "Write", slot, fieldTarget(file, "Write", packet, field)),
        `out.In(${file.place(field)})`,
      );
    });
  }
  file.line("return true;");
}

function slotSteps(
  file: SourceFile,
  direction: Direction,
  slot: Slot,
  target: Target,
  base = "at",
  depth = 0,
): string[] {
  const operands = [streamOf(direction), `${base} + ${slot.at}`, target.fill ?? target.value];
  let name = methodFor(direction, slot.type);
  if (slot.kind === "packet") {
    operands.push(`Codec<${file.typeName(slot.type.packet)}>::${bodyMethod(direction, slot.body)}`);
  }
  if (slot.kind === "run" || slot.kind === "collection") operands.push(String(slot.capacity), ...boundOf(slot.type));
  if (slot.kind === "collection" && holdsAdjacentInts(slot)) {
    name = `${direction}Ints`;
    operands.push(`${base} + ${slot.capacity === 0 ? slot.at : slot.entry.item.at}`);
  } else if (slot.kind === "collection") {
    const index = numbered("index", depth);
    for (const part of entryPartsOf(slot)) {
      const value = numbered(part.role, depth);
      const entryBase = `${base} + ${index} * ${slot.stride}`;
      const print = (inner: Slot) => slotSteps(file, direction, inner, { value }, entryBase, depth + 1).join(" && ");
      const [first, rest] = [print(part.first), print(part.rest)];
      const branches = `\n? ${first}\n: ${rest}`.replaceAll("\n", `\n${file.context.options.indent}`);
      const result = first === rest ? rest : `${index} == 0${branches}`;
      operands.push(file.lambda(`std::size_t ${index}, ${elementOf(direction, value)}`, result));
    }
  }
  return withIntLimits(direction, slot.type, target, `Static::${name}(${operands.join(", ")})`);
}

/** Whether a list lies as it does in the memory of a little-endian machine, and every bit pattern is a value. */
function holdsAdjacentInts({ type, stride, firstEntry }: CollectionSlot): boolean {
  const { item } = type;
  return type.kind === "list" && item.kind === "int" && item.name !== "int" && stride * 8 === item.bits && !firstEntry;
}
