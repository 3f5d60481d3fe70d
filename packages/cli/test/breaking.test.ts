import { execSync } from "node:child_process";
import { isDeepStrictEqual } from "node:util";
import { attempt, generateSchema, ValueMaker } from "@packetsmith/conformance";
import { decode, encode, loadSchema } from "@packetsmith/core";
import { schemaOf } from "@packetsmith/core/testing";
import fc from "fast-check";
import { compareSchemas } from "packetsmith";
import { expect, test } from "vitest";
import { sandbox } from "./sandbox.js";

const file = (fields, { enums = { E: { values: ["a", "b"] } }, global = {}, ...packet } = {}) => ({
  config: { global: { serialization: { tlv: true }, ...global } },
  enums,
  packets: { "/a/A": { fields, ...packet } },
});
const ruled = (type, validation) => ({ x: { type, validation } });
const optional = { type: "int", optional: true };
const packed = { serialization: { packed: true } };
const ALL = "tlv msgpack json";
const framed = { serialization: { frames: true } };
/** The same packet before and after its enum, which has a fallback, gains a member. */
const gainingMember = (fields, packet = {}) =>
  [
    ["a", "b"],
    ["a", "b", "c"],
  ].map((values) => file(fields, { ...packet, enums: { E: { values, fallback: "a" } } }));

test.each([
  // The change, the old and new schemas, and the formats in which new cannot read old, and old cannot read new.
  ["a new optional field", file({ x: "int" }), file({ x: "int", y: optional }), "", "", false],
  [
    "a new optional field, rejected",
    ...[{ x: "int" }, { x: "int", y: optional }].map((each) => file(each, { global: { unknown_fields: "reject" } })),
    "",
    ALL,
    false,
  ],
  ["a new required field", file({ x: "int" }), file({ x: "int", y: "int" }), ALL, "", true],
  ["a new required list", file({ x: "int" }), file({ x: "int", y: "list_int" }), "msgpack json", "", true],
  ["a removed field", file({ x: "int", y: "int" }), file({ x: "int" }), "", ALL, true],
  ["a rename", file({ x: optional }), file({ y: optional }), "msgpack json", "msgpack json", true],
  [
    "a rename with an alias",
    file({ x: "int" }),
    file({ y: { type: "int", aliases: ["x"], code_name: "x" } }),
    "",
    "msgpack json",
    false,
  ],
  ["shifted ids", file({ x: "int" }), file({ y: optional, x: "int" }), "tlv", "tlv", false],
  [
    "a reused id",
    file({ x: { ...optional, id: 1 } }),
    file({ y: { type: "string", optional: true, id: 1 } }),
    "tlv",
    "tlv",
    true,
  ],
  ["a wider unsigned type", file({ x: "uint8" }), file({ x: "uint32" }), "", ALL, true],
  ["a wider signed type", file({ x: "int8" }), file({ x: "int32" }), "tlv", ALL, true],
  ["a tighter bound", file(ruled("int", { max: 9 })), file(ruled("int", { max: 8 })), ALL, "", false],
  [
    "the same bound in other words",
    file(ruled("int", { max: 9 })),
    file(ruled("int", { exclusive_max: 10 })),
    "",
    "",
    false,
  ],
  ["a longer string", file(ruled("string", { max: 3 })), file(ruled("string", { max: 4 })), "", ALL, false],
  ["a new pattern", file({ x: "string" }), file(ruled("string", { pattern: "a" })), ALL, "", false],
  ["a new rule", file({ x: "int" }), file({ x: "int" }, { rules: [{ name: "r", check: "x > 0" }] }), ALL, "", false],
  ["a new member", file({ x: "E" }), file({ x: "E" }, { enums: { E: { values: ["a", "b", "c"] } } }), "", ALL, false],
  [
    "a new member, with a fallback",
    ...[["a"], ["a", "b"]].map((values) => file({ x: "E" }, { enums: { E: { values, fallback: "a" } } })),
    "",
    "",
    false,
  ],
  [
    "renumbered members",
    file({ x: "E" }),
    file({ x: "E" }, { enums: { E: { values: ["b", "a"] } } }),
    "tlv",
    "tlv",
    false,
  ],
  [
    "a static layout change",
    file({ x: "int" }, packed),
    file({ x: "int", y: optional }, packed),
    "packed",
    "packed",
    false,
  ],
  [
    "a fallback that breaks a rule",
    ...gainingMember({ x: "E" }, { rules: [{ name: "r", check: 'x != "a"' }] }),
    "",
    ALL,
    false,
  ],
  ["a fallback that repeats", ...gainingMember(ruled("list<E>", { unique: true })), "", ALL, false],
  [
    "a list made optional",
    file({ x: "list_int" }),
    file({ x: { type: "list_int", optional: true } }),
    "tlv",
    "msgpack json",
    true,
  ],
  [
    "an id reused for a wider type",
    file({ x: { type: "uint8", optional: true } }),
    file({ y: { type: "uint16", optional: true } }),
    "tlv",
    "tlv",
    true,
  ],
  [
    "two keys read into one field",
    file({ x: optional, y: optional }),
    file({ z: { ...optional, aliases: ["x", "y"] } }),
    ALL,
    "msgpack json",
    true,
  ],
  [
    "a break inside frames",
    file({ x: "int" }, framed),
    file({ x: "int", y: "int" }, framed),
    `${ALL} frames`,
    "",
    true,
  ],
  [
    "an enum renamed, but not in code",
    file({ x: "E" }),
    file({ x: "F" }, { enums: { F: { values: ["a", "b"], code_name: "E" } } }),
    "",
    "",
    false,
  ],
  ["another packet id", file({ x: "int" }), file({ x: "int" }, { id: 5 }), "tlv", "tlv", false],
  ["a format turned off", file({ x: "int" }), file({ x: "int" }, { serialization: { json: false } }), "json", "", true],
])("%s", (_, before, after, backward, forward, breaksSource) => {
  const { formats, source } = compareSchemas(schemaOf(before), schemaOf(after));
  const broken = (direction) =>
    Object.keys(formats)
      .filter((format) => !formats[format][direction])
      .join(" ");
  expect([broken("newReadsOld"), broken("oldReadsNew"), source.length > 0]).toEqual([backward, forward, breaksSource]);
});

