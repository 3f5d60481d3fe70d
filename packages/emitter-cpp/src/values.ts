import { type Field, isCollection, isSized, type Packet, type SizedType, type Type } from "@packetsmith/core";
import type { SourceFile } from "./context.js";
import { intLiteral } from "./literals.js";
import { isSet, isWrapped, numbered } from "./types.js";

// The runtime's formats have the same method names, so one printer serves JSON, MessagePack and tlv, and parts of it
// the static layouts. A value is read or written by steps: calls that return false when they fail.

export type Syntax = "Json" | "MsgPack" | "Tlv";
export type Direction = "Read" | "Write";

/** Where a value is. A reader's first step uses `fill`, which may make the value, and any later step `value`. */
export interface Target {
  readonly value: string;
  readonly fill?: string;
}

const METHODS: Readonly<Record<Type["kind"], string>> = {
  bool: "Bool",
  int: "Int",
  float: "Float",
  string: "String",
  bytes: "Bytes",
  datetime: "DateTime",
  datetime_offset: "DateTime",
  time: "Time",
  any: "Any",
  list: "List",
  map: "Map",
  enum: "Enum",
  packet: "Packet",
  union: "Union",
};

export const methodFor = (direction: Direction, type: Type) => direction + METHODS[type.kind];
export const streamOf = (direction: Direction) => (direction === "Read" ? "in" : "out");
export const elementOf = (direction: Direction, name: string) => `${direction === "Read" ? "" : "const "}auto& ${name}`;

export function fieldTarget(file: SourceFile, direction: Direction, owner: Packet, field: Field): Target {
  const member = file.member(field);
  if (!isWrapped(owner, field)) return { value: member };
  return { value: `*${member}`, fill: direction === "Read" ? `${member}.emplace()` : undefined };
}

/** The `Bound` argument. Strings and bytes leave out an empty one. */
export function boundOf(type: SizedType): string[] {
  if (type.ownLimit !== undefined) return [`{${type.capacity ?? "kUnbounded"}, ${type.ownLimit}}`];
  if (type.capacity !== undefined) return [`{${type.capacity}}`];
  return isCollection(type) ? ["{}"] : [];
}

/** Adds the limits of a plain `int` to the call that reads or writes it. */
export function withIntLimits(direction: Direction, type: Type, { value }: Target, call: string): string[] {
  if (type.kind !== "int" || type.name !== "int") return [call];
  const own = [type.ownMin, type.ownMax].map((limit) => (limit === undefined ? "{}" : intLiteral(limit)));
  const check = `${streamOf(direction)}.CheckInt(${[value, ...(own.join() === "{},{}" ? [] : own)].join(", ")})`;
  return direction === "Read" ? [call, check] : [check, call];
}

export function valueSteps(
  file: SourceFile,
  syntax: Syntax,
  direction: Direction,
  root: Type,
  rootTarget: Target,
): string[] {
  const takesLooseKeys = direction === "Read" && syntax !== "Json";

  function steps(type: Type, target: Target, depth: number, name = methodOf(type)): string[] {
    const element = (variable: string, inner: Type, innerName?: string) =>
      file.lambda(elementOf(direction, variable), steps(inner, { value: variable }, depth + 1, innerName).join(" && "));
    const operands = [streamOf(direction), target.fill ?? target.value, ...(isSized(type) ? boundOf(type) : [])];
    if (type.kind === "any" && type.embedded && takesLooseKeys) operands.push("Keys::kStringsOrIntegers");
    if (type.kind === "map") {
      const quoted = syntax === "Json" && type.key.kind === "int" ? `${direction}QuotedInt` : undefined;
      const loose = syntax === "MsgPack" && type.embedded && takesLooseKeys ? "ReadLooseKey" : undefined;
      operands.push(element(numbered("key", depth), type.key, quoted ?? loose));
    }
    if (isCollection(type)) operands.push(element(numbered("item", depth), type.item));
    return withIntLimits(direction, type, target, `${syntax}::${name}(${operands.join(", ")})`);
  }

  function methodOf(type: Type): string {
    return syntax === "Json" && type.kind === "int" && type.quoted
      ? `${direction}QuotedInt`
      : methodFor(direction, type);
  }

  return steps(root, rootTarget, 0);
}

/** Has `write` print the writing of a field, if it is set. */
export function ifWritten(file: SourceFile, owner: Packet, field: Field, write: () => void): void {
  if (field.presence === "optional") {
    file.block(`if (${isSet(file.member(field), field.type)}) {`, write);
    return;
  }
  if (isWrapped(owner, field)) file.when(`!${file.member(field)}`, `return out.Missing(${file.place(field)});`);
  write();
}
