import { PacketError } from "@packetsmith/core";
import { CommanderError } from "commander";
import { UserError } from "./errors.js";
import { describeProgram } from "./program.js";

/** Runs the command line, and returns its exit code: 0 done, 1 faults found, 2 wrong usage. */
export async function main(argv: readonly string[]): Promise<number> {
  // A reader such as `head` that has had enough is no fault.
  process.stdout.on("error", (failure: NodeJS.ErrnoException) => {
    if (failure.code !== "EPIPE") console.error(`error: cannot write the output: ${failure.message}`);
    process.exit(failure.code === "EPIPE" ? 0 : 1);
  });
  let exitCode = 0;
  try {
    await describeProgram((code) => {
      exitCode = code;
    }).parseAsync(argv);
    return exitCode;
  } catch (thrown) {
    if (thrown instanceof CommanderError) return thrown.exitCode === 0 ? 0 : 2;
    if (!(thrown instanceof UserError || thrown instanceof PacketError)) throw thrown;
    console.error(`error: ${thrown.message}`);
    return thrown instanceof UserError ? thrown.exitCode : 1;
  }
}
