import {
  type ConditionSyntax,
  type Constant,
  type Expression,
  type Field,
  floatLiteral,
  isCollection,
  isTemporal,
  parenthesize,
  type Test,
  type Type,
} from "@packetsmith/core";
import type { Module } from "./context.js";
import { integer, quote, usize } from "./literals.js";
import { patternName } from "./patterns.js";
import { borrow, isSet, optionOf, placeOf, receiver } from "./places.js";
import { nativeType } from "./types.js";

/** The syntax for the conditions of one packet. */
export function conditionSyntax(m: Module): ConditionSyntax {
  const variables = new Map<string, string>();

  /** The variable that `set` binds the optional field at the end of a path to. */
  function variableOf(path: readonly Field[]): string {
    const names = path.map(m.context.names.field);
    let variable = names.length > 1 ? names.map((name) => name.replace(/^r#|_$/, "")).join("_") : names.join();
    while ((variables.get(variable) ?? names.join()) !== names.join()) variable += "2";
    variables.set(variable, names.join());
    return variable;
  }

  const storageOf = (path: readonly Field[]) => placeOf(m, path.at(-1) as Field, follow(path.slice(0, -1)));

  function follow(path: readonly Field[]): string {
    if (path.length === 0) return "self";
    return path.at(-1)?.presence === "optional" ? `*${variableOf(path)}` : storageOf(path);
  }

  const length = (of: Expression, operator: string, than: number, helper: string) =>
    of.type.kind === "string"
      ? `${m.runtime(helper)}(${asText(of)}, ${usize(than)})`
      : `${receiver(of.code)}.len() ${operator} ${usize(than)}`;

  return {
    field: follow,
    set(path, also) {
      const [field, place] = [path.at(-1) as Field, storageOf(path)];
      if (also === undefined) return isSet(field, place);
      return `${optionOf(field, place)}.is_some_and(|${variableOf(path)}| ${also})`;
    },
    constant: (value, type) => constant(m, value, type),
    size: (of) => `(${sizeOf(of)} as i64)`,
    convert: (of, to) => convert(m, of, to),
    abs: (of) => `f64::abs(${of.code})`,
    compare: (operator, left, right) =>
      left.type.kind === "string" ? `${asStr(left)} ${operator} ${asStr(right)}` : undefined,
    test: (kind, of) => test(m, kind, of),
    longer: (of, than) => length(of, ">", than, "is_longer"),
    shorter: (of, than) => length(of, "<", than, "is_shorter"),
    deeper: (of, than) => deeper(m, of, than),
    matches: (of, pattern) =>
      `${m.use({ from: "super", name: "patterns" })}::${patternName(pattern)}.matches(${asText(of)})`,
  };
}

export function sizeOf({ code, type }: Expression): string {
  return `${receiver(code)}${type.kind === "string" ? ".chars().count()" : ".len()"}`;
}

/** Literals and the names of members are `&str` already. Any other text is a `String`. */
const isStr = (code: string) => code.startsWith('"') || code.endsWith(".name()");
const asText = ({ code }: Expression) => (isStr(code) ? code : borrow(code));
const asStr = ({ code }: Expression) => (isStr(code) ? code : `${receiver(code)}.as_str()`);

function constant(m: Module, value: Constant, type: Type): string {
  if (typeof value === "object") return `${nativeType(m, type)}::${m.context.names.member(value)}`;
  if (typeof value === "string") return quote(value);
  return type.kind === "float" ? floatLiteral(Number(value)) : integer(value);
}

function convert(m: Module, { code, type }: Expression, to: Type): string {
  if (type.kind === "enum") return `${receiver(code)}.name()`;
  if (type.kind === "time") return `${m.runtime("time_micros")}(${code})`;
  if (type.kind !== "int" && type.kind !== "float") return `${receiver(code)}.timestamp_micros()`;
  const target = nativeType(m, to);
  return nativeType(m, type) === target ? code : `(${parenthesize(code)} as ${target})`;
}

function test(m: Module, kind: Test, { code, type }: Expression): string {
  switch (kind) {
    case "odd":
    case "even":
      return `${code} & 1 ${kind === "odd" ? "!=" : "=="} 0`;
    case "nul":
      return `${receiver(code)}.contains('\\0')`;
    case "duplicates": {
      // Times are compared as they go on the wire, without their nanoseconds.
      const item = type.kind === "list" ? type.item : type;
      const key = isTemporal(item) ? convert(m, { code: "*item", type: item }, item) : "item";
      return `${m.runtime("has_duplicates")}(${borrow(code)}, |item| ${key})`;
    }
    default:
      return `${receiver(code)}.is_${kind}()`;
  }
}

function deeper(m: Module, { code, type }: Expression, than: number): string {
  if (type.kind === "any") return `${m.runtime("Dynamic")}::is_deeper(${borrow(code)}, ${than})`;
  if (!isCollection(type)) return "false";
  const items = `${receiver(code)}.${type.kind === "map" ? "values" : "iter"}()`;
  return than === 0 ? "true" : `${items}.any(|item| ${deeper(m, { code: "*item", type: type.item }, than - 1)})`;
}
