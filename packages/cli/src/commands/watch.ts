import { once } from "node:events";
import { dirname, resolve } from "node:path";
import { watch } from "chokidar";
import { UserError } from "../errors.js";
import { type GenerateFlags, runGenerate } from "./generate.js";

/** Lets an editor finish a save that takes several steps. */
const SETTLE_MS = 80;

/** Generates again whenever the schema changes, until the process is stopped. */
export async function runWatch(flags: GenerateFlags): Promise<number> {
  const file = resolve(flags.config);
  const folder = dirname(file);
  // The folder is watched, because an editor that saves by renaming replaces the file that a watch would be on.
  const watcher = watch(folder, {
    depth: 0,
    ignoreInitial: true,
    ignored: (path) => ![folder, file].includes(resolve(path)),
  });
  await once(watcher, "ready");

  const regenerate = async (first: boolean) => {
    try {
      await runGenerate({ ...flags, clean: first && flags.clean });
    } catch (thrown) {
      if (!(thrown instanceof UserError) || (first && thrown.exitCode === 2)) throw thrown;
      console.error(`error: ${thrown.message}`);
    }
    console.log(`Watching ${flags.config} for changes.`);
  };

  let runs = regenerate(true);
  let timer: NodeJS.Timeout | undefined;
  watcher.on("all", () => {
    clearTimeout(timer);
    timer = setTimeout(() => {
      runs = runs.then(() => regenerate(false));
    }, SETTLE_MS);
  });
  try {
    await runs;
    const [failure] = await once(watcher, "error").catch((thrown) => [thrown]);
    throw new UserError(`cannot go on watching ${flags.config}: ${failure}`);
  } finally {
    await watcher.close();
  }
}
