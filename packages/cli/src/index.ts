export { type Diagnostic, formatDiagnostic, type GeneratedFile } from "@packetsmith/core";
export { type Compatibility, compareSchemas, type WireFinding } from "./breaking/compare.js";
export type { Direction, Finding } from "./breaking/findings.js";
export { UserError } from "./errors.js";
export {
  type CheckOptions,
  type CheckResult,
  check,
  type GenerateOptions,
  type GenerateResult,
  generate,
  type TargetOutput,
} from "./generate.js";
export type { Change } from "./output/plan.js";
export { installedTargets, isPath, loadEmitter } from "./plugins.js";
