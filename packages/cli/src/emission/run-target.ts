import { checkOptions, type Diagnostic, type EmitterRun, runEmitter } from "@packetsmith/core";
import type { Project } from "../project.js";
import { openEmitter } from "../targets.js";

export type TargetRun = Pick<EmitterRun, "files" | "diagnostics">;

export const isCollision = ({ code }: Diagnostic): boolean => code === "name-collision";

/** After a mistake the emitter still runs, on what is left, but only its name collisions can then be trusted. */
export async function runTarget(project: Project, target: string): Promise<TargetRun> {
  const { schema, outline, targets } = project;
  const emitter = await openEmitter(project, target);
  const faults = checkOptions(emitter, targets.get(target));
  const remains = schema ?? outline;
  const { files = [], diagnostics = [] } = remains ? runEmitter(emitter, remains) : {};
  if (schema && faults.length === 0) return { files, diagnostics };
  return { files: [], diagnostics: [...faults, ...diagnostics.filter(isCollision)] };
}
