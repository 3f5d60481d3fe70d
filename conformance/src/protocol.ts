import {
  CHECKSUMS,
  type Checksum,
  FORMAT_CODES,
  type Format,
  type Packet,
  type Schema,
  type VerifyMode,
} from "@packetsmith/core";

// The lines that a testee reads and writes: see docs/conformance-protocol.md.

export interface Encoding {
  readonly format: Format;
  readonly checksum: Checksum;
  readonly frame: boolean;
  readonly unchecked: boolean;
}

export interface Request {
  readonly verb: "relay" | "validate" | "stream";
  /** Absent for the dispatching reader. */
  readonly packet?: Packet;
  readonly input: Encoding;
  readonly output: Encoding;
  /** Absent for the reader's default. */
  readonly verify?: VerifyMode;
  readonly strict?: boolean;
  readonly skipDamage?: boolean;
  readonly chunkSize?: number;
  readonly bytes: Uint8Array;
}

export interface Refusal {
  readonly code: string;
  readonly path: string;
  readonly rule: string;
}

export type Reply =
  | { readonly kind: "ok"; readonly bytes: Uint8Array }
  | ({ readonly kind: "error"; readonly stage: string } & Refusal)
  | { readonly kind: "violations"; readonly violations: readonly Refusal[] }
  | { readonly kind: "stream"; readonly bytes: Uint8Array; readonly events: readonly string[] }
  | { readonly kind: "crash"; readonly detail: string };

export function printRequest(schema: Schema, request: Request): string {
  const { verb, packet, input, output, verify = "default", bytes } = request;
  const side = ({ format, checksum, frame, unchecked }: Encoding) => [
    FORMAT_CODES[format],
    CHECKSUMS.indexOf(checksum),
    Number(frame),
    Number(unchecked),
  ];
  const index = packet ? schema.packets.indexOf(packet) : -1;
  const flags = [Number(request.strict ?? false), Number(request.skipDamage ?? false), request.chunkSize ?? 0];
  return [verb, index, ...side(input), ...side(output), verify, ...flags, toHex(bytes) || "-"].join(" ");
}

export function parseReply(line: string): Reply {
  const [kind, ...words] = line.trim().split(" ");
  const [first = "", ...rest] = words;
  if (kind === "ok" && isHex(first)) return { kind, bytes: fromHex(first) };
  if (kind === "stream" && isHex(first)) return { kind, bytes: fromHex(first), events: rest };
  if (kind === "error") return { kind, stage: first, ...parseRefusal(rest[0] ?? "") };
  if (kind === "violations") return { kind, violations: words.map(parseRefusal) };
  return { kind: "crash", detail: line.slice(0, 2000) };
}

function parseRefusal(word: string): Refusal {
  const [code = "", path = "", rule = ""] = word.split(":");
  return { code, path: Buffer.from(path, "hex").toString(), rule: Buffer.from(rule, "hex").toString() };
}

const isHex = (word: string) => word === "-" || (word.length % 2 === 0 && !/[^\da-f]/i.test(word));

export const toHex = (bytes: Uint8Array): string => Buffer.from(bytes).toString("hex");
export const fromHex = (hex: string): Uint8Array => new Uint8Array(Buffer.from(hex, "hex"));
