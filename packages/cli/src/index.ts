export { UserError } from "./errors.js";
export { installedTargets, isPath, loadEmitter } from "./plugins.js";
