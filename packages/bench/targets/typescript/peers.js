import { Decoder, Encoder } from "@msgpack/msgpack";
import { Packr } from "msgpackr";
import protobuf from "protobufjs";
import { z } from "zod";

// Each peer gives `value`, its own form of a sample, and functions that encode and decode it.

/** The sample as plain objects with the wire's keys. */
function plainOf(shape, packet) {
  const plain = JSON.parse(packet.toJSON());
  if (shape === "profile") plain.created_at = packet.createdAt;
  if (shape === "blob") plain.data = packet.data;
  return plain;
}

function msgpackr(shape, packet) {
  // Records would be msgpackr's own extension, which other languages do not read.
  const packr = new Packr({ useRecords: false, mapsAsObjects: true });
  return {
    value: plainOf(shape, packet),
    encode: (value) => packr.pack(value),
    decode: (bytes) => packr.unpack(bytes),
  };
}

function officialMsgPack(shape, packet) {
  const [encoder, decoder] = [new Encoder(), new Decoder()];
  return {
    value: plainOf(shape, packet),
    encode: (value) => encoder.encode(value),
    decode: (bytes) => decoder.decode(bytes),
  };
}

const proto = protobuf.loadSync("packets.proto");

function protobufjs(shape, packet) {
  const type = proto.lookupType(`peer.${packet.packetType.split("/").at(-1)}`);
  const special = { state: () => ({ stance: 1 }), profile: () => ({ createdAt: packet.createdAt.getTime() * 1000 }) };
  const value = type.fromObject({ ...packet, ...special[shape]?.() });
  return { value, encode: (message) => type.encode(message).finish(), decode: (bytes) => type.decode(bytes) };
}

const coordinate = z.number().min(-10000).max(10000);
const schemas = {
  state: z.object({
    player: z.uint32().min(1),
    tick: z.uint32(),
    x: coordinate,
    y: coordinate,
    z: coordinate,
    heading: z.number().min(0).max(360),
    health: z.int().min(0).max(100),
    alive: z.boolean(),
    stance: z.enum(["standing", "crouching", "prone"]),
    name: z.string().min(1).max(32),
    ammo: z.array(z.int().min(0).max(65535)).max(8),
  }),
  profile: z.object({
    user_id: z.int().min(1),
    uuid: z.string().regex(/^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/),
    username: z
      .string()
      .min(3)
      .max(30)
      .regex(/^[a-zA-Z0-9_]+$/),
    email: z
      .string()
      .max(255)
      .regex(/^[^@]+@[^@]+\.[^@]+$/),
    display_name: z.string().max(64),
    bio: z.string().max(500).optional(),
    tags: z.array(z.string()).max(10),
    links: z.record(z.string(), z.string()),
    created_at: z.coerce.date(),
  }),
  batch: z.object({
    batch_id: z.uint32(),
    items: z.array(
      z.object({
        id: z.uint32(),
        sku: z.string().min(1).max(16),
        quantity: z.int32().min(0),
        price: z.number().min(0),
        in_stock: z.boolean(),
      }),
    ),
  }),
  blob: z.object({ name: z.string(), data: z.string().transform((text) => Buffer.from(text, "base64")) }),
};

/** As is usual, zod checks what is read, and what is written is trusted. */
function jsonWithZod(shape, packet) {
  const { packetType, ...value } = plainOf(shape, packet);
  const schema = schemas[shape].extend({ packetType: z.literal(packetType) });
  const spell =
    shape === "blob" ? (value) => ({ ...value, data: Buffer.from(value.data).toString("base64") }) : (value) => value;
  return {
    value: { ...value, packetType },
    encode: (value) => JSON.stringify(spell(value)),
    decode: (text) => schema.parse(JSON.parse(text)),
  };
}

export const peers = [
  ["msgpack", "msgpackr", msgpackr],
  ["msgpack", "@msgpack/msgpack", officialMsgPack],
  ["tlv", "protobufjs", protobufjs],
  ["json", "JSON+zod", jsonWithZod],
];
