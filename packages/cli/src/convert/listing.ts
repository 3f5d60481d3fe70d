import {
  formatDatetime,
  formatTime,
  hex,
  type OffsetDatetime,
  type PacketError,
  type Span,
  type Value,
} from "@packetsmith/core";
import { describeFault, inert } from "./terminal.js";

const ROW = 16;
/** A longer value shows its start and its end. */
const MAX_ROWS = 4;
const OFFSET_WIDTH = 8;
const ELLIPSIS = `${" ".repeat(OFFSET_WIDTH)}  ...`;

/** Lays bytes beside what they mean. They start at `base` in the input. Keys, tags and padding have no label. */
export function listingOf(bytes: Uint8Array, base: number, spans: readonly Span[], fault?: PacketError): string {
  const end = base + bytes.length;
  const faultAt = fault && locate(fault, spans);
  const lines: string[] = [];

  /** The column at which a row holds the fault. Input that is cut short has it just past the last byte. */
  function faultColumn(from: number, to: number): number | undefined {
    if (faultAt === undefined || faultAt < from) return undefined;
    return faultAt < to || (faultAt === end && to === end) ? faultAt - from : undefined;
  }

  function printRows(from: number, to: number, label: string): void {
    for (let at = from, row = 0; at < to; at += ROW, row++) {
      const rowEnd = Math.min(at + ROW, to);
      const column = faultColumn(at, rowEnd);
      if (row >= MAX_ROWS - 1 && rowEnd < to && column === undefined) {
        if (lines.at(-1) !== ELLIPSIS) lines.push(ELLIPSIS);
        continue;
      }
      const cells = Array.from(bytes.subarray(at - base, rowEnd - base), (byte) => hex(byte, 2)).join(" ");
      const offset = String(at).padStart(OFFSET_WIDTH);
      lines.push(`${offset}  ${cells.padEnd(ROW * 3)} ${row === 0 ? label : ""}`.trimEnd());
      if (column !== undefined) lines.push(`${" ".repeat(OFFSET_WIDTH + 2 + 3 * column)}^^`);
    }
  }

  let at = base;
  for (const span of spans.toSorted((a, b) => a.start - b.start)) {
    if (span.start < at) continue;
    printRows(at, span.start, "");
    printRows(span.start, span.end, inert(labelOf(span)));
    at = span.end;
  }
  printRows(at, end, "");
  if (fault) lines.push(`fault: ${describeFault(fault, faultAt)}`);
  return `${lines.join("\n")}\n`;
}

/** Validation runs on the decoded packet, so its faults are placed by their paths. */
function locate({ offset, path }: PacketError, spans: readonly Span[]): number | undefined {
  const within = (span: Span) =>
    span.path.startsWith(path) && (path === "" || /^[.[]/.test(span.path.slice(path.length)));
  return (
    offset ?? (spans.findLast((span) => span.path === path && span.value !== undefined) ?? spans.find(within))?.start
  );
}

function labelOf({ path, note, value, type }: Span): string {
  if (value === undefined) return path === "" ? (note ?? "") : `${path}: ${note}`;
  if (type?.kind === "datetime") return `${path} = ${formatDatetime({ micros: value as bigint, minutes: 0 })}`;
  if (type?.kind === "datetime_offset") return `${path} = ${formatDatetime(value as OffsetDatetime)}`;
  return `${path} = ${type?.kind === "time" ? formatTime(value as bigint) : show(value)}`;
}

function show(value: Value): string {
  if (value instanceof Uint8Array) return `${value.length} bytes`;
  if (typeof value === "object" && value !== null) return Array.isArray(value) ? "[]" : "{}";
  if (typeof value !== "string") return String(value);
  return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}...` : value);
}
