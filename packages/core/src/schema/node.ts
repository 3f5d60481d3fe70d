import type { Node } from "jsonc-parser";
import type { Location } from "../diagnostics.js";

export type Locate = (offset: number, length: number) => Location;

/**
 * A JSON value that knows its place in the file, keeps its keys in order and its integers exact.
 * Accessors give nothing for a value of another kind, so that checking goes on after a mistake.
 */
export class SchemaNode {
  /** Its key in the object that holds it. */
  key: string;
  private readonly children: SchemaNode[];
  private discarded = false;

  constructor(
    private readonly json: Node,
    private readonly text: string,
    private readonly locate: Locate,
    private readonly keyJson?: Node,
  ) {
    this.key = String(keyJson?.value ?? "");
    this.children = (json.children ?? []).flatMap((child) => {
      if (child.type !== "property") return new SchemaNode(child, text, locate);
      const [key, value] = child.children ?? [];
      return value ? new SchemaNode(value, text, locate, key) : [];
    });
  }

  get kind(): Node["type"] {
    return this.json.type;
  }

  get location(): Location {
    return this.locate(this.json.offset, this.json.length);
  }

  get keyLocation(): Location {
    return this.keyJson ? this.locate(this.keyJson.offset, this.keyJson.length) : this.location;
  }

  /** As it is spelled in the file. */
  get source(): string {
    return this.text.slice(this.json.offset, this.json.offset + this.json.length);
  }

  /** Hides a value that has been reported, so that it causes no further diagnostics. */
  discard(): void {
    this.discarded = true;
  }

  /** Whether anything inside has been discarded, so that what is left may not be what the author meant. */
  get damaged(): boolean {
    return this.children.some((child) => child.discarded || child.damaged);
  }

  /** An object's keys, also those whose values have been discarded. */
  writtenKeys(): string[] {
    return this.kind === "object" ? this.children.map((child) => child.key) : [];
  }

  /** An object's values or an array's items. */
  items(): SchemaNode[] {
    return this.children.filter((child) => !child.discarded);
  }

  get(key: string): SchemaNode | undefined {
    return this.kind === "object" ? this.children.find((child) => child.key === key && !child.discarded) : undefined;
  }

  string(): string | undefined {
    return this.kind === "string" ? String(this.json.value) : undefined;
  }

  boolean(): boolean | undefined {
    return this.kind === "boolean" ? this.json.value === true : undefined;
  }

  /** Never negative zero, which would be printed as an id or a size. */
  number(): number | undefined {
    return this.kind === "number" ? Number(this.json.value) + 0 : undefined;
  }

  /** A whole number as a bigint with all its digits, and any other as a double. */
  exact(): bigint | number | undefined {
    return this.kind === "number" ? exactNumber(this.source) : undefined;
  }

  /** What `JSON.parse` would give. */
  plain(): unknown {
    if (this.kind === "array") return this.items().map((item) => item.plain());
    if (this.kind === "object") return Object.fromEntries(this.items().map((item) => [item.key, item.plain()]));
    return this.json.value;
  }
}

/** `9007199254740993`, `9007199254740993.0` and `9.007199254740993e15` are one number, though no double is. */
export function exactNumber(source: string): bigint | number {
  const value = Number(source);
  if (!Number.isInteger(value)) return value;
  if (Number.isSafeInteger(value)) return BigInt(value);
  const [, whole = "", fraction = "", exponent = "0"] = /^(-?\d*)\.?(\d*)(?:e(.+))?$/i.exec(source) ?? [];
  const length = whole.length + Number(exponent);
  return BigInt((whole + fraction).padEnd(length, "0").slice(0, length));
}
