import { validate } from "@packetsmith/core";
import { diagnosticsOf, schemaOf } from "@packetsmith/core/testing";
import fc from "fast-check";
import { expect, test } from "vitest";

// Core lowers rules to guarded comparisons within one type. These hold it to the plain meaning of the source.

function ruled(types, check) {
  const fields = Object.fromEntries(Object.entries(types).map(([name, type]) => [name, { type, optional: true }]));
  return { packets: { "/a/A": { fields, rules: [{ name: "r", check }] } } };
}

function holds(schema, values) {
  const fields = new Map(Object.entries(values).filter(([, value]) => value !== undefined));
  return validate({ packet: schema.packets[0], fields }).length === 0;
}

const SAMPLES = {
  int8: [-128n, -1n, 0n, 127n],
  int64: [-(2n ** 63n), -1n, 0n, 2n ** 53n, 2n ** 53n + 1n, 2n ** 63n - 1n],
  uint64: [0n, 2n ** 53n + 1n, 2n ** 63n, 2n ** 64n - 1n],
  double: [-Infinity, -(2 ** 63), -0.5, -0, 2 ** 53, 2 ** 63, 2 ** 64, Number.NaN],
};
// JavaScript compares a bigint with a number exactly.
const OPERATORS = {
  "<": (a, b) => a < b,
  "<=": (a, b) => a <= b,
  ">": (a, b) => a > b,
  ">=": (a, b) => a >= b,
  "==": (a, b) => a <= b && a >= b,
  "!=": (a, b) => !(a <= b && a >= b),
};

test.each(Object.entries(OPERATORS))("%s is exact between any two number types", (operator, expected) => {
  for (const [left, lefts] of Object.entries(SAMPLES)) {
    for (const [right, rights] of Object.entries(SAMPLES)) {
      const schema = schemaOf(ruled({ a: left, b: right }, `a ${operator} b`));
      for (const a of lefts)
        for (const b of rights) expect(holds(schema, { a, b }), `${a} ${operator} ${b}`).toBe(expected(a, b));
    }
  }
});

const UNSET = Symbol("unset");
const readField = (values, name) => {
  if (values[name] === undefined) throw UNSET;
  return values[name];
};
const name = fc.constantFrom("p", "q", "r");
const { expression } = fc.letrec((tie) => ({
  expression: fc.oneof(
    { maxDepth: 3 },
    name.map((each) => [each, (values) => readField(values, each)]),
    name.map((each) => [`has(${each})`, (values) => values[each] !== undefined]),
    tie("expression").map(([text, run]) => [`!(${text})`, (values) => !run(values)]),
    fc
      .tuple(tie("expression"), tie("expression"))
      .map(([a, b]) => [`(${a[0]} && ${b[0]})`, (values) => a[1](values) && b[1](values)]),
    fc
      .tuple(tie("expression"), tie("expression"))
      .map(([a, b]) => [`(${a[0]} || ${b[0]})`, (values) => a[1](values) || b[1](values)]),
    fc
      .tuple(tie("expression"), tie("expression"))
      .map(([a, b]) => [`(${a[0]} == ${b[0]})`, (values) => a[1](values) === b[1](values)]),
  ),
}));

test("a rule short-circuits, and holds once it reads an unset field", () => {
  const states = [true, false, undefined];
  fc.assert(
    fc.property(expression, ([check, run]) => {
      const source = ruled({ p: "bool", q: "bool", r: "bool" }, check);
      fc.pre(diagnosticsOf(source).length === 0);
      const schema = schemaOf(source);
      for (const values of states.flatMap((p) => states.flatMap((q) => states.map((r) => ({ p, q, r }))))) {
        let expected = true;
        try {
          expected = run(values);
        } catch (thrown) {
          if (thrown !== UNSET) throw thrown;
        }
        expect(holds(schema, values), `${check} on ${JSON.stringify(values)}`).toBe(expected);
      }
    }),
    { seed: 1, numRuns: 200 },
  );
});
