import type { MapKey } from "./value.js";

export const ERROR_CODES = [
  "malformed",
  "wrong_format",
  "wrong_packet",
  "wrong_type",
  "missing",
  "unknown_field",
  "unknown_enum",
  "out_of_range",
  "limit",
  "invalid",
  "checksum_mismatch",
  "checksum_missing",
  "truncated",
] as const;

export type ErrorCode = (typeof ERROR_CODES)[number];

/** Where a value is: in the packet, and when reading also in the input. */
export interface Place {
  readonly path: string;
  readonly offset?: number;
}

export class PacketError extends Error {
  override readonly name = "PacketError";
  readonly path: string;
  /** Of the fault in the input, where known. For `truncated`, where the last whole frame ends. */
  offset?: number;

  constructor(
    readonly code: ErrorCode,
    place: Place,
    readonly detail: string,
    readonly rule = "",
  ) {
    super(place.path === "" ? detail : `${place.path}: ${detail}`);
    this.path = place.path;
    this.offset = place.offset;
  }
}

export function fieldPath(path: string, name: string): string {
  return path === "" ? name : `${path}.${name}`;
}

export function elementPath(path: string, key: MapKey | number): string {
  return `${path}[${typeof key === "string" ? JSON.stringify(key) : key}]`;
}
