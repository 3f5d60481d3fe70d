export const STATIC_LAYOUTS = ["packed", "aligned4", "aligned8"] as const;
export const LAYOUTS = [...STATIC_LAYOUTS, "tlv"] as const;
export const KEYED_FORMATS = ["msgpack", "json"] as const;
export const FORMATS = [...LAYOUTS, ...KEYED_FORMATS] as const;

export type StaticLayout = (typeof STATIC_LAYOUTS)[number];
export type Layout = (typeof LAYOUTS)[number];
export type KeyedFormat = (typeof KEYED_FORMATS)[number];
export type Format = (typeof FORMATS)[number];

/** The byte that names a format in binary headers and frames. */
export const FORMAT_CODES: Readonly<Record<Format, number>> = {
  packed: 1,
  aligned4: 2,
  aligned8: 3,
  tlv: 4,
  msgpack: 5,
  json: 6,
};

/** How each format is spelled inside a PascalCase identifier. */
export const FORMAT_TITLES: Readonly<Record<Format, string>> = {
  packed: "Packed",
  aligned4: "Aligned4",
  aligned8: "Aligned8",
  tlv: "Tlv",
  msgpack: "MsgPack",
  json: "Json",
};

/** In the order of their codes in a frame header. */
export const CHECKSUMS = ["none", "parity", "crc16", "crc32", "crc32c"] as const;
export type Checksum = (typeof CHECKSUMS)[number];

export const CHECKSUM_SIZES: Readonly<Record<Checksum, number>> = { none: 0, parity: 1, crc16: 2, crc32: 4, crc32c: 4 };

export const VERIFY_MODES = ["auto", "always", "never"] as const;
export type VerifyMode = (typeof VERIFY_MODES)[number];

export function isLayout(format: Format): format is Layout {
  return format !== "json" && format !== "msgpack";
}

export function isStaticLayout(format: Format): format is StaticLayout {
  return isLayout(format) && format !== "tlv";
}
