// packetsmith:file datetime datetime_offset time
import { fail, wrongType } from "./error.js";
import { inRange } from "./limits.js";
import { asWhole, type Integer, narrow } from "./numbers.js";

/** An instant, and the UTC offset at which its sender saw it. */
export interface OffsetDateTime {
  instant: Date;
  offsetMinutes: number;
}

const MIN_MILLIS = -62_135_596_800_000;
const MAX_MILLIS = 253_402_300_799_999;
const MICROS_PER_DAY = 86_400_000_000;

/** A `Date` stops at milliseconds. This keeps the rest for as long as the date is not changed. */
const remainders = new WeakMap<Date, { readonly millis: number; readonly micros: number }>();

export function makeDate(millis: number, micros: number): Date {
  const date = new Date(checkYear(millis));
  if (micros !== 0) remainders.set(date, { millis, micros });
  return date;
}

function remainderOf(date: Date): number {
  const remainder = remainders.get(date);
  return remainder?.millis === date.getTime() ? remainder.micros : 0;
}

function checkYear(millis: number): number {
  return millis >= MIN_MILLIS && millis <= MAX_MILLIS
    ? millis
    : fail("out_of_range", "a year from 1 to 9999", "another");
}

export function isDate(value: unknown): value is Date {
  return value instanceof Date && !Number.isNaN(value.getTime());
}

export function asDate(value: unknown): Date {
  if (!isDate(value)) wrongType("a valid Date", value);
  checkYear(value.getTime());
  return value;
}

export function isOffsetDateTime(value: unknown): value is OffsetDateTime {
  return isDate((value as OffsetDateTime | null)?.instant);
}

export function asOffsetDateTime(value: unknown): OffsetDateTime {
  if (!isOffsetDateTime(value)) wrongType("an instant and an offset", value);
  checkYear(asDate(value.instant).getTime() + inRange(asWhole(value.offsetMinutes), -840, 840) * 60_000);
  return value;
}

/** Microseconds since 1970, with those that a decoded date remembers. */
export function toMicros(date: Date): bigint {
  return BigInt(date.getTime()) * 1000n + BigInt(remainderOf(date));
}

/** The same as a number where that is exact, which is quicker to write. */
export function toNarrowMicros(date: Date): Integer {
  const micros = date.getTime() * 1000 + remainderOf(date);
  return Math.abs(micros) < 2 ** 52 ? micros : narrow(toMicros(date));
}

/** A date that remembers its microseconds. */
export function fromMicros(micros: number | bigint): Date {
  const remainder = ((typeof micros === "number" ? micros % 1000 : Number(micros % 1000n)) + 1000) % 1000;
  return makeDate(
    typeof micros === "number" ? Math.round((micros - remainder) / 1000) : Number((micros - BigInt(remainder)) / 1000n),
    remainder,
  );
}

const TIME = /^(?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d{1,9})?)?$/;
const DATETIME =
  /^\d{4}-\d\d-\d\d[Tt ](?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d{1,9})?)?(?:[Zz]|[+-](?:[01]\d|2[0-3]):[0-5]\d)(?:\[[!-Z\\^-~]+\])?$/;

const twoDigits = (text: string, at: number) => text.charCodeAt(at) * 10 + text.charCodeAt(at + 1) - 528;
const pad = (value: number) => (value < 10 ? `0${value}` : `${value}`);

/** Microseconds of the well-formed time from `start` to `end`. */
function clockAt(text: string, start: number, end: number): number {
  let seconds = twoDigits(text, start) * 3600 + twoDigits(text, start + 3) * 60;
  if (end > start + 5) seconds += twoDigits(text, start + 6);
  let fraction = 0;
  for (let at = start + 9; at < start + 15; at++) fraction = fraction * 10 + (at < end ? text.charCodeAt(at) - 48 : 0);
  return seconds * 1e6 + fraction;
}

export function isTime(value: unknown): value is string {
  return typeof value === "string" && TIME.test(value);
}

export function parseTime(value: unknown): number {
  return isTime(value) ? clockAt(value, 0, value.length) : wrongType("a time such as 14:30:15", value);
}

