import { describeType, type Field, type Format, isLayout, isStaticLayout, type Packet } from "@packetsmith/core";
import type { Report } from "./findings.js";

// Which of the reader's packets and fields stands for each of the writer's.

/** Finds the packet that one has become, or was. */
export function counterpartsIn(candidates: readonly Packet[]): (packet: Packet) => Packet | undefined {
  const byPath = new Map(candidates.map((packet) => [packet.path, packet]));
  const byId = new Map(candidates.map((packet) => [packet.id, packet]));
  return ({ path, id }) => byPath.get(path) ?? byId.get(id);
}

export interface FieldMatches {
  /** For each of the reader's fields, the writer's that feeds it. */
  readonly sources: ReadonlyMap<Field, Field>;
  /** The writer's fields that the reader does not have. */
  readonly unknown: readonly Field[];
}

/** Pairs two packets' fields as a format does, and reports each value that goes astray. */
export function matchFields(written: Packet, read: Packet, format: Format, report: Report): FieldMatches {
  const receiverOf = receiversIn(read, format);
  const successorOf = successorsIn(written, read);
  const sources = new Map<Field, Field>();
  const unknown: Field[] = [];
  for (const [index, field] of written.fields.entries()) {
    const path = `${written.path}.${field.name}`;
    const [receiver, successor] = [receiverOf(field, index), successorOf(field)];
    if (successor && successor !== receiver && isLayout(format)) {
      const outcome = receiver ? `it is read as "${receiver.name}"` : "its value is lost";
      report("shifted", path, `the field moves, so ${outcome}`);
    } else if (successor && successor !== receiver) {
      report("renamed", path, `the reader calls it "${successor.name}" and has no alias, so its value is lost`);
    } else if (!receiver) {
      unknown.push(field);
    } else if (!successor || sources.has(receiver)) {
      const place = isStaticLayout(format) ? "place" : isLayout(format) ? "id" : "key";
      report("reused", path, `its ${place} is read as "${receiver.name}"`);
    } else {
      sources.set(receiver, field);
    }
  }
  return { sources, unknown };
}

/** Finds the field that a reader puts a written one's value in. */
function receiversIn({ fields }: Packet, format: Format): (field: Field, index: number) => Field | undefined {
  if (isStaticLayout(format)) return (_, index) => fields[index];
  const [byId, byKey] = [idsOf(fields), keysOf(fields)];
  return ({ id, name }) => (isLayout(format) ? byId.get(id) : byKey.get(name));
}

/**
 * Finds the field that the author means a written one to be: that of the same name, or else one with a new name that
 * shares a key with it, or its id and type.
 */
function successorsIn(written: Packet, read: Packet): (field: Field) => Field | undefined {
  const byName = new Map(read.fields.map((field) => [field.name, field]));
  const writtenNames = new Set(written.fields.map(({ name }) => name));
  const newcomers = read.fields.filter(({ name }) => !writtenNames.has(name));
  const [byId, byKey] = [idsOf(newcomers), keysOf(newcomers)];
  return (field) => {
    const [aliased] = field.readKeys.flatMap((key) => byKey.get(key) ?? []);
    const sameId = byId.get(field.id);
    const isAlike = sameId && describeType(sameId.type) === describeType(field.type);
    return byName.get(field.name) ?? aliased ?? (isAlike ? sameId : undefined);
  };
}

function idsOf(fields: readonly Field[]): Map<number, Field> {
  return new Map(fields.map((field) => [field.id, field]));
}

function keysOf(fields: readonly Field[]): Map<string, Field> {
  return new Map(fields.flatMap((field) => field.readKeys.map((key): [string, Field] => [key, field])));
}
