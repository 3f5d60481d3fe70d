import { hasToolchain, type Program, runProgram } from "@packetsmith/conformance";
import emitter from "../src/index.js";

export const hasMono = hasToolchain(emitter);

const COMPILE = "mcs -langversion:7.2 -warn:4 -warnaserror";
const LIBRARY = `${COMPILE} -target:library -doc:Packets.xml -out:Packets.dll -recurse:'generated/*.cs'`;

/** Compiles the generated code as a library with no warning, and runs the files, if any, against it. */
export function runMono(program: Omit<Program, "build" | "run"> & { run?: string }): Promise<string> {
  const build = program.files ? `${LIBRARY}\n${COMPILE} -reference:Packets.dll -out:main.exe ./*.cs` : LIBRARY;
  return runProgram(emitter, { build, run: program.files ? "mono main.exe" : "ls Packets.dll", ...program });
}
