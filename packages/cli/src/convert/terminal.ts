import { once } from "node:events";
import type { PacketError } from "@packetsmith/core";

/** Waits for a slow reader, so that output never piles up in memory. */
export async function print(output: Uint8Array | string): Promise<void> {
  if (output.length > 0 && !process.stdout.write(output)) await once(process.stdout, "drain");
}

/** Keys and values come from the input, and a terminal would obey control characters in them. */
export function inert(text: string): string {
  return text.replace(/\p{Cc}/gu, "\ufffd");
}

export function describeFault({ code, rule, message }: PacketError, offset: number | undefined): string {
  const kind = rule === "" ? code : `${code} (${rule})`;
  return inert(offset === undefined ? `${kind}: ${message}` : `${kind} at offset ${offset}: ${message}`);
}
