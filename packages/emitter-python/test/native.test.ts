import { codeBlocks, runProgram } from "@packetsmith/conformance";
import { describe, expect, it } from "vitest";
import python from "../src/index.js";
import { emitInto, hasPython, NATIVE, NATIVE_SCHEMA, tools } from "./support.js";

const run = (script: string, files = NATIVE) =>
  runProgram(python, { schema: NATIVE_SCHEMA, files, run: `export PYTHONPATH="$DEPS"; ${script}` });

describe.skipIf(!hasPython)("generated Python", () => {
  it("passes the native tests", async () => {
    expect(await run("python3 -W error -m unittest 2>&1")).toMatch(/Ran [1-9]\d+ tests.*\n\nOK\n$/);
  });

  it("passes them in another locale and time zone, and with CRC-32C from a package", async () => {
    const environment = `LC_ALL=C PYTHONUTF8=0 PYTHONCOERCECLOCALE=0 TZ=XXX-13:45 PYTHONPATH='${tools()}'`;
    expect(await run(`${environment} python3 -m unittest 2>&1`)).toMatch(/Ran [1-9]\d+ tests.*\n\nOK\n$/);
  });

  it("imports flat without shadowing the standard library", async () => {
    expect((await run("python3 flat.py generated")).split(/\s/)).toEqual(
      expect.arrayContaining(["note", "json_", "time_", "types_", "security_utils"]),
    );
  });

  it("imports packets that contain each other, in any order", async () => {
    const schema = {
      unions: { Node: { packets: ["Ping", "Pong"] } },
      packets: {
        "/c/Ping": { fields: { next: { type: "Node", optional: true } } },
        "/c/Pong": { fields: { pings: "list<Ping>" } },
        "/c/Root": { fields: { node: "Node" } },
      },
    };
    const output = await run("python3 flat.py cyclic", [...NATIVE, ...emitInto("cyclic", schema)]);
    expect(output).toBe("dispatch node ping pong root security_utils\n");
  });

  it("imports a long chain of packets", async () => {
    const link = (index: number) => (index < 299 ? { next: { type: `P${index + 1}`, optional: true } } : {});
    const packets = Object.fromEntries(
      Array.from({ length: 300 }, (_, index) => [`/P${index}`, { fields: link(index) }]),
    );
    const script = `python3 -c 'from chain import *; print(decode_json(P0(P1()).to_json()))'`;
    expect(await run(script, emitInto("chain", { packets }))).toBe("P0(next=P1(next=None))\n");
  });

  it("installs from its manifest", async () => {
    const install = `PYTHONPATH='${tools()}' python3 -m pip install -q --no-deps --no-build-isolation --target site ./copy`;
    const use = `cd site && python3 -c "import packets; print(packets.Point(1.0, 2.5).to_json())"`;
    const output = await run(
      `rm -rf site copy; cp -r generated copy; ${install}; ls site/packets/py.typed; ${use}`,
      [],
    );
    expect(output).toBe('site/packets/py.typed\n{"packetType":"/t/Point","x":1,"y":2.5}\n');
  });

  it("runs the examples of its page", async () => {
    const page = new URL("../../../docs/targets/python.md", import.meta.url);
    const output = await runProgram(python, {
      schema: codeBlocks(page, "json")[0] ?? "",
      files: [{ path: "example.py", content: codeBlocks(page, "python").join("\n") }],
      run: 'ln -sfn generated packets; PYTHONPATH="$DEPS" python3 example.py',
    });
    expect(output).toBe(codeBlocks(page, "text").join(""));
  });
});
