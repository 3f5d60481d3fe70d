// @ts-check

/**
 * Text from a schema, made inert inside a paragraph or a table cell.
 * @param {string} text
 */
export function inert(text) {
  return text.replace(/\s+/g, " ").replace(/[\\`*_[\]<>|#&~]/g, "\\$&");
}

/**
 * @param {string[]} heading
 * @param {(string | number)[][]} rows
 */
export function table(heading, rows) {
  return [heading, heading.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`);
}
