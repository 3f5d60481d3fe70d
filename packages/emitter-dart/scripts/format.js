// Usage: node format.js TOOLS --check|--write FOLDER...
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";

const [tools, mode, ...folders] = process.argv.slice(2);
const { format } = await import(pathToFileURL(resolve(tools, "node_modules/@wasm-fmt/dart_fmt/dart_fmt_node.js")));

for (const folder of folders) {
  for (const name of readdirSync(folder).filter((each) => each.endsWith(".dart"))) {
    const path = join(folder, name);
    const source = readFileSync(path, "utf8");
    const formatted = format(source, path, { language_version: "3.0.0", line_width: 80 });
    if (formatted === source) continue;
    if (mode === "--write") {
      writeFileSync(path, formatted);
    } else {
      console.error(`${path} is not formatted: run \`sh scripts/lint.sh --write\``);
      process.exitCode = 1;
    }
  }
}
