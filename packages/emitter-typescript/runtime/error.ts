export type ErrorCode =
  | "malformed"
  | "wrong_format"
  | "wrong_packet"
  | "wrong_type"
  | "missing"
  | "unknown_field"
  | "unknown_enum"
  | "out_of_range"
  | "limit"
  | "invalid"
  | "checksum_mismatch"
  | "checksum_missing"
  | "truncated";

/** Every failure to read, write or validate a packet. */
export class PacketError extends Error {
  override readonly name = "PacketError";
  readonly code: ErrorCode;
  /** The message without the path. */
  readonly detail: string;
  /** Where the fault is, such as `items[2].name`. Empty for the packet itself. */
  path = "";
  /** For `invalid`: the validation key, or the cross-field rule's name. */
  declare rule?: string;
  /** For `truncated`: where the last whole frame ends. */
  declare offset?: number;
  /** For `checksum_mismatch`: the stored checksum, and the computed one. */
  declare expected?: number;
  declare actual?: number;

  constructor(code: ErrorCode, detail: string) {
    super(detail);
    this.code = code;
    this.detail = detail;
  }
}

export function fail(code: ErrorCode, expected: string, found: unknown): never {
  throw new PacketError(code, `expected ${expected}, found ${found}`);
}

export function wrongType(expected: string, value: unknown): never {
  return fail("wrong_type", expected, describe(value));
}

export function missing(field = ""): never {
  throw inField(new PacketError("missing", "expected a value, found none"), field);
}

export function describe(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.slice(0, 40));
  return Object(value) === value ? (Object(value).constructor?.name ?? "an object") : String(value);
}

/** Paths are built as an error travels outward, so that success pays nothing for them. */
export function inField(error: unknown, field = ""): unknown {
  if (error instanceof PacketError && field !== "") {
    error.path = error.path === "" || error.path[0] === "[" ? field + error.path : `${field}.${error.path}`;
    error.message = `${error.path}: ${error.detail}`;
  }
  return error;
}

export function inElement(error: unknown, key: string | number | bigint): unknown {
  return inField(error, `[${typeof key === "string" ? JSON.stringify(key) : key}]`);
}
