import { bytesLiteral, hex, MAX_SAFE_INT, type StringSyntax, stringLiteral } from "@packetsmith/core";

const SYNTAX: StringSyntax = {
  quote: "'",
  special: "$",
  escape: (codePoint) => (codePoint < 0x100 ? `\\x${hex(codePoint, 2)}` : `\\u{${hex(codePoint, 4)}}`),
};

export function quote(text: string): string {
  return stringLiteral(text, SYNTAX);
}

/** Dart has no constant byte list, so the runtime takes a string with one code unit for each byte. */
export function byteString(bytes: Uint8Array): string {
  return bytesLiteral(bytes, SYNTAX);
}

/**
 * The JavaScript compilers refuse a literal that a double cannot hold, but take arithmetic. There it rounds to a
 * value past every integer that the runtime admits, so comparisons still come out right.
 */
export function intLiteral(value: bigint): string {
  if (-MAX_SAFE_INT <= value && value <= MAX_SAFE_INT) return String(value);
  const billion = 1_000_000_000n;
  const rest = value % billion;
  return `(${value / billion} * ${billion} ${rest < 0n ? `- ${-rest}` : `+ ${rest}`})`;
}

export function bigIntLiteral(value: bigint): string {
  return value <= MAX_SAFE_INT ? `BigInt.from(${value})` : `BigInt.parse('${value}')`;
}
