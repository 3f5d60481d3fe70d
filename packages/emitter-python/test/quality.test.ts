import { cornersSchema, namesSchema, runProgram } from "@packetsmith/conformance";
import { describe, expect, it } from "vitest";
import python from "../src/index.js";
import { emitInto, hasPython, NATIVE, NATIVE_SCHEMA, pathOf, tools, VARIANTS } from "./support.js";

const SCHEMAS = {
  ...VARIANTS,
  corners: cornersSchema(),
  names: namesSchema(),
  lenient: {
    config: { global: { strict_validation: false }, python: { package_name: "packets", type_hints: true } },
    enums: { Mode: { values: ["a"], deprecated: true } },
    packets: { "/l/Old": { fields: { at: "datetime", datetime: "time", mode: "Mode", int: "int", bool: "map" } } },
  },
};

describe.skipIf(!hasPython)("generated Python", () => {
  const files = [...NATIVE, ...Object.entries(SCHEMAS).flatMap(([folder, schema]) => emitInto(folder, schema))];
  const run = (script: string) => runProgram(python, { schema: NATIVE_SCHEMA, files, run: script });

  it("passes mypy --strict, as do the tests that call it", async () => {
    const output = await run(`PYTHONPATH='${tools()}' python3 -m mypy --strict --python-version 3.10 .`);
    expect(output).toMatch(/^Success/);
  });

  it("passes ruff", async () => {
    const folders = ["generated", ...Object.keys(SCHEMAS)].join(" ");
    const ruff = (command: string) =>
      `'${tools()}/bin/ruff' ${command} --config '${pathOf("../ruff.toml")}' ${folders}`;
    // A schema's own messages and rules can be of any length.
    const output = await run(`${ruff("check --ignore E501")}; ${ruff("format --diff")} 2>&1`);
    expect(output).toMatch(/^All checks passed!\n\d+ files already formatted\n$/);
  });

  it("works with only some formats on", async () => {
    expect(await run('PYTHONPATH="$DEPS" python3 relay_all.py no_json no_msgpack no_frames tlv_with_any')).toBe(
      "no_json msgpack frame\nno_msgpack json frame\nno_frames json msgpack binary\ntlv_with_any binary\n",
    );
  });

  it("needs no package for the binary layouts", async () => {
    expect(await run("PYTHONPATH= python3 -S relay_all.py only_tlv only_static")).toBe(
      "only_tlv binary frame\nonly_static binary\n",
    );
  });
});
