import { existsSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { sandbox } from "./sandbox.js";

const schema = {
  config: { global: { serialization: { tlv: true, packed: true, frames: true } } },
  packets: {
    "/a/Point": {
      id: 2,
      fields: { x: { type: "int16", validation: { max: 9 } }, raw: { type: "bytes", optional: true, capacity: 2 } },
    },
  },
};
const point = (x) => `{"packetType":"/a/Point","x":${x}}`;
const open = () => sandbox({ "packets.json": schema });

describe("convert", () => {
  test("goes through every kind of format and back", () => {
    const user = open();
    const tlv = user.run("convert --to tlv --checksum crc16", point(7)).bytes;
    expect(tlv.subarray(0, -2).toString("hex")).toBe("030402000000020000000807");
    const packed = user.run("convert --to packed --checksum crc32c", tlv).bytes;
    const msgpack = user.run("convert --to msgpack --checksum crc32c", packed).bytes;
    expect(user.run("convert --to json", msgpack).stdout).toBe(point(7));
  });

  test("turns lines into frames and back, and stops at a cut with the whole ones written", () => {
    const user = open();
    const lines = `${point(1)}\n${point(2)}\n${point(3)}\n`;
    const frames = user.run("convert --to tlv --frame", lines).bytes;
    expect(user.run("convert --to json", frames).stdout).toBe(lines);
    expect(user.run("convert --to json", frames.subarray(0, -1))).toMatchObject({
      status: 1,
      stdout: `${point(1)}\n${point(2)}\n`,
      stderr: expect.stringContaining("truncated at offset 56"),
    });
    frames[45] ^= 1;
    expect(user.run("convert --to json --skip-damage", frames)).toMatchObject({
      stdout: `${point(1)}\n${point(3)}\n`,
      stderr: "skipped 28 damaged bytes at offset 28\n",
    });
  });

  test("writes nothing of a packet that it refuses, and names its line", () => {
    expect(open().run("convert --to json", `${point(1)}\r\n\r\n${point(10)}\n${point(2)}`)).toMatchObject({
      status: 1,
      stdout: point(1),
      stderr: "error: line 3: invalid (max): x: expected at most 9, found 10\n",
    });
  });

  test("holds each line to max_packet_bytes, and not all of them together", () => {
    const user = sandbox({
      "packets.json": { ...schema, config: { ...schema.config, validation: { max_packet_bytes: 40 } } },
    });
    const lines = `${point(1)}\n`.repeat(5000);
    expect(user.run("convert --to json", lines).stdout).toBe(lines);
    expect(user.run("inspect", lines)).toMatchObject({
      status: 1,
      stderr: "error: expected at most 40 bytes, found more\n",
    });
  });

  test("tells the two checksums of four bytes apart, and refuses what is neither", () => {
    const user = open();
    const { bytes } = user.run("convert --to packed --checksum crc32c", point(7));
    expect(user.run("convert --to json", bytes).stdout).toBe(point(7));
    bytes[7] ^= 1;
    expect(user.run("convert --to json", bytes)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("checksum_mismatch"),
    });
  });

  test("skips damage at the very start", () => {
    const user = open();
    const { bytes } = user.run("convert --to tlv --frame", point(1));
    expect(user.run("convert --to json --skip-damage", Buffer.concat([Buffer.from("{?"), bytes])).stdout).toBe(
      point(1),
    );
  });

  test.each([
    ["", "standard input is empty"],
    [Buffer.from(`\ufeff${point(1)}`, "utf16le"), "UTF-16"],
    ['{"x":1}', "--packet"],
    ["hello", "taken as msgpack"],
  ])("says what is wrong with odd input %#", (input, words) => {
    expect(open().run("convert --to json", input)).toMatchObject({ status: 1, stderr: expect.stringContaining(words) });
  });

  test.each([
    ["rust", '["/a/Point",1,[39,255]]'],
    ["typescript", '{"packetType":"/a/Point","x":1,"raw":{"0":39,"1":255}}'],
    ["python", String.raw`{"packetType":"/a/Point","x":1,"raw":"b\"'\\xff\""}`],
    ["php", Buffer.from("83aa7061636b657454797065a82f612f506f696e74a17801a3726177a227ff", "hex")],
  ])("reads the %s dialect only when asked", (dialect, input) => {
    const user = open();
    expect(user.run(`convert --to json --dialect ${dialect}`, input).stdout).toBe(
      '{"packetType":"/a/Point","x":1,"raw":"J/8="}',
    );
    expect(user.run("convert --to json", input).status).toBe(1);
  });

  const outside = new URL("../../../../shared/crosspacket/", import.meta.url);
  test.runIf(existsSync(outside))("reads what CrossPacket wrote in each dialect", () => {
    const user = sandbox({ "packets.json": readFileSync(new URL("packets.json", outside)) });
    const cases = JSON.parse(readFileSync(new URL("dialects.json", outside), "utf8"));
    expect(cases.length).toBeGreaterThan(0);
    for (const { name, dialect, packet, input, output } of cases) {
      const command = `convert --dialect ${dialect} --packet ${packet} --from ${input.format} --to ${output.format}`;
      expect(user.run(command, input.text ?? Buffer.from(input.hex, "hex")).stdout, name).toBe(output.text);
    }
  });
});

describe("inspect", () => {
  test("lays bytes beside fields, and points at a fault", () => {
    const { status, stdout } = open().run("inspect", Buffer.from("03010200000001070001030000006162", "hex"));
    expect(status).toBe(1);
    expect(stdout.replace(/ {3,}(?=\w{3}|x)/g, " | ").split("\n")).toEqual([
      "       0  03 01 02 00 00 00 | packed header, /a/Point (id 2)",
      "       6  01 | x: present",
      "       7  07 00 | x = 7",
      "       9  01 | raw: present",
      "      10  03 00 00 00 61 62",
      "          ^^",
      "fault: limit at offset 10: raw: expected at most 2 bytes, found 3",
      "",
    ]);
  });

  test("places a broken rule inside a stream", () => {
    const user = open();
    const frames = user.run("convert --to tlv --frame --unchecked", `${point(1)}\n${point(10)}`).bytes;
    const { stdout } = user.run("inspect", frames);
    expect(stdout).toContain("x = 1\n");
    expect(stdout).toContain("fault: invalid (max) at offset 51: x:");
  });

  test("passes no control character from the input to the terminal", () => {
    const { stdout } = open().run("inspect", '{"packetType":"/a/Point","x":1,"\\u001b[2J":0}');
    expect(stdout).toContain("\ufffd[2J: unknown, skipped");
  });

  test("shows MessagePack without a schema", () => {
    expect(sandbox().run("inspect", Buffer.from("81a16192c301", "hex")).stdout).toContain("{ a: [ true, 1 ] }");
  });
});