export function formatTime(value: Integer): string {
  return formatUtc(0, inRange(value, 0, MICROS_PER_DAY - 1)).slice(11, -1);
}

/** The offset is not yet checked, since only `datetime_offset` limits it. */
export function parseDatetime(text: string): OffsetDateTime {
  const expected = "a datetime such as 2024-03-15T05:00:45Z";
  if (!DATETIME.test(text)) wrongType(expected, text);
  // Date.UTC takes years below 100 as 19xx, so count from 400 years on, where the calendar repeats.
  const year = twoDigits(text, 0) * 100 + twoDigits(text, 2) + 400;
  const month = twoDigits(text, 5);
  const day = twoDigits(text, 8);
  const midnight = Date.UTC(year, month - 1, day);
  if (month < 1 || month > 12 || day < 1 || (day > 28 && midnight >= Date.UTC(year, month))) wrongType(expected, text);

  let end = 16;
  while (text.charCodeAt(end) >= 46 && text.charCodeAt(end) <= 58) end++;
  const size = text.charCodeAt(end) > 58 ? 0 : twoDigits(text, end + 1) * 60 + twoDigits(text, end + 4);
  const offsetMinutes = text[end] === "-" ? 0 - size : size;
  const micros = clockAt(text, 11, end);
  const millis = Math.floor(micros / 1000);
  const instant = makeDate(midnight - 146_097 * 86_400_000 + millis - offsetMinutes * 60_000, micros - millis * 1000);
  return { instant, offsetMinutes };
}

export function formatDatetime(instant: Date, offsetMinutes = 0): string {
  const millis = instant.getTime() + offsetMinutes * 60_000;
  const days = Math.floor(millis / 86_400_000);
  const text = formatUtc(days, (millis - days * 86_400_000) * 1000 + remainderOf(instant));
  if (offsetMinutes === 0) return text;
  const size = Math.abs(offsetMinutes);
  return `${text.slice(0, -1)}${offsetMinutes < 0 ? "-" : "+"}${pad((size / 60) | 0)}:${pad(size % 60)}`;
}

/** Digits are filled in here and made into a string at once, which is several times quicker than `toISOString`. */
const UNITS = /* @__PURE__ */ Array.from("0000-00-00T00:00:00.000000Z", (character) => character.charCodeAt(0));

function putDigits(start: number, end: number, value: number): void {
  for (let at = end - 1, rest = value | 0; at >= start; at--, rest = (rest / 10) | 0) UNITS[at] = 0x30 + (rest % 10);
}

function formatUtc(daysSince1970: number, micros: number): string {
  const seconds = (micros / 1e6) | 0;
  const fraction = (micros - seconds * 1e6) | 0;
  const end = fraction === 0 ? 19 : fraction % 1000 === 0 ? 23 : 26;
  putDay(daysSince1970);
  putDigits(11, 13, seconds / 3600);
  putDigits(14, 16, ((seconds / 60) | 0) % 60);
  putDigits(17, 19, seconds % 60);
  putDigits(20, 26, fraction);
  UNITS[19] = 0x2e;
  UNITS[end] = 0x5a;
  return String.fromCharCode(...UNITS).slice(0, end + 1);
}

/** Counts in 400-year eras whose years start in March. */
function putDay(daysSince1970: number): void {
  const days = (daysSince1970 + 719_468) | 0;
  const dayOfEra = days % 146_097;
  const leapDays = ((dayOfEra / 1460) | 0) - ((dayOfEra / 36_524) | 0) + ((dayOfEra / 146_096) | 0);
  const yearOfEra = ((dayOfEra - leapDays) / 365) | 0;
  const dayOfYear = dayOfEra - 365 * yearOfEra - (yearOfEra >> 2) + ((yearOfEra / 100) | 0);
  const month = ((5 * dayOfYear + 2) / 153) | 0;
  putDigits(0, 4, ((days / 146_097) | 0) * 400 + yearOfEra + (month > 9 ? 1 : 0));
  putDigits(5, 7, ((month + 2) % 12) + 1);
  putDigits(8, 10, dayOfYear - (((153 * month + 2) / 5) | 0) + 1);
}
