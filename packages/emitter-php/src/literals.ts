import { byteEscape, bytesLiteral, latin1, utf8 } from "@packetsmith/core";

const INT_MAX = 2n ** 63n - 1n;
/** A literal cannot be wrapped, so a long one is printed in pieces. PHP joins them as it compiles. */
const LONGEST_LITERAL = 84;
const PIECE_SIZE = 64;
const PRINTABLE = /^[ -~]*$/;

export function bytes(value: Uint8Array): string {
  const characters = latin1(value);
  if (PRINTABLE.test(characters)) return quote(characters);
  return quoted('"', bytesLiteral(value, { special: "$", escape: byteEscape }).slice(1, -1));
}

export function quote(value: string): string {
  return PRINTABLE.test(value) ? quoted("'", value.replace(/['\\]/g, "\\$&")) : bytes(utf8(value));
}

function quoted(quote: string, body: string): string {
  if (body.length <= LONGEST_LITERAL) return quote + body + quote;
  const pieces = [""];
  for (const [unit] of body.matchAll(/\\x..|\\.|./g)) {
    if ((pieces.at(-1) ?? "").length >= PIECE_SIZE) pieces.push("");
    pieces[pieces.length - 1] += unit;
  }
  return pieces.map((piece) => quote + piece + quote).join(" . ");
}

/** Past `PHP_INT_MAX` an integer is a decimal string. */
export function integer(value: bigint | number): string {
  if (value === INT_MAX) return "\\PHP_INT_MAX";
  if (value === -INT_MAX - 1n) return "\\PHP_INT_MIN";
  return value > INT_MAX ? `'${value}'` : String(value);
}

/** A string as it comes out of an array's keys, where PHP makes an integer of one that spells an integer. */
export function arrayKey(value: string): string {
  const isInteger = /^(0|-?[1-9]\d{0,18})$/.test(value) && BigInt.asIntN(64, BigInt(value)) === BigInt(value);
  return isInteger ? integer(BigInt(value)) : quote(value);
}

/** An array literal, which `wrapLongLines` lays out if it is long. */
export function table(entries: readonly (readonly [key: string, value: string])[]): string {
  return `[${entries.map(([key, value]) => `${key} => ${value}`).join(", ")}]`;
}

/** A call, without the arguments that are left out at its end. */
export function call(name: string, ...args: readonly (string | number | undefined)[]): string {
  const given = args.slice(0, args.findLastIndex((arg) => arg !== undefined) + 1);
  return `${name}(${given.map((arg) => arg ?? "null").join(", ")})`;
}
