/** Spells a value for people. It never validates or throws, and marks a value that contains itself. */
export function debugText(value: unknown, outer: readonly unknown[] = []): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value !== "object" || value === null) return String(value);
  if (value instanceof Date) return value.toJSON() ?? "Invalid Date";
  if (value instanceof Uint8Array) return `<${value.length} bytes>`;
  if (outer.includes(value)) return "<circular>";
  const inner = (item: unknown) => debugText(item, [...outer, value]);
  if (Array.isArray(value)) return `[${value.map(inner).join(", ")}]`;
  const entries = (value instanceof Map ? [...value] : Object.entries(value)).filter(([, item]) => item !== undefined);
  const body = entries.map(([key, item]) => ` ${key}: ${inner(item)}`).join();
  // A packet's path survives minifying, unlike its class's name.
  const path = (value.constructor as { TYPE?: string } | undefined)?.TYPE;
  return `${path ? `${path} ` : ""}{${body && `${body} `}}`;
}
