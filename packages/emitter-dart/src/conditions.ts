import {
  type ConditionSyntax,
  type Constant,
  type Expression,
  type Field,
  floatLiteral,
  isFloat32,
  isUint64,
  type Names,
  parenthesize,
  type Type,
} from "@packetsmith/core";
import { bigIntLiteral, intLiteral, quote } from "./literals.js";
import { patternName } from "./patterns.js";

const call = ({ code }: Expression, member: string) =>
  `${code.startsWith("-") ? `(${code})` : parenthesize(code)}.${member}`;

/** A Dart double may hold more than a float32 does, and rules are about what is sent. */
export function asSent(code: string, type: Type): string {
  return isFloat32(type) ? `rt.toFloat32(${code})` : code;
}

export function sizeOf(of: Expression): string {
  return of.type.kind === "string" ? `rt.countCodePoints(${of.code})` : call(of, "length");
}

export function conditionSyntax(names: Names): ConditionSyntax {
  const follow = (path: readonly Field[]) =>
    ["p", ...path.map((field) => names.field(field) + (field.presence === "optional" ? "!" : ""))].join(".");
  return {
    field(path) {
      const last = path.at(-1);
      return last ? asSent(follow(path), last.type) : "p";
    },
    set: (path, also) => `${follow(path).replace(/!$/, "")} != null${also ? ` && ${also}` : ""}`,
    constant: (value, type) => constant(names, value, type),
    size: sizeOf,
    convert,
    abs: (of) => call(of, "abs()"),
    compare(operator, left, right) {
      const ordersText = left.type.kind === "string" && operator !== "==" && operator !== "!=";
      return ordersText ? `rt.compareText(${left.code}, ${right.code}) ${operator} 0` : undefined;
    },
    test(test, of) {
      if (test === "nul") return call(of, "contains('\\x00')");
      if (test === "duplicates") return `rt.hasDuplicates(${comparables(of)})`;
      return call(of, { nan: "isNaN", infinite: "isInfinite", odd: "isOdd", even: "isEven", empty: "isEmpty" }[test]);
    },
    longer(of, than) {
      if (than === 0) return call(of, "isNotEmpty");
      return of.type.kind === "string" ? `rt.isLonger(${of.code}, ${than})` : `${sizeOf(of)} > ${than}`;
    },
    shorter(of, than) {
      if (than === 1) return call(of, "isEmpty");
      return of.type.kind === "string" ? `rt.isShorter(${of.code}, ${than})` : `${sizeOf(of)} < ${than}`;
    },
    deeper: (of, than) => `rt.isDeeper(${of.code}, ${than})`,
    matches: (of, pattern) => `${patternName(pattern)}.matches(${of.code})`,
  };
}

function constant(names: Names, value: Constant, type: Type): string {
  if (typeof value === "bigint") return isUint64(type) ? bigIntLiteral(value) : intLiteral(value);
  if (typeof value === "number") return floatLiteral(value);
  if (typeof value === "string") return quote(value);
  return type.kind === "enum" ? `${names.type(type.enum)}.${names.member(value)}` : quote(value.name);
}

function convert(of: Expression, to: Type): string {
  const from = of.type;
  if (from.kind === "enum") return call(of, "wireName");
  if (from.kind === "time") return call(of, "inMicroseconds");
  if (from.kind === "datetime") return call(of, "microsecondsSinceEpoch");
  if (from.kind === "datetime_offset") return call(of, "instant.microsecondsSinceEpoch");
  if (to.kind === "float") return from.kind === "float" ? of.code : call(of, "toDouble()");
  if (isUint64(to)) return `BigInt.from(${of.code})`;
  return from.kind === "float" || isUint64(from) ? call(of, "toInt()") : of.code;
}

/** A list's elements as values that are `==` when they are the same on the wire. */
function comparables(list: Expression): string {
  const item = list.type.kind === "list" ? list.type.item : list.type;
  if (item.kind === "bytes") return call(list, "map(String.fromCharCodes)");
  if (isFloat32(item)) return call(list, "map(rt.toFloat32)");
  if (item.kind === "datetime") return call(list, "map((item) => item.toUtc())");
  return item.kind === "datetime_offset" ? call(list, "map((item) => item.instant)") : list.code;
}
