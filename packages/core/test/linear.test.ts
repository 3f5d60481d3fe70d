import { describe, expect, it } from "vitest";
import { compilePattern } from "../src/pattern/compile.js";
import { linearRegex, type RegexSyntax } from "../src/pattern/linear.js";
import { matchesPattern } from "../src/pattern/match.js";

const JAVASCRIPT: RegexSyntax = { escape: (codePoint) => `\\u{${codePoint.toString(16)}}`, end: "$" };
const ALPHABET = ["a", "b", "0", "-", "]", "\n", "é", "🚀"];
const ATOMS = ["a", "b", "-", "\\]", "é", "🚀", ".", "\\d", "\\w", "[ab]", "[^a]", "[^]"];
const QUANTIFIERS = ["", "", "", "*", "+", "?", "{2}", "{1,3}"];

const linear = (source: string) => linearRegex(compilePattern(source), JAVASCRIPT);

function seeded(seed: number): (below: number) => number {
  let state = seed;
  return (below) => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return (state >>> 8) % below;
  };
}

describe("linearRegex", () => {
  it("keeps everyday patterns simple", () => {
    expect(linear("^[a-z]+$")).toEqual({ source: "^[a-z]+$", repeatsGroups: false });
    expect(linear("^\\d{4}x")).toEqual({ source: "^[0-9]{4}x", repeatsGroups: false });
    expect(linear("^[a-z]+(-[a-z]+)*$")?.repeatsGroups).toBe(true);
  });

  it("removes the ambiguity that makes engines backtrack", () => {
    expect(linear("^(a+)+$")?.source).toBe("^a+$");
    expect(linear("^(a|a|aa)*b$")?.source).toBe("^a*b$");
    expect(linear("a*a*a*b")?.source).toBe("^[^b]*b");
  });

  it("gives nothing when the regex would be large", () => {
    expect(linear("a[ab]{6}$")).toBeUndefined();
    expect(linear("^a{300}$")).toBeUndefined();
  });

  it("agrees with the automaton on random patterns", () => {
    const random = seeded(1);
    const pick = (items: readonly string[]) => items[random(items.length)] ?? "";
    const repeat = (count: number, make: () => string) => Array.from({ length: count }, make).join("");
    const sequence = (depth: number): string =>
      repeat(1 + random(3), () => {
        const atom = depth > 0 && random(4) === 0 ? `(${sequence(depth - 1)}|${sequence(depth - 1)})` : pick(ATOMS);
        return atom + pick(QUANTIFIERS);
      });

    const verdicts = { true: 0, false: 0 };
    for (let round = 0; round < 300; round++) {
      const source = pick(["^", "^", ""]) + sequence(1) + pick(["$", "$", ""]);
      const dfa = compilePattern(source);
      const result = linearRegex(dfa, JAVASCRIPT);
      if (!result) continue;
      const regex = new RegExp(result.source, "u");
      for (let sample = 0; sample < 100; sample++) {
        const text = repeat(random(7), () => pick(ALPHABET));
        const expected = matchesPattern(dfa, text);
        expect(regex.test(text), `${source} as ${result.source} on ${JSON.stringify(text)}`).toBe(expected);
        verdicts[`${expected}`]++;
      }
    }
    expect(Math.min(verdicts.true, verdicts.false)).toBeGreaterThan(3000);
  });
});
