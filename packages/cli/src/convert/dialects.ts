import { type Node, type Packet, type ReadOptions, type Schema, type Type, utf8 } from "@packetsmith/core";

// What CrossPacket 1.0 wrote in each language, where that strays from the wire format.

interface Quirks {
  /** Reads the language's spelling of `bytes`, or gives nothing if the node is not one. */
  readonly bytes?: (node: Node) => Uint8Array | undefined;
  /** A packet may be a list of its path and then its fields. */
  readonly positional?: boolean;
  readonly rawStrings?: boolean;
}

const QUIRKS: Readonly<Record<string, Quirks>> = {
  rust: { bytes: (node) => (node.kind === "list" ? octets(node.items) : undefined), positional: true },
  typescript: { bytes: indexedObject },
  python: { bytes: (node) => (node.kind === "string" ? bytesRepr(node.value) : undefined) },
  php: { bytes: (node) => (node.kind === "string" ? utf8(node.value) : undefined), rawStrings: true },
};

export function dialectOf(language: string, schema: Schema, expected: Packet | undefined): ReadOptions["dialect"] {
  const quirks = QUIRKS[language] ?? {};
  const text = (value: string): Node => ({ kind: "string", value });
  const named = (node: Node | undefined) =>
    schema.packets.find(({ path }) => node?.kind === "string" && node.value === path);

  function mendRoot(root: Node): Node {
    if (root.kind === "list" && quirks.positional) {
      const fields = named(root.items[0])?.fields ?? [];
      const keys = [schema.typeField, ...fields.map(({ name }) => name)];
      if (keys.length === root.items.length) {
        return mendRoot({
          ...root,
          kind: "map",
          entries: root.items.map((item, index) => [text(keys[index] ?? ""), item]),
        });
      }
    }
    if (root.kind !== "map") return root;
    const packet =
      expected ?? named(root.entries.find(([key]) => key.kind === "string" && key.value === schema.typeField)?.[1]);
    const typeOf = (key: Node) =>
      packet?.fields.find(({ readKeys }) => key.kind === "string" && readKeys.includes(key.value))?.type;
    return { ...root, entries: root.entries.map(([key, value]) => [key, mendValue(typeOf(key), value)]) };
  }

  /** CrossPacket had no nested packets and no lists of bytes, so only a packet's own fields can need it. */
  function mendValue(type: Type | undefined, node: Node): Node {
    const value = type?.kind === "bytes" ? quirks.bytes?.(node) : undefined;
    return value ? { kind: "bytes", value, start: node.start, end: node.end } : node;
  }

  return { rawStrings: quirks.rawStrings, mend: mendRoot };
}

function octets(items: readonly Node[]): Uint8Array | undefined {
  const values = items.flatMap((item) =>
    item.kind === "int" && item.value >= 0n && item.value < 256n ? Number(item.value) : [],
  );
  return values.length === items.length ? Uint8Array.from(values) : undefined;
}

/** What `JSON.stringify` makes of a `Uint8Array`, `{"0":1}`, or of a `Buffer`, `{"type":"Buffer","data":[1]}`. */
function indexedObject(node: Node): Uint8Array | undefined {
  if (node.kind !== "map") return undefined;
  const keys = node.entries.map(([key]) => (key.kind === "string" ? key.value : ""));
  const data = node.entries[1]?.[1];
  if (keys.join() === "type,data" && data?.kind === "list") return octets(data.items);
  return keys.every((key, index) => key === String(index)) ? octets(node.entries.map(([, value]) => value)) : undefined;
}

const ESCAPES: Readonly<Record<string, string>> = { n: "\n", r: "\r", t: "\t", "\\": "\\", "'": "'" };

/** What `str` makes of `bytes` in Python: `b'\x00a'`. */
function bytesRepr(text: string): Uint8Array | undefined {
  const body = /^b(['"])([ -~]*)\1$/.exec(text)?.[2];
  let sound = true;
  const latin1 = body?.replace(/\\(?:x([\da-f]{2})|(.?))/g, (_, code?: string, letter = "") => {
    sound &&= code !== undefined || letter in ESCAPES;
    return code ? String.fromCharCode(Number.parseInt(code, 16)) : (ESCAPES[letter] ?? "");
  });
  return latin1 !== undefined && sound ? Buffer.from(latin1, "latin1") : undefined;
}
