import { createHash } from "node:crypto";
import { GENERATED_NOTICE, type GeneratedFile, isInsideFolder } from "@packetsmith/core";

/** What was generated into a folder last time: a digest of each file, by path. */
export type Ledger = ReadonlyMap<string, string>;

/** Git may have changed the line ends, which changes nothing that matters. */
export const withUnixLines = (text: string): string => text.replaceAll("\r\n", "\n");

const digest = (text: string) => createHash("sha256").update(withUnixLines(text)).digest("hex").slice(0, 16);

export function ledgerFile(target: string, files: readonly GeneratedFile[]): GeneratedFile {
  const lines = files.map(({ path, content }) => `${digest(content)} ${path}\n`);
  return { path: ledgerPath(target), content: `# ${GENERATED_NOTICE}\n${lines.join("")}` };
}

export function ledgerPath(target: string): string {
  return `.packetsmith-${target}`;
}

/** Lines that make no sense, as after a merge conflict, are passed over. */
export function parseLedger(text: string): Ledger {
  const entries = [...withUnixLines(text).matchAll(/^([\da-f]{16}) (.+)$/gm)];
  return new Map(entries.flatMap(([, hash = "", path = ""]) => (isInsideFolder(path) ? [[path, hash]] : [])));
}

/** Whether a file is as we left it, or still says that it is generated. Anything else is the user's. */
export function isOurs(ledger: Ledger, path: string, content: string): boolean {
  return ledger.get(path) === digest(content) || content.slice(0, 300).includes(GENERATED_NOTICE);
}
