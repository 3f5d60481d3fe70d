import type { Toolchain } from "@packetsmith/core";
import { type Command, execute } from "./shell.js";

export type RunnerChoice = "auto" | "local" | "docker";

export interface Folders {
  readonly work: string;
  readonly deps: string;
}

/** Where a toolchain's commands run. */
export interface Runner {
  /** Shown to the user, and part of every cache key. */
  readonly name: string;
  command(script: string, folders: Folders, network: boolean): Command;
}

/** The target cannot run here. That skips it, unless every target is required. */
export class Unavailable extends Error {}

export const localRunner: Runner = {
  name: "local",
  command: (script, { work, deps }) => ({ program: "sh", args: ["-ec", script], cwd: work, env: { DEPS: deps } }),
};

function dockerRunner(image: string): Runner {
  // As the caller, so that nothing in the mounted folders ends up owned by root.
  const user = process.getuid ? ["--user", `${process.getuid()}:${process.getgid?.()}`] : [];
  return {
    name: `docker ${image}`,
    command: (script, { work, deps }, network) => ({
      program: "docker",
      args: [
        ...["run", "--rm", "--interactive", ...user, ...(network ? [] : ["--network", "none"])],
        ...["--volume", `${deps}:/deps`, ...(work === deps ? [] : ["--volume", `${work}:/work`])],
        ...["--workdir", work === deps ? "/deps" : "/work", "--env", "DEPS=/deps", "--env", "HOME=/tmp"],
        ...["--entrypoint", "sh", image, "-ec", script],
      ],
    }),
  };
}

export async function chooseRunner(
  toolchain: Toolchain,
  choice: RunnerChoice,
  image = toolchain.image,
): Promise<Runner> {
  const local = `no local toolchain (\`${toolchain.probe}\` fails)`;
  if (choice !== "docker" && (await execute({ program: "sh", args: ["-ec", toolchain.probe] })).ok) return localRunner;
  if (choice === "local") throw new Unavailable(local);
  const obstacle = await findDockerObstacle(image);
  if (obstacle) throw new Unavailable(choice === "auto" ? `${local}, and ${obstacle}` : obstacle);
  return dockerRunner(image);
}

async function findDockerObstacle(image: string): Promise<string | undefined> {
  const docker = (...args: string[]) => execute({ program: "docker", args });
  if (!(await docker("--version")).ok) return "Docker is not installed";
  if (!(await docker("info")).ok) return "no Docker engine answers; start one, or set DOCKER_HOST";
  if ((await docker("image", "inspect", image)).ok) return undefined;
  const pull = await docker("pull", image);
  const reason = pull.stderr.split("\n")[0];
  return pull.ok
    ? undefined
    : `the image ${image} is missing and cannot be pulled (${reason}); name another with --image`;
}
