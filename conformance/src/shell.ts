import { spawn } from "node:child_process";

export interface Command {
  readonly program: string;
  readonly args: readonly string[];
  readonly cwd?: string;
  readonly env?: Readonly<Record<string, string>>;
}

export interface Outcome {
  readonly ok: boolean;
  readonly stdout: string;
  /** With the exit status or signal, when it failed. */
  readonly stderr: string;
}

const TIME_LIMIT_MS = 20 * 60_000;

export function execute({ program, args, cwd, env }: Command, input = ""): Promise<Outcome> {
  return new Promise((resolve) => {
    // The timer of spawn's own `timeout` would keep the process alive when the program does not exist.
    const child = spawn(program, args, {
      cwd,
      env: { ...process.env, ...env },
      signal: AbortSignal.timeout(TIME_LIMIT_MS),
    });
    const [stdout, stderr]: [Buffer[], Buffer[]] = [[], []];
    const finish = (failure?: string) =>
      resolve({
        ok: failure === undefined,
        stdout: Buffer.concat(stdout).toString(),
        stderr: Buffer.concat(stderr).toString() + (failure ?? ""),
      });
    child.stdout.on("data", (chunk: Buffer) => stdout.push(chunk));
    child.stderr.on("data", (chunk: Buffer) => stderr.push(chunk));
    child.on("error", (thrown) => finish(thrown.message));
    child.on("close", (status, signal) =>
      finish(status === 0 ? undefined : `(ended with ${signal ?? `status ${status}`})`),
    );
    // A program that dies early closes its input, and that shows in its status.
    child.stdin.on("error", () => {}).end(input);
  });
}
