import {
  type ConditionSyntax,
  type Expression,
  type Field,
  floatLiteral,
  isCollection,
  isFloat32,
  isTemporal,
  type Type,
} from "@packetsmith/core";
import type { SourceFile } from "./context.js";
import { intLiteral, viewLiteral } from "./literals.js";
import { memberName } from "./names.js";
import { patternName } from "./patterns.js";
import { isSet, method, nativeType, numbered } from "./types.js";

export function sizeOf({ code, type }: Expression): string {
  return type.kind === "string" ? `CountCodePoints(${code})` : method(code, "size()");
}

export function conditionSyntax(file: SourceFile): ConditionSyntax {
  const { names } = file.context;

  function memberAt(path: readonly Field[]): string {
    const arrow = (index: number) => (path[index - 1]?.presence === "optional" ? "->" : ".");
    return `packet${path.map((field, index) => arrow(index) + memberName(names, field)).join("")}`;
  }

  /** What makes two elements the same for `unique`. */
  function identityOf(type: Type): string {
    if (isTemporal(type)) return "Micros(element)";
    return { string: "std::string_view(element)", bytes: "AsText(element)" }[type.kind as string] ?? "element";
  }

  function deeper(code: string, type: Type, than: number, depth: number): string {
    if (type.kind === "any") return `IsDeeper(${code}, ${than})`;
    if (!isCollection(type) || than === 0) return String(isCollection(type));
    const inner = numbered("inner", depth);
    const test = deeper(type.kind === "map" ? `${inner}.second` : inner, type.item, than - 1, depth + 1);
    if (test === "true" || test === "false") return test === "true" ? `!${method(code, "empty()")}` : test;
    return `Some(${code}, [](const auto& ${inner}) { return ${test}; })`;
  }

  return {
    field: (path) => (path.at(-1)?.presence === "optional" ? "*" : "") + memberAt(path),
    set(path, also) {
      const { type } = path.at(-1) as Field;
      const test = type.kind === "any" ? isSet(memberAt(path), type) : `${memberAt(path)}.has_value()`;
      return also === undefined ? test : `${test} && ${also}`;
    },
    constant(value, type) {
      if (typeof value === "object") return `${nativeType(file, type)}::${names.member(value)}`;
      if (typeof value === "string") return viewLiteral(value);
      if (typeof value === "bigint") return intLiteral(value);
      return floatLiteral(value) + (isFloat32(type) ? "f" : "");
    },
    size: (of) => `static_cast<std::int64_t>(${sizeOf(of)})`,
    convert({ code, type }, to) {
      if (type.kind === "enum") return `NameOf(${code})`;
      return isTemporal(type) ? `Micros(${code})` : `static_cast<${nativeType(file, to)}>(${code})`;
    },
    abs: ({ code }) => `std::abs(${code})`,
    compare(operator, left, right) {
      if (!file.embedded || left.type.kind !== "string") return undefined;
      const view = (code: string) => (code.endsWith('"sv') ? code : `std::string_view(${code})`);
      return `${view(left.code)} ${operator} ${view(right.code)}`;
    },
    arithmetic: (operator, left, right) => (operator === "*" ? `Multiply(${left.code}, ${right.code})` : undefined),
    test(test, { code, type }) {
      if (test === "duplicates") {
        const identity = identityOf(isCollection(type) ? type.item : type);
        return `HasDuplicates(${code}, [](const auto& element) { return ${identity}; })`;
      }
      return {
        nan: `std::isnan(${code})`,
        infinite: `std::isinf(${code})`,
        odd: `${code} % 2 != 0`,
        even: `${code} % 2 == 0`,
        empty: method(code, "empty()"),
        nul: `HasNul(${code})`,
      }[test];
    },
    longer: (of, than) => (of.type.kind === "string" ? `IsLonger(${of.code}, ${than})` : `${sizeOf(of)} > ${than}`),
    shorter: (of, than) => (of.type.kind === "string" ? `IsShorter(${of.code}, ${than})` : `${sizeOf(of)} < ${than}`),
    deeper: ({ code, type }, than) => deeper(code, type, than, 0),
    matches({ code }, pattern) {
      file.include("patterns.hpp");
      return `${patternName(pattern)}.Matches(${code})`;
    },
  };
}
