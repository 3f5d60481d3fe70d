import { basename, dirname, resolve } from "node:path";
import { installedTargets, isPath } from "packetsmith";
import { generateCases } from "./generate/cases.js";
import { hostileSuite } from "./generate/hostile.js";
import { generateSchema } from "./generate/schemas.js";
import { bundledSuites, readSchema, readSuite, type Suite } from "./suite.js";

export interface SuiteFlags {
  readonly suite?: string[];
  readonly schema?: string;
  readonly fuzz?: number;
  readonly hostile?: boolean;
  readonly cases: number;
  readonly seed: number;
}

export function chooseSuites({ suite = [], schema: file, fuzz = 0, hostile, cases: count, seed }: SuiteFlags): Suite[] {
  const suites = suite.map(readSuite);
  if (file !== undefined) {
    const schema = readSchema(file);
    suites.push({ name: `${basename(file)} (seed ${seed})`, schema, cases: generateCases(schema, { seed, count }) });
  }
  for (let index = 0; index < fuzz; index++) suites.push(randomSuite(seed + index, count));
  if (hostile) suites.push(hostileSuite());
  return suites.length > 0 ? suites : bundledSuites().map(readSuite);
}

export function randomSuite(seed: number, count: number): Suite {
  const { schema } = generateSchema(seed);
  return { name: `random schema ${seed}`, schema, cases: generateCases(schema, { seed, count }) };
}

/** Every installed emitter. A user's own schema adds the plugins that it names, and leaves out the reference codec. */
export function defaultTargets({ schema: file }: SuiteFlags, suites: readonly Suite[]): string[] {
  if (file === undefined) return ["reference", ...installedTargets()];
  const plugins = suites.flatMap(({ schema }) =>
    [...schema.targets.values()].flatMap((settings) => settings.get("plugin")?.string() ?? []),
  );
  return [
    ...installedTargets(dirname(file)),
    ...plugins.filter(isPath).map((plugin) => resolve(dirname(file), plugin)),
  ];
}
