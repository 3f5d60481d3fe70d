import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { gzipSync } from "node:zlib";
import { emitFiles } from "@packetsmith/core/testing";
import { buildSync } from "esbuild";
import { loadEmitter } from "packetsmith";

// What a browser downloads for one small packet, in the default formats, with everything that it needs.

if ("state/bundle/packetsmith/size".includes(process.env.BENCH_FILTER)) {
  const { enums, packets } = JSON.parse(readFileSync("packets.json", "utf8"));
  const schema = { enums, packets: { "/game/State": packets["/game/State"] } };
  for (const { path, content } of emitFiles(await loadEmitter("typescript"), schema)) {
    mkdirSync(dirname(`alone/${path}`), { recursive: true });
    writeFileSync(`alone/${path}`, content);
  }
  const { outputFiles } = buildSync({
    stdin: { contents: 'export { State } from "./alone/index.ts";', resolveDir: "." },
    bundle: true,
    minify: true,
    format: "esm",
    target: "es2022",
    write: false,
  });
  console.log("result state bundle packetsmith size 0", gzipSync(outputFiles[0].contents, { level: 9 }).length);
}
