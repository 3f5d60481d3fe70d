import { bundledSuites, hasToolchain, readSuite, runSuite, targetFor } from "@packetsmith/conformance";
import { describe, expect, test } from "vitest";
import emitter from "../src/index.js";

// The default testee runs with every other target's, from the conformance command.
for (const testee of ["sanitized", "embedded", "embedded-big-endian"]) {
  describe.skipIf(!hasToolchain(emitter, testee))(`the ${testee} testee`, () => {
    test("passes every case that it covers", async () => {
      const target = await targetFor(emitter, testee, { runner: "local" });
      let passed = 0;
      for (const file of bundledSuites()) {
        const result = await runSuite(target, readSuite(file));
        expect(result.failures).toEqual([]);
        passed += result.passed;
      }
      expect(passed).toBeGreaterThan(200);
    }, 1_800_000);
  });
}
