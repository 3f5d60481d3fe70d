import { fitToProfile } from "./coverage.js";
import { type Exchange, exchangesOf } from "./exchanges.js";
import { judge } from "./judge.js";
import { toHex } from "./protocol.js";
import type { Suite } from "./suite.js";
import type { Target } from "./target.js";

export interface Failure {
  readonly name: string;
  readonly detail: string;
}

export interface SuiteResult {
  readonly passed: number;
  readonly failed: number;
  /** Cases outside what a profile covers by design. */
  readonly uncovered: number;
  /** One for each failed case, or a single one when the build failed. */
  readonly failures: readonly Failure[];
}

export async function runSuite(target: Target, { name, schema, cases }: Suite): Promise<SuiteResult> {
  const { covers } = target;
  const fit = (exchange: Exchange) => (covers ? (fitToProfile(schema, exchange, covers) ?? []) : exchange);
  const planned = cases
    .map((testCase) => ({ testCase, exchanges: exchangesOf(schema, testCase).flatMap(fit) }))
    .filter(({ exchanges }) => exchanges.length > 0);
  const uncovered = cases.length - planned.length;
  const requests = planned.flatMap(({ exchanges }) => exchanges.map(({ request }) => request));

  try {
    const replies = requests.length > 0 ? await target.answer(schema, requests) : [];
    let next = 0;
    const failures = planned.flatMap(({ testCase, exchanges }) => {
      const faults = exchanges.flatMap((exchange): Failure[] => {
        const fault = judge(exchange, replies[next++] ?? { kind: "crash", detail: "no reply" });
        const label = exchange.label && ` (${exchange.label})`;
        return fault
          ? [{ name: `${name}: ${testCase.name}${label}`, detail: `${describeInput(exchange)}\n${fault}` }]
          : [];
      });
      return faults.slice(0, 1);
    });
    return { passed: planned.length - failures.length, failed: failures.length, uncovered, failures };
  } catch (thrown) {
    const detail = thrown instanceof Error ? thrown.message : String(thrown);
    return { passed: 0, failed: planned.length, uncovered, failures: [{ name: `${name}: every case`, detail }] };
  }
}

const SHOWN_BYTES = 1500;

function describeInput({ request: { input, bytes } }: Exchange): string {
  const shown =
    input.format === "json" && !input.frame
      ? Buffer.from(bytes.subarray(0, SHOWN_BYTES)).toString()
      : toHex(bytes.subarray(0, SHOWN_BYTES));
  return `   input ${input.format}${input.unchecked ? " (unchecked)" : ""} ${shown}${bytes.length > SHOWN_BYTES ? "..." : ""}`;
}
