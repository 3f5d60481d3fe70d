import {
  constantCase,
  entryPartsOf,
  type Packet,
  pascalCase,
  type Slot,
  type StaticBody,
  type StaticField,
  staticBodiesOf,
} from "@packetsmith/core";
import type { JavaFile } from "./context.js";
import { parameterAt, presentValue, readCall, trackingField, whenSet, writeCall } from "./values.js";

export function printStatic(file: JavaFile, packet: Packet): void {
  const bodies = staticBodiesOf(packet);
  printBodies(file, bodies, "write", "StaticWriter out", (field) => printWrite(file, field));
  printBodies(file, bodies, "read", "StaticReader in", (field) => printRead(file, field));
}

function printBodies(
  file: JavaFile,
  bodies: readonly StaticBody[],
  verb: string,
  parameter: string,
  print: (field: StaticField) => void,
): void {
  const printRun = (run: readonly StaticField[]) => trackingField(file, run, print);
  const entry = { name: `${verb}Fields`, parameters: [parameter, "StaticBody body"], overrides: true, throws: true };
  const [only, ...others] = bodies;
  if (only && others.length === 0) {
    file.splitMethod(entry, only.fields, printRun);
    return;
  }
  const nameOf = (body: StaticBody) => verb + pascalCase(body.name);
  const call = (body: StaticBody) => `${nameOf(body)}(${parameter.split(" ")[1]});`;
  const label = (body: StaticBody) => (body === bodies.at(-1) ? "default" : `case ${constantCase(body.name)}`);
  file.method(entry, () =>
    file.block("switch (body) {", () => file.lines(bodies.map((body) => `${label(body)} -> ${call(body)}`))),
  );
  for (const body of bodies) {
    file.splitMethod({ name: nameOf(body), parameters: [parameter], throws: true }, body.fields, printRun);
  }
}

function printWrite(file: JavaFile, { field, presenceAt, slot }: StaticField): void {
  const writer = presenceAt === undefined ? "out" : `out.set(${presenceAt})`;
  whenSet(file, field, () =>
    file.line(`field = ${file.spec(field)};`, `${writeSlot(file, writer, slot, presentValue(file, field), 0)};`),
  );
}

function printRead(file: JavaFile, { field, presenceAt, slot }: StaticField): void {
  const assign = (reader: string) => file.line(`${file.own(field)} = ${readSlot(file, reader, slot)};`);
  file.line(`field = ${file.spec(field)};`);
  if (presenceAt === undefined) assign("in");
  else if (field.presence === "required") assign(`in.require(${presenceAt})`);
  else file.ifElse(`in.isSet(${presenceAt})`, () => assign("in"));
}

const capacityOf = (slot: Slot) => ("capacity" in slot ? slot.capacity : undefined);

const ROLES = { key: "key", item: "element" } as const;

/** Puts what deals with a collection on a continuation line. */
function continued(file: JavaFile, code: string): string {
  return `\n${code}`.replaceAll("\n", `\n${file.context.options.indent.repeat(2)}`);
}

function readSlot(file: JavaFile, reader: string, slot: Slot): string {
  const placed = `${reader}.at(${slot.at})`;
  if (slot.kind !== "collection") return placed + readCall(file, slot.type, [], capacityOf(slot));
  const inner = entryPartsOf(slot).map((part) => {
    const [first, rest] = [readSlot(file, "in", part.first), readSlot(file, "in", part.rest)];
    const choice = `in.inFirstEntry()${continued(file, `? ${first}\n: ${rest}`)}`;
    return continued(file, `() -> ${first === rest ? rest : choice}`);
  });
  const collection = readCall(file, slot.type, inner, slot.capacity).replaceAll(" \n", "\n");
  return `${placed}.readSlots(${slot.stride}, () -> in${collection})`;
}

function writeSlot(file: JavaFile, writer: string, slot: Slot, value: string, depth: number): string {
  const placed = `${writer}.at(${slot.at})`;
  if (slot.kind !== "collection") return placed + writeCall(file, slot.type, value, [], capacityOf(slot));
  const { indent } = file.context.options;
  const indented = (code: string) => indent + code.replaceAll("\n", `\n${indent}`);
  const inner = entryPartsOf(slot).map((part) => {
    const parameter = parameterAt(ROLES[part.role], depth);
    const write = (each: Slot) => writeSlot(file, "out", each, parameter, depth + 1);
    const [first, rest] = [write(part.first), write(part.rest)];
    const choice = `if (out.inFirstEntry()) {\n${indented(first)};\n} else {\n${indented(rest)};\n}`;
    return continued(file, `${parameter} -> ${first === rest ? rest : `{\n${indented(choice)}\n}`}`);
  });
  const collection = writeCall(file, slot.type, value, inner, slot.capacity).replaceAll(" \n", "\n");
  return `${placed}.writeSlots(${slot.stride}, () -> out${collection})`;
}
