// npm runs this when it installs the repository from git, and then packs `bundle/`: every package, installed together.
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { pack, ROOT, run, setUp } from "./workspace.js";

const bundle = join(ROOT, "bundle");
const startedHere = relative(ROOT, process.env.INIT_CWD ?? ROOT) === "";

if (!startedHere && !existsSync(join(bundle, "node_modules"))) {
  setUp();
  mkdirSync(bundle, { recursive: true });
  writeFileSync(join(bundle, "package.json"), '{ "private": true }\n');
  const flags = ["--no-save", "--no-package-lock", "--no-bin-links", "--no-audit", "--no-fund", "--ignore-scripts"];
  run("npm", ["install", ...flags, ...pack(join(ROOT, "tarballs"))], bundle);
}
