import {
  bytesLiteral,
  type Checksum,
  capitalize,
  defuseMarkup,
  docLines,
  floatLiteral,
  type SizedType,
  stringLiteral,
  utf16Escape,
} from "@packetsmith/core";

const INT_MAX = 2 ** 31 - 1;

export function quote(text: string): string {
  return stringLiteral(text, { escape: utf16Escape });
}

/** A name from the schema, as inert markup on one line. */
export function codeSpan(text: string): string {
  return `<c>${docLines({ description: text }, defuseMarkup).join(" ")}</c>`;
}

/** Constant bytes, spelled so that keys can be read. */
export function rawBytes(bytes: Uint8Array): string {
  return `Utf8Text.Raw(${bytesLiteral(bytes, { escape: utf16Escape })})`;
}

/** No length in .NET passes `int.MaxValue`, so a larger bound means the same as that. */
export function lengthLiteral(length: number): string {
  return length >= INT_MAX ? "int.MaxValue" : String(length);
}

/** Mono's compiler misreads a few shortest spellings, but none that has all of the type's digits. */
export function realLiteral(value: number, bits: 32 | 64): string {
  const full = value.toPrecision(bits === 32 ? 9 : 17).replace(/(?<=\.\d+)0+(?=e|$)/, "");
  return (/[.e]/.test(full) ? full : floatLiteral(value)) + (bits === 32 ? "f" : "");
}

export function checksumMember(checksum: Checksum): string {
  return checksum === "crc32c" ? "Crc32C" : capitalize(checksum);
}

/** The named arguments for a value's own limit and capacity. */
export function boundArguments({ ownLimit }: SizedType, capacity: number | undefined): string[] {
  return [
    ...(capacity === undefined ? [] : [`capacity: ${lengthLiteral(capacity)}`]),
    ...(ownLimit === undefined ? [] : [`ownLimit: ${lengthLiteral(ownLimit)}`]),
  ];
}

export function call(method: string, ...args: readonly string[]): string {
  return `${method}(${args.join(", ")})`;
}
