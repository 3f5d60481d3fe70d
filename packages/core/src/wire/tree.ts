/** A JSON or MessagePack value before a schema gives it meaning. Maps keep their order and their repeats. */
export type Tree =
  | { readonly kind: "null" }
  | { readonly kind: "bool"; readonly value: boolean }
  | { readonly kind: "int"; readonly value: bigint }
  /** `overflows` marks a JSON number too large for a double, which is not an infinity. */
  | { readonly kind: "float"; readonly value: number; readonly bits?: 32; readonly overflows?: boolean }
  | { readonly kind: "string"; readonly value: string }
  | { readonly kind: "bytes"; readonly value: Uint8Array }
  | { readonly kind: "extension"; readonly code: number; readonly value: Uint8Array }
  | { readonly kind: "list"; readonly items: readonly Node[] }
  | { readonly kind: "map"; readonly entries: readonly (readonly [Node, Node])[] };

/** A tree, and where it lies in the input if it was read from one. */
export type Node = Tree & { readonly start?: number; readonly end?: number };