test("a change at the end of a long chain is found, and named once", () => {
  const chain = (leaf) => {
    const fields = (index) => (index < 5000 ? { next: { type: `P${index + 1}`, optional: true } } : { leaf });
    const packets = Array.from({ length: 5001 }, (_, index) => [`/a/P${index}`, { fields: fields(index) }]);
    return schemaOf({ config: { global: packed }, packets: Object.fromEntries(packets) });
  };
  expect(compareSchemas(chain("int32"), chain("bool")).wire.filter(({ code }) => code === "retyped")).toMatchObject([
    { path: "/a/P5000.leaf", direction: "newReadsOld" },
    { path: "/a/P5000.leaf", direction: "oldReadsNew" },
  ]);
});

test("the command compares with a git ref, as text or JSON", () => {
  const user = sandbox({ "packets.json": file({ x: "int" }) });
  execSync("git init -q && git add . && git -c user.name=test -c user.email=test@example.com commit -qm old", {
    cwd: user.folder,
  });
  expect(user.run("breaking --against HEAD")).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("Nothing breaks"),
  });
  user.write("packets.json", file({ x: "int", y: "int" }));
  const { status, stdout } = user.run("breaking --against HEAD --json");
  expect([status, JSON.parse(stdout).wire]).toMatchObject([
    1,
    [{ code: "required", path: "/a/A.y", direction: "newReadsOld" }],
  ]);
  expect(user.run("breaking --against nowhere").status).toBe(2);
});

