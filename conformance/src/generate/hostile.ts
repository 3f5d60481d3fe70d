import {
  binaryHeader,
  concatBytes,
  type ErrorCode,
  type Format,
  littleEndian,
  type Packet,
  utf8,
  varint,
  wrapFrame,
} from "@packetsmith/core";
import { schemaOf } from "@packetsmith/core/testing";
import { fromHex, toHex } from "../protocol.js";
import type { Case, Suite } from "../suite.js";

const optional = (type: string) => ({ type, optional: true });

const SCHEMA = {
  config: { global: { serialization: { tlv: true, frames: true } } },
  unions: { Next: { packets: ["Box"] } },
  packets: {
    "/h/Box": {
      fields: {
        s: optional("string"),
        b: optional("bytes"),
        l: optional("list<Box>"),
        m: optional("map<int64,Box>"),
        a: optional("any"),
        x: optional("Box"),
        u: optional("Next"),
        n: optional("int"),
        i: optional("int64"),
        d: optional("double"),
        t: optional("datetime"),
      },
    },
  },
};

const LEVELS = 100_000;
const MEGABYTE = 1_000_000;
const TOO_BIG: ErrorCode[] = ["malformed", "limit"];

/** Small inputs that claim a great deal, and large ones that invite deep recursion or quadratic work. */
export function hostileSuite(): Suite {
  const schema = schemaOf(SCHEMA);
  const box = schema.packets[0] as Packet;
  const refused = (name: string, format: Format, bytes: Uint8Array, code: ErrorCode | ErrorCode[]): Case => ({
    name: `${name} (${format})`,
    packet: box.path,
    input: { format, hex: toHex(bytes) },
    error: { code },
  });
  const json = (name: string, text: string, code: ErrorCode | ErrorCode[]) => refused(name, "json", utf8(text), code);
  const msgpack = (name: string, hex: string, code: ErrorCode | ErrorCode[]) =>
    refused(name, "msgpack", fromHex(hex), code);
  const tlv = (name: string, body: Uint8Array, code: ErrorCode | ErrorCode[]) =>
    refused(name, "tlv", concatBytes([binaryHeader(box, "tlv"), littleEndian(body.length, 4), body]), code);
  const entry = (key: string) => `81a1${toHex(utf8(key))}`;
  const digits = "9".repeat(MEGABYTE);
  const dynamic = fromHex(`${"91".repeat(LEVELS)}c0`);

  const cases = [
    ...Object.entries({ s: "db", b: "c6", l: "dd", m: "df", a: "dd", z: "c9" }).map(([key, tag]) =>
      msgpack(`4 GB claimed for ${key}`, `${entry(key)}${tag}ffffffff`, TOO_BIG),
    ),
    ...["09", "11", "1905", "2105", "79"].map((start) =>
      tlv(`4 GB claimed after ${start}`, fromHex(`${start}ffffffff0f`), TOO_BIG),
    ),
    msgpack("claims that multiply", `${entry("l")}dd000186a0`.repeat(31) + "80".repeat(LEVELS), TOO_BIG),
    msgpack("claims that multiply in any", entry("a") + "df000186a0a0".repeat(62) + "a0".repeat(2 * LEVELS), TOO_BIG),
    ...["a", "z"].flatMap((key) => [
      json(`deep lists in ${key}`, `{"${key}":${"[".repeat(LEVELS)}${"]".repeat(LEVELS)}}`, "limit"),
      json(`deep maps in ${key}`, `${`{"${key}":`.repeat(LEVELS)}0${"}".repeat(LEVELS)}`, "limit"),
      msgpack(`deep lists in ${key}`, entry(key) + toHex(dynamic), "limit"),
      msgpack(`deep maps in ${key}`, `${entry(key).repeat(LEVELS)}c0`, "limit"),
    ]),
    json("deep packets", `${'{"x":'.repeat(LEVELS)}{}${"}".repeat(LEVELS)}`, "limit"),
    json(
      "deep unions with the type last",
      `${'{"u":'.repeat(LEVELS)}null${',"packetType":"/h/Box"}'.repeat(LEVELS)}`,
      "limit",
    ),
    json("deep and never closed", `{"n":${"[".repeat(MEGABYTE)}`, ["limit", "malformed", "wrong_type"]),
    msgpack("deep packets", `${entry("x").repeat(LEVELS)}80`, "limit"),
    tlv("deep packets", nestedTlv(0x31), "limit"),
    tlv("deep lists in any", concatBytes([[0x29], varint(dynamic.length), dynamic]), "limit"),
    ...["n", "i", "d", "a"].map((key) =>
      json(`a megabyte of digits in ${key}`, `{"${key}":${digits}}`, "out_of_range"),
    ),
    json("a megabyte of quoted digits", `{"i":"${digits}"}`, "out_of_range"),
    json("a megabyte of digits in a key", `{"m":{"${digits}":{}}}`, "out_of_range"),
    json("a megabyte of exponent", `{"d":1e${digits}}`, "out_of_range"),
    json("a megabyte of fraction", `{"n":0.${"1".repeat(MEGABYTE)}}`, "wrong_type"),
    json("a megabyte of skipped digits", `{"z":${digits},"s":1}`, "wrong_type"),
    json("a megabyte of a second's fraction", `{"t":"2024-01-01T00:00:00.${digits}Z"}`, "wrong_type"),
    json("too many elements", `{"l":[${"{},".repeat(LEVELS)}{}]}`, "limit"),
    ...damagedStreams(),
  ];
  return { name: "hostile", schema, cases };
}

/** Built from the inside out, by sizes alone. */
function nestedTlv(tag: number): Uint8Array {
  const heads: Uint8Array[] = [];
  for (let size = 0; heads.length < LEVELS; size += heads.at(-1)?.length ?? 0)
    heads.push(Uint8Array.of(tag, ...varint(size)));
  return concatBytes(heads.reverse());
}

/** Sound headers back to back, each claiming the rest of the input, and one that claims far more than arrives. */
function damagedStreams(): Case[] {
  const header = (length: number) => toHex(wrapFrame(new Uint8Array(length), "json", "crc32c").subarray(0, 12));
  const stream = (name: string, hex: string, events: string[]): Case => ({
    name,
    input: { format: "json", frame: true, hex },
    stream: { skip_damage: true, events },
    output: { format: "json", frame: true, hex: "" },
  });
  const [count, length] = [10_000, 120_000];
  const size = 12 * count + length + 16;
  return [
    stream(
      "headers inside headers",
      header(length)
        .repeat(count)
        .padEnd(2 * size, "0"),
      [`skipped:0:${size}`, "end"],
    ),
    stream("a header that claims 200 MB", header(200 * MEGABYTE), ["truncated:0"]),
  ];
}
