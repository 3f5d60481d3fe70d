export { codeBlocks, hasTool, hasToolchain, type Program, runProgram } from "./native.js";
export type { Encoding, Reply, Request } from "./protocol.js";
export { type Failure, runSuite, type SuiteResult } from "./run.js";
export { type RunnerChoice, Unavailable } from "./runners.js";
export { bundledSuites, type Case, readSuite, type Suite } from "./suite.js";
export { openTarget, reference, type Target, type TargetOptions, targetFor } from "./target.js";