/** Each changes a field, or what is around it. */
const EDITS = [
  (fields, name) => delete fields[name],
  (fields, name) => Object.assign(fields[name], { optional: !fields[name].optional }),
  (fields, name) => Object.assign(fields[name], { validation: undefined }),
  (fields, name) => Object.assign(fields[name], { validation: { ...fields[name].validation, max: 3 } }),
  (fields, name) => Object.assign(fields[name], { capacity: 3 }),
  (fields, name) => Object.assign(fields[name], { type: fields[name].type.replace(/u?int\d*/, "int16") }),
  (fields, name) => Object.assign(fields[name], { type: fields[name].type.replace(/u?int\d*|float32/, "double") }),
  (fields, name) => Object.assign(fields[name], { type: fields[name].type.replace(/Hue|Step|bytes/, "string") }),
  (fields, name) => Object.assign(fields, { renamed: { ...fields[name], aliases: [name] }, [name]: undefined }),
  (fields) => Object.assign(fields, { added: { type: "uint8", optional: true } }),
  (fields) => Object.assign(fields, { added: { type: "list_int" } }),
  (fields, name) => Object.assign(fields[name], { type: fields[name].type.replace(/u?int\d*/, "uint64") }),
  (fields, name) =>
    Object.assign(fields[name], {
      type: fields[name].type.replace(/double|float32/, (was) => (was === "double" ? "float32" : "double")),
    }),
  function moveToEnd(fields, name) {
    const field = fields[name];
    delete fields[name];
    fields[name] = field;
  },
  (_, __, root) => Object.assign(root.enums.Hue.values, { e: 9 }),
  (_, __, root) => root.enums.Step.values.push("z"),
  (_, __, root) => root.enums.Step.values.reverse(),
  (_, __, root) => root.unions.Either.packets.push("Beta"),
  (_, __, root) => Object.assign(root.config.validation, { max_string_length: 5 }),
];

/** Whether a value was read as it was written. Fields that one side lacks, and enums' fallbacks, are let pass. */
function isFaithful(written, read, type) {
  if (written?.packet) {
    const shared = read.packet.fields.filter(
      ({ name }) => written.fields.has(name) && written.fields.get(name) !== null,
    );
    return shared.every(
      ({ name, type }) => read.fields.has(name) && isFaithful(written.fields.get(name), read.fields.get(name), type),
    );
  }
  if (type.kind === "list" || type.kind === "map") {
    const [from, to] = [written, read].map((each) => new Map(each.entries()));
    return (
      from.size === to.size && [...from].every(([key, item]) => to.has(key) && isFaithful(item, to.get(key), type.item))
    );
  }
  if (type.kind === "enum" && !type.enum.members.some(({ name }) => name === written)) return true;
  if (type.kind === "float" && typeof written === "bigint") return BigInt(read) === written;
  return isDeepStrictEqual(written, read);
}

test("whatever it calls readable, the reference codec reads as the same values", () => {
  const bases = Array.from({ length: 8 }, (_, seed) => generateSchema(seed));
  const counts = { read: 0, confirmedBreaks: 0 };
  fc.assert(
    fc.property(
      fc.nat(bases.length - 1),
      fc.nat(),
      fc.nat(),
      fc.constantFrom(...EDITS),
      (seed, packetDraw, fieldDraw, edit) => {
        const base = bases[seed];
        const root = JSON.parse(base.text);
        const { fields } = Object.values(root.packets)[packetDraw % 4];
        const names = Object.keys(fields);
        fc.pre(names.length > 0);
        edit(fields, names[fieldDraw % names.length], root);
        const [before, after] = [base.schema, loadSchema(JSON.stringify(root)).schema];
        fc.pre(after !== undefined);

        const { formats } = compareSchemas(before, after);
        for (const [direction, writer, reader] of [
          ["newReadsOld", before, after],
          ["oldReadsNew", after, before],
        ]) {
          const packet = writer.packets[packetDraw % 4];
          for (const value of fc.sample(new ValueMaker(writer.limits).packet(packet), {
            seed: fieldDraw,
            numRuns: 8,
          })) {
            for (const format of packet.formats) {
              const bytes = attempt(() => encode(writer, value, format));
              if (!bytes) continue;
              const read = attempt(() => decode(reader, bytes, format));
              const isRead = read !== undefined;
              if (formats[format][direction]) {
                expect(isRead && isFaithful(decode(writer, bytes, format), read), `${direction} in ${format}`).toBe(
                  true,
                );
              }
              counts.read += Number(formats[format][direction]);
              counts.confirmedBreaks += Number(!isRead);
            }
          }
        }
      },
    ),
    { seed: 1, numRuns: Number(process.env.PACKETSMITH_RUNS ?? 150) },
  );
  expect(counts.read).toBeGreaterThan(1000);
  expect(counts.confirmedBreaks).toBeGreaterThan(100);
});
