import {
  type ConditionSyntax,
  type Field,
  floatLiteral,
  isCollection,
  isUint64,
  parenthesize,
  type Type,
} from "@packetsmith/core";
import type { PhpFile } from "./context.js";
import { call, integer, quote } from "./literals.js";

/** UTF-8 takes up to this many bytes for a code point. */
const WIDEST_CHARACTER = 4;

export function conditionSyntax(file: PhpFile): ConditionSyntax {
  const helper = (name: string, method: string, ...args: (string | number | undefined)[]) =>
    call(`${file.runtime(name)}::${method}`, ...args);
  const storage = (code: string, { kind }: Type) =>
    call(kind === "list" || kind === "map" ? "\\count" : "\\strlen", code);
  const field = (path: readonly Field[]) =>
    path.map((step, index) => (index === 0 ? file.property(step) : `${file.methodName("get", step)}()`)).join("->");

  /** Gives one form to the elements that are written alike. */
  function identifier(item: Type): string | undefined {
    if (item.kind === "float") return helper("Floats", item.bits === 32 ? "round" : "widen", "...");
    return item.kind === "time" ? helper("Times", "identify", "...") : undefined;
  }

  return {
    field,
    set: (path, also) => `${field(path)} !== null${also ? ` && ${also}` : ""}`,
    constant(value, type) {
      if (typeof value === "object") return type.kind === "enum" ? file.member(type.enum, value) : quote(value.name);
      if (typeof value === "string") return quote(value);
      return type.kind === "float" ? floatLiteral(Number(value)) : integer(value);
    },
    size: ({ code, type }) => (type.kind === "string" ? helper("Text", "length", code) : storage(code, type)),
    convert({ code, type }, to) {
      if (type.kind === "enum") return `${code}->wireName()`;
      if (type.kind === "time") return helper("Times", "toMicros", code);
      if (type.kind === "datetime" || type.kind === "datetime_offset") return helper("Datetimes", "toMicros", code);
      if (to.kind === "float") return type.kind === "float" ? code : `(float) ${parenthesize(code)}`;
      if (isUint64(to)) return type.kind === "float" ? helper("Uint64", "fromFloat", code) : code;
      return type.kind === "float" || isUint64(type) ? `(int) ${parenthesize(code)}` : code;
    },
    abs: ({ code }) => call("\\abs", code),
    compare(operator, left, right) {
      const isEquality = operator === "==" || operator === "!=";
      const strict = isEquality ? `${operator}=` : operator;
      if (isUint64(left.type)) return `${helper("Uint64", "compare", left.code, right.code)} ${strict} 0`;
      // PHP's own order takes strings of digits for numbers.
      if (left.type.kind === "string" && !isEquality) return `${call("\\strcmp", left.code, right.code)} ${strict} 0`;
      return `${left.code} ${strict} ${right.code}`;
    },
    arithmetic: (operator, left, right) => (operator === "/" ? call("\\fdiv", left.code, right.code) : undefined),
    test(test, { code, type }) {
      switch (test) {
        case "nan":
        case "infinite":
          return call(`\\is_${test}`, code);
        case "odd":
        case "even":
          if (isUint64(type)) return (test === "even" ? "!" : "") + helper("Uint64", "isOdd", code);
          return `${parenthesize(code)} % 2 ${test === "even" ? "===" : "!=="} 0`;
        case "empty":
          return `${code} === ${isCollection(type) ? "[]" : "''"}`;
        case "nul":
          return call("\\str_contains", code, quote("\0"));
        case "duplicates":
          return helper("Lists", "hasDuplicates", code, type.kind === "list" ? identifier(type.item) : undefined);
      }
    },
    longer({ code, type }, than) {
      const stored = `${storage(code, type)} > ${than}`;
      return type.kind === "string" ? `(${stored} && ${helper("Text", "length", code)} > ${than})` : stored;
    },
    shorter({ code, type }, than) {
      if (type.kind !== "string" || than <= 1) return `${storage(code, type)} < ${than}`;
      const unsettled = `${storage(code, type)} <= ${(than - 1) * WIDEST_CHARACTER}`;
      return `(${unsettled} && ${helper("Text", "length", code)} < ${than})`;
    },
    deeper: ({ code }, than) => helper("Lists", "isDeeper", code, than),
    matches: ({ code }, { index }) => helper("Patterns", `matches${index}`, code),
  };
}
