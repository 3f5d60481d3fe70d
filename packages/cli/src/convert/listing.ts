import {
  formatDatetime,
  formatTime,
  hex,
  type OffsetDatetime,
  type PacketError,
  type Span,
  type Value,
} from "@packetsmith/core";
import { describeFault } from "./input.js";

const ROW = 16;
/** A longer value shows its start and its end. */
const MAX_ROWS = 4;
const OFFSET_WIDTH = 8;

/** Lays bytes beside what they mean. They start at `base` in the input. Keys, tags and padding have no label. */
export function printListing(bytes: Uint8Array, base: number, spans: readonly Span[], fault?: PacketError): string[] {
  const end = base + bytes.length;
  const faultAt = fault && locate(fault, spans);
  const lines: string[] = [];

  function printRows(from: number, to: number, label: string): void {
    const holdsFault = (at: number) =>
      faultAt !== undefined &&
      at <= faultAt &&
      (faultAt < Math.min(at + ROW, to) || (faultAt === end && at + ROW >= end && to === end));
    for (let at = from, row = 0; at < to; at += ROW, row++) {
      if (row >= MAX_ROWS - 1 && at + ROW < to && !holdsFault(at)) {
        if (!lines.at(-1)?.endsWith("...")) lines.push(`${" ".repeat(OFFSET_WIDTH)}  ...`);
        continue;
      }
      const cells = Array.from(bytes.subarray(at - base, Math.min(at + ROW, to) - base), (byte) => hex(byte, 2));
      lines.push(
        `${String(at).padStart(OFFSET_WIDTH)}  ${cells.join(" ").padEnd(ROW * 3)} ${row === 0 ? label : ""}`.trimEnd(),
      );
      if (holdsFault(at)) lines.push(`${" ".repeat(OFFSET_WIDTH + 2 + 3 * ((faultAt ?? at) - at))}^^`);
    }
  }

  let at = base;
  for (const span of spans.toSorted((a, b) => a.start - b.start)) {
    if (span.start < at) continue;
    printRows(at, span.start, "");
    printRows(span.start, span.end, labelOf(span));
    at = span.end;
  }
  printRows(at, end, "");
  if (fault) lines.push(`fault: ${describeFault(Object.assign(fault, { offset: faultAt }))}`);
  return lines;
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
  // JSON leaves C1 controls as they are, and a terminal would obey them.
  return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}...` : value).replace(/\p{Cc}/gu, "\ufffd");
}
