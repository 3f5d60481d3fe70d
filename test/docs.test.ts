import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { sandbox } from "../packages/cli/test/sandbox.js";
import { ROOT } from "../scripts/workspace.js";

// The examples on the targets' pages need their toolchains, and are run by the emitters' own tests.

const pages = [
  "README.md",
  ...readdirSync(join(ROOT, "docs"), { recursive: true }).map((name) => `docs/${name}`),
].filter((name) => name.endsWith(".md"));
const textOf = (page) => readFileSync(join(ROOT, page), "utf8");
const COMMANDS = `packetsmith() { node "${ROOT}/packages/cli/bin/packetsmith.js" "$@"; }
packetsmith-conformance() { node "${ROOT}/conformance/bin/conformance.js" "$@"; }`;

test.each(pages.filter((page) => !page.includes("targets/") && textOf(page).includes("```console")))(
  "%s prints what it shows",
  (page) => {
    const user = sandbox();
    symlinkSync(join(ROOT, "node_modules"), user.path("node_modules"));
    for (const [, language, file, content] of textOf(page).matchAll(/^```(\w+) ?(.*)\n([\s\S]*?)^```$/gm)) {
      if (file) user.write(file, content);
      if (language !== "console") continue;
      for (const [command, ...shown] of content
        .split(/^\$ /m)
        .slice(1)
        .map((step) => step.trimEnd().split("\n"))) {
        const { stdout } = spawnSync("bash", ["-c", `${COMMANDS}\nexec 2>&1\n${command}`], {
          cwd: user.folder,
          encoding: "utf8",
        });
        expect(stdout.trimEnd(), command).toBe(shown.join("\n"));
      }
    }
  },
);

test.each(pages)("%s links only to what exists", (page) => {
  const prose = textOf(page).replace(/^```[\s\S]*?^```$|`[^`]*`/gm, "");
  const anchorOf = (heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-");
  const broken = [...prose.matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].filter(([, path, anchor]) => {
    const target = path ? join(dirname(page), path) : page;
    if (!existsSync(join(ROOT, target))) return true;
    return anchor && ![...textOf(target).matchAll(/^#+ (.*)/gm)].some(([, heading]) => anchorOf(heading) === anchor);
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});
