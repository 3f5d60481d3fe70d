import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { sandbox } from "../packages/cli/test/sandbox.js";
import { pack, ROOT } from "../scripts/workspace.js";

// As a user would: outside the checkout, from what would be published.

const store = mkdtempSync(join(tmpdir(), "packetsmith-tarballs-"));
const tool = (name) => `"${join(ROOT, "node_modules/.bin", name)}"`;
let tarballs = [];
beforeAll(() => {
  tarballs = pack(store);
});
afterAll(() => rmSync(store, { recursive: true }));

const tarball = (name) => tarballs.find((path) => new RegExp(`/packetsmith-${name && `${name}-`}\\d`).test(path));

function project(files = {}) {
  const user = sandbox({ "package.json": { name: "app", private: true, type: "module" }, ...files });
  // The test runner's own settings and module paths would let the checkout show through.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(npm_|NODE_PATH|INIT_CWD)/.test(name)),
  );
  const attempt = (command) => spawnSync(command, { cwd: user.folder, env, shell: true, encoding: "utf8" });
  const shell = (command) => {
    const { status, stdout, stderr } = attempt(command);
    expect(status, `${command}\n${stdout}${stderr}`).toBe(0);
    return stdout;
  };
  return { ...user, attempt, shell };
}

test("every package passes publint, and holds no tests or sources", () => {
  const { shell } = project();
  expect(tarballs).toHaveLength(12);
  for (const path of tarballs) {
    shell(`${tool("publint")} run --strict "${path}"`);
    expect(shell(`tar -tzf "${path}"`)).not.toMatch(/^package\/(test|src|fuzz|node_modules)\//m);
  }
});

describe.each(["npm", "pnpm"])("with %s", (manager) => {
  test("the command line, core and one emitter install alone, and generate", () => {
    // Until core is published, pnpm must be told that the command line's core is the tarball too.
    const user = project({ "pnpm-workspace.yaml": `overrides:\n  "@packetsmith/core": "file:${tarball("core")}"\n` });
    user.shell(
      `${manager === "npm" ? "npm install" : `${tool("pnpm")} add`} ${["", "core", "emitter-go"].map(tarball).join(" ")}`,
    );
    expect(readdirSync(user.path("node_modules/@packetsmith"))).toEqual(["core", "emitter-go"]);
    user.shell("npx packetsmith init && npx packetsmith --out gen");
    expect(readdirSync(user.path("gen"))).toEqual(["go"]);
    expect(user.read("gen/go/message.go")).toContain("type Message struct");
    expect(user.attempt("npx packetsmith --rust")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("npm install --save-dev @packetsmith/emitter-rust"),
    });
    expect(existsSync(user.path("node_modules/packetsmith/dist/packets.schema.json"))).toBe(true);
  });
});

test("third parties can write emitters, and run the suite on them", () => {
  const user = project();
  user.shell(`npm install ${["", "core", "conformance", "emitter-typescript"].map(tarball).join(" ")}`);

  user.shell("npx packetsmith init --emitter outline && cd packetsmith-emitter-outline && npm test");

  cpSync(join(ROOT, "examples/markdown-emitter"), user.path("node_modules/packetsmith-emitter-markdown"), {
    recursive: true,
  });
  cpSync(join(ROOT, "examples/quickstart/packets.json"), user.path("packets.json"));
  user.shell("npx packetsmith --markdown --out .");
  expect(user.read("markdown/protocol.md")).toContain("| 44 | 4 | temperature: float32 |");

  user.write(
    "mine.js",
    'import base from "@packetsmith/emitter-typescript";\nexport default { ...base, name: "mine" };\n',
  );
  expect(user.shell("npx packetsmith-conformance --target ./mine.js")).toMatch(
    /\nmine .*\n\n\d{4} passed, 0 failed, 0 skipped\n$/,
  );
  expect(user.shell("npx packetsmith-conformance --schema packets.json --target typescript --cases 100")).toMatch(
    / 0 failed, 0 skipped\n$/,
  );

  user.write(
    "build.ts",
    'import { generate } from "packetsmith";\nconst { outputs } = await generate({ targets: ["markdown"], dryRun: true });\nconsole.log(outputs[0]?.changes[0]?.kind);\n',
  );
  user.shell(`${tool("tsc")} --strict --module nodenext --skipLibCheck build.ts`);
  expect(user.shell("node build.js")).toBe("create\n");
});

test.runIf(existsSync(join(ROOT, ".git")))("the repository installs from git, with all nine targets", () => {
  const user = project();
  user.shell(`npm install "git+${pathToFileURL(ROOT)}"`);
  user.shell("npx packetsmith init && npx packetsmith --out gen");
  expect(readdirSync(user.path("gen"))).toEqual([
    "cpp",
    "csharp",
    "dart",
    "go",
    "java",
    "php",
    "python",
    "rust",
    "typescript",
  ]);
});
