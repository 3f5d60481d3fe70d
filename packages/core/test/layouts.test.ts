import { attempt, generateSchema, ValueMaker } from "@packetsmith/conformance";
import {
  CHECKSUMS,
  computeChecksum,
  decode,
  encode,
  fitsStaticLayout,
  isScalar,
  planStatic,
  planTlv,
  scalarSize,
  utf8,
  validate,
} from "@packetsmith/core";
import { schemaOf } from "@packetsmith/core/testing";
import fc from "fast-check";
import { expect, test } from "vitest";

const schemas = Array.from({ length: 12 }, (_, seed) => generateSchema(seed).schema);

/** Every value's offset, found by walking all of the slots as docs/wire-format.md says, with no plan. */
function walkedOffsets(root, alignment) {
  const offsets = [];
  let at = 6;
  const pad = (size) => {
    while (at % Math.min(size, alignment) !== 0) at++;
  };
  const take = (size) => {
    offsets.push(at);
    at += size;
  };
  function fields(packet) {
    for (const { type, presence } of packet.fields) {
      if (presence === "optional" || !["list", "map"].includes(type.kind)) take(1);
      value(type);
    }
  }
  function value(type) {
    const size = isScalar(type) ? scalarSize(type) : type.kind === "datetime_offset" ? 10 : 4;
    pad(type.kind === "packet" ? 8 : Math.min(size, 8));
    take(size);
    if (type.kind === "packet") fields(type.packet);
    else if (!type.item) at += type.fixedCapacity ?? 0;
    else
      for (let slot = 0; slot < type.fixedCapacity; slot++)
        for (const part of [type.key, type.item]) if (part) value(part);
  }
  pad(alignment);
  fields(root);
  return [...offsets, at];
}

function plannedOffsets({ base, body, size }) {
  const inBody = ({ fields }, at) =>
    fields.flatMap(({ presenceAt, slot }) => [
      ...(presenceAt === undefined ? [] : [at + presenceAt]),
      ...inSlot(slot, at),
    ]);
  function inSlot(slot, at) {
    if (slot.kind === "packet") return [at + slot.at, ...inBody(slot.body, at + slot.at)];
    if (slot.kind !== "collection") return [at + slot.at];
    const entries = Array.from({ length: slot.capacity }, (_, index) => {
      const { key, item } = (index === 0 && slot.firstEntry) || slot.entry;
      return [key, item].flatMap((part) => (part ? inSlot(part, at + index * slot.stride) : []));
    });
    return [at + slot.at, ...entries.flat()];
  }
  return [...inBody(body, base), size];
}

test("static plans put every slot where a plain walk does", () => {
  const element = fc.constantFrom("int8", "int16", "int64", "datetime_offset", "In").map((type) => ({ type }));
  const text = fc.nat(5).map((capacity) => ({ type: "string", capacity }));
  const { shape } = fc.letrec((tie) => ({
    shape: fc.oneof(
      { maxDepth: 3 },
      element,
      text,
      fc
        .tuple(tie("shape"), fc.nat(3))
        .map(([{ type, ...items }, capacity]) => ({ type: `list<${type}>`, items, capacity })),
      fc
        .tuple(fc.oneof(text, fc.constantFrom({ type: "uint8" }, { type: "int64" })), tie("shape"), fc.nat(3))
        .map(([{ type: key, ...keys }, { type, ...items }, capacity]) => ({
          type: `map<${key},${type}>`,
          keys,
          items,
          capacity,
        })),
    ),
  }));
  fc.assert(
    fc.property(fc.array(fc.tuple(shape, fc.boolean()), { maxLength: 4 }), (shapes) => {
      const fields = Object.fromEntries(shapes.map(([each, optional], index) => [`f${index}`, { ...each, optional }]));
      const [packet] = schemaOf({
        packets: { "/a/A": { fields }, "/a/In": { fields: { a: "double", b: "bool" } } },
      }).packets;
      expect(fitsStaticLayout(packet)).toBe(true);
      for (const [layout, alignment] of Object.entries({ packed: 1, aligned4: 4, aligned8: 8 })) {
        expect(plannedOffsets(planStatic(packet, layout))).toEqual(walkedOffsets(packet, alignment));
      }
    }),
    { seed: 1, numRuns: 300 },
  );
});

test("what is read from one format is written the same in it, within the planned size", () => {
  let compared = 0;
  for (const schema of schemas) {
    for (const packet of schema.packets) {
      for (const value of fc.sample(new ValueMaker(schema.limits).packet(packet), { seed: 1, numRuns: 10 })) {
        for (const format of validate(value).length === 0 ? packet.formats : []) {
          const bytes = attempt(() => encode(schema, value, format));
          if (!bytes) continue;
          expect(encode(schema, decode(schema, bytes, format), format)).toEqual(bytes);
          if (format === "tlv") expect(bytes.length).toBeLessThanOrEqual(planTlv(packet).maxSize ?? Infinity);
          compared++;
        }
      }
    }
  }
  expect(compared).toBeGreaterThan(300);
});

test("the largest tlv size is reached", () => {
  const schema = schemaOf({
    config: { global: { serialization: { tlv: true } } },
    packets: {
      "/a/A": {
        fields: {
          n: "int",
          list: { type: "list<int8>", capacity: 100 },
          s: { type: "string", validation: { max: 1 } },
        },
      },
    },
  });
  const value = decode(schema, utf8(`{"packetType":"/a/A","n":-1,"list":[${Array(100).fill(-1)}],"s":"🚀"}`), "json");
  expect(encode(schema, value, "tlv").length).toBe(planTlv(value.packet).maxSize);
});

test("checksums give their published check values", () => {
  expect(CHECKSUMS.map((kind) => computeChecksum(kind, utf8("123456789")))).toEqual([
    0, 0x31, 0x29b1, 0xcbf43926, 0xe3069283,
  ]);
});
