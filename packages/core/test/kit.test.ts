import {
  assignNames,
  CodeWriter,
  camelCase,
  defineEmitter,
  defuseBlockComment,
  docLines,
  pascalCase,
  runEmitter,
  selectSources,
  snakeCase,
  stringLiteral,
  typeCase,
  utf16Escape,
  z,
} from "@packetsmith/core";
import { schemaOf } from "@packetsmith/core/testing";
import { describe, expect, test } from "vitest";

test.each([
  ["sender_id", "senderId", "SenderId", "sender_id"],
  ["HTTPRequest", "httpRequest", "HTTPRequest", "http_request"],
  ["MAX_SIZE", "maxSize", "MaxSize", "max_size"],
  ["ipv4_host", "ipv4Host", "Ipv4Host", "ipv4_host"],
  ["content-type", "contentType", "ContentType", "content_type"],
  ["2fa", "n2fa", "N2fa", "n2fa"],
  ["größe", "grosse", "Grosse", "grosse"],
  ["世界", "u4e16U754c", "U4e16U754c", "u4e16_u754c"],
  ["+", "x2b", "X2b", "x_2b"],
])("%s in each case", (name, ...expected) => {
  expect([camelCase, pascalCase, snakeCase].map((spell) => spell(name))).toEqual(expected);
});

describe("naming", () => {
  const conventions = {
    type: { spell: typeCase },
    file: { spell: snakeCase },
    field: { spell: camelCase, reserved: ["class"] },
    member: { spell: pascalCase },
  };
  const named = (packets) => {
    const schema = schemaOf({ packets });
    return [assignNames(schema, conventions), schema.packets[0]];
  };

  test("reserved words and Windows devices step aside", () => {
    const [names, packet] = named({ "/a/Aux": { fields: { class: "int" } } });
    expect([names.file(packet), names.field(packet.fields[0])]).toEqual(["aux_", "class_"]);
  });

  test("a collision names both, and code_name settles it", () => {
    const [clashing] = named({ "/a/A": { fields: { a_b: "int", "a-b": "int" } } });
    expect(clashing.diagnostics).toMatchObject([
      { message: expect.stringMatching(/"a-b" and "a_b"/), fix: expect.stringContaining("code_name") },
    ]);
    expect(
      named({ "/a/A": { fields: { a_b: "int", "a-b": { type: "int", code_name: "other" } } } })[0].diagnostics,
    ).toEqual([]);
  });
});

test("text stays inert", () => {
  expect(docLines({ description: "a */ b\r\nc\u202e" }, defuseBlockComment)).toEqual(["a * / b", "c"]);
  expect(stringLiteral('"$🚀\n', { special: "$", escape: utf16Escape })).toBe('"\\"\\$\\ud83d\\ude80\\n"');
});

test("a writer indents, spaces paragraphs and collects imports", () => {
  const out = new CodeWriter("  ");
  out.block("f {", () =>
    out
      .blank()
      .line(out.use({ from: "m", name: "b" }))
      .blank()
      .blank()
      .line(out.use({ from: "m", name: "a" }))
      .blank(),
  );
  expect(out.toString()).toBe("f {\n  b\n\n  a\n}\n");
  expect(out.imports()).toEqual([{ from: "m", names: ["a", "b"] }]);
});

test("sources keep only the parts that are needed", () => {
  const sources = [
    { path: "a", content: "// packetsmith:file tlv\nx" },
    {
      path: "b",
      content:
        "1\n# packetsmith:if json tlv\n2\n  # packetsmith:if frames\n3\n  # packetsmith:end\n# packetsmith:end\n4",
    },
  ];
  expect(selectSources(sources, new Set(["json"]))).toEqual([{ path: "b", content: "1\n2\n4\n" }]);
});

describe("an emitter that misbehaves is named, and gives no files", () => {
  const file = (path) => ({ emit: () => ({ files: [{ path, content: "" }] }) });
  test.each([
    ["plugin-crash", { emit: () => null.files }],
    ["plugin-version", { apiVersion: 2 }],
    ["unsupported", { supports: ["json"] }],
    ...["../x", "/x", "a/../../x", "C:x", "a\\..\\x", ""].map((path) => ["plugin-output", file(path)]),
  ])("%s %#", (code, change) => {
    const emitter = defineEmitter({
      name: "odd",
      apiVersion: 1,
      options: z.object({}),
      supports: ["json", "msgpack"],
      ...file("ok"),
      ...change,
    });
    const { files, diagnostics } = runEmitter(emitter, schemaOf({ packets: { "/a/A": { fields: {} } } }));
    expect(files).toEqual([]);
    expect(diagnostics).toMatchObject([{ code, message: expect.stringContaining("the odd emitter") }]);
  });
});
