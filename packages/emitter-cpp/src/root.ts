import type { GeneratedFile } from "@packetsmith/core";
import { type Context, SourceFile } from "./context.js";

const PUBLIC_RUNTIME = ["checksum", "security_utils", "segment", "stream_taps"].map((name) => `runtime/${name}.hpp`);

/** The one header that includes all that is public. */
export function rootFile(context: Context, files: readonly GeneratedFile[]): GeneratedFile {
  const isPublic = (path: string) =>
    PUBLIC_RUNTIME.includes(path) || (/^\w+\.hpp$/.test(path) && path !== "patterns.hpp");
  return new SourceFile(context, "packets.hpp").include(...files.map(({ path }) => path).filter(isPublic)).toFile();
}
