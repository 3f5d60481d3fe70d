import { isLayout } from "@packetsmith/core";
import type { Profile } from "./codec.js";
import type { Module } from "./context.js";

/** One way to write a packet and read it back. */
interface Transport {
  /** As in `to_json`. */
  readonly name: string;
  /** Finishes "Validates the packet and writes it" and "Reads and validates a packet". */
  readonly phrase: string;
  /** What to say about the parameters. */
  readonly notes?: { readonly write: string; readonly read: string };
  write(m: Module): Call & { readonly output: string };
  read(m: Module, type: string): Call;
}

interface Call {
  readonly parameters: string;
  readonly body: string;
}

const optional = (m: Module, name: string, type: string) => `${name}: impl Into<Option<${m.public(type)}>>`;

/** The default options, apart from one that the call takes as a parameter. */
function options(m: Module, type: "ReadOptions" | "WriteOptions", given?: string): string {
  const defaults = `${m.public(type)}::DEFAULT`;
  return given ? `&${type} { ${given}: ${given}.into(), ..${defaults} }` : `&${defaults}`;
}

const JSON_CALLS: Transport = {
  name: "json",
  phrase: "as JSON",
  write: (m) => ({ parameters: "&self", output: "String", body: `${m.runtime("Json")}::to_string(self)` }),
  read: (m) => ({
    parameters: "json: &str",
    body: `${m.runtime("read")}(rt::Input::Json(json), ${options(m, "ReadOptions")})`,
  }),
};

const MSGPACK_CALLS: Transport = {
  name: "msgpack",
  phrase: "as MessagePack",
  write: (m) => ({
    parameters: "&self",
    output: "Vec<u8>",
    body: `self.encode(${m.format("msgpack")}, ${options(m, "WriteOptions")})`,
  }),
  read: (m, type) => ({
    parameters: "bytes: &[u8]",
    body: `${type}::decode(bytes, ${m.format("msgpack")}, ${options(m, "ReadOptions")})`,
  }),
};

const DEFAULT_CHECKSUM = "A `checksum` of `None` leaves it to the schema.";

const BINARY_CALLS: Transport = {
  name: "binary",
  phrase: "in a binary layout",
  notes: { write: DEFAULT_CHECKSUM, read: DEFAULT_CHECKSUM },
  write: (m) => ({
    parameters: `&self, layout: ${m.public("Layout")}, ${optional(m, "checksum", "Checksum")}`,
    output: "Vec<u8>",
    body: `self.encode(layout.into(), ${options(m, "WriteOptions", "checksum")})`,
  }),
  read: (m, type) => ({
    parameters: `bytes: &[u8], ${optional(m, "checksum", "Checksum")}`,
    body: `${type}::decode_binary(bytes, ${options(m, "ReadOptions", "checksum")})`,
  }),
};

const FRAME_CALLS: Transport = {
  name: "frame",
  phrase: "in a frame",
  notes: { write: DEFAULT_CHECKSUM, read: "A `verify` of `None` leaves it to the schema." },
  write: (m) => ({
    parameters: `&self, format: ${m.public("Format")}, ${optional(m, "checksum", "Checksum")}`,
    output: "Vec<u8>",
    body: `self.encode_frame(format, ${options(m, "WriteOptions", "checksum")})`,
  }),
  read: (m, type) => ({
    parameters: `bytes: &[u8], ${optional(m, "verify", "Verify")}`,
    body: `${type}::decode_frame(bytes, ${options(m, "ReadOptions", "verify")})`,
  }),
};

export function transportsOf({ formats, frames }: Pick<Profile, "formats" | "frames">): Transport[] {
  return [
    ...(formats.has("json") ? [JSON_CALLS] : []),
    ...(formats.has("msgpack") ? [MSGPACK_CALLS] : []),
    ...([...formats].some(isLayout) ? [BINARY_CALLS] : []),
    ...(frames ? [FRAME_CALLS] : []),
  ];
}

export function printWriteCall(m: Module, { name, phrase, notes, write }: Transport): void {
  const { parameters, output, body } = write(m);
  const doc = `/// Validates the packet and writes it ${phrase}. ${notes?.write ?? ""}`.trimEnd();
  m.item([doc], `pub fn to_${name}(${parameters}) -> ${m.result(output)}`, () => m.line(body));
}

/** The call is named `${prefix}_json` and so on, and gives a `type`. */
export function printReadCall(m: Module, { name, phrase, notes, read }: Transport, prefix: string, type: string): void {
  const { parameters, body } = read(m, type);
  const doc = `/// Reads and validates a packet that was written ${phrase}. ${notes?.read ?? ""}`.trimEnd();
  m.item([doc], `pub fn ${prefix}_${name}(${parameters}) -> ${m.result(type)}`, () => m.line(body));
}

export function printValidateCall(m: Module): void {
  const above = ["/// Every broken rule, in order. Empty if the packet is valid.", "#[must_use]"];
  m.item(above, `pub fn validate(&self) -> Vec<${m.public("PacketError")}>`, () => m.line("Packet::validate(self)"));
}
