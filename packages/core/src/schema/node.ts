import type { Node } from "jsonc-parser";
import type { Location } from "../diagnostics.js";

export type Locate = (offset: number, length: number) => Location;

/**
 * A JSON value that knows its place in the file, keeps its keys in order and its integers exact.
 * Accessors give nothing for a value of another kind, so that checking goes on after a mistake.
 */
export class SchemaNode {
  private readonly children: SchemaNode[];
  private discarded = false;

  constructor(
    private readonly json: Node,
    private readonly text: string,
    private readonly locate: Locate,
    private readonly keyJson?: Node,
  ) {
    this.children = (json.children ?? []).flatMap((child) => {
      if (child.type !== "property") return new SchemaNode(child, text, locate);
      const [key, value] = child.children ?? [];
      return value ? new SchemaNode(value, text, locate, key) : [];
    });
  }

  get kind(): Node["type"] {
    return this.json.type;
  }

  /** Its key in the object that holds it. */
  get key(): string {
    return String(this.keyJson?.value ?? "");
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

  /** An object's values or an array's items. */
  items(): SchemaNode[] {
    return this.children.filter((child) => !child.discarded);
  }

  get(key: string): SchemaNode | undefined {
    return this.children.find((child) => child.keyJson?.value === key && !child.discarded);
  }

  string(): string | undefined {
    return this.kind === "string" ? String(this.json.value) : undefined;
  }

  boolean(): boolean | undefined {
    return this.kind === "boolean" ? this.json.value === true : undefined;
  }

  number(): number | undefined {
    return this.kind === "number" ? Number(this.json.value) : undefined;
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

export function exactNumber(source: string): bigint | number {
  if (/^-?\d{1,400}$/.test(source)) return BigInt(source);
  const value = Number(source);
  return Number.isInteger(value) ? BigInt(value) : value;
}
