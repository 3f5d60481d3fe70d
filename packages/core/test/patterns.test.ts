import { anyPattern } from "@packetsmith/conformance";
import { matchesPattern } from "@packetsmith/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { compilePattern } from "../src/pattern/compile.js";

const runs = Number(process.env.PACKETSMITH_RUNS ?? 300);
const text = fc.string({ unit: fc.constantFrom(...'aaabb0f Z.é世🚀"/\n\u2028_'), maxLength: 6 });

test("an automaton gives the verdict of JavaScript's own engine", () => {
  const verdicts = new Set();
  fc.assert(
    fc.property(anyPattern, fc.array(text, { minLength: 60, maxLength: 60 }), (source, texts) => {
      const [dfa, native] = [compilePattern(source), new RegExp(source, "u")];
      for (const each of texts) {
        expect(matchesPattern(dfa, each), `${source} on ${JSON.stringify(each)}`).toBe(native.test(each));
        verdicts.add(native.test(each));
      }
    }),
    { seed: 1, numRuns: runs },
  );
  expect(verdicts.size).toBe(2);
});

test.each([
  ["$^", "", true],
  ["^^a$$", "a", true],
  ["^a$", "a\n", false],
  ["^\\@\\_\\-$", "@_-", true],
  ["^[\\w\\-]+$", "a-b", true],
  ["^\\\\-$", "\\-", true],
  ["", "anything", true],
  ["^.{1,1000}$", "🚀".repeat(1000), true],
])("%s", (source, input, verdict) => {
  expect(matchesPattern(compilePattern(source), input)).toBe(verdict);
});

test.each([
  ["^(a|b)*$", "^[ab]*$"],
  ["^(ab|cb)(d|e)$", "^[ac]b[de]$"],
  ["^.{1,2000}.{0,1}$", "^.{1,2001}$"],
])("%s has as few states as %s", (source, simplest) => {
  expect(compilePattern(source).accepting).toEqual(compilePattern(simplest).accepting);
});
