import type { OffsetDatetime } from "./value.js";

export const MICROS_PER_MINUTE = 60_000_000n;
export const MICROS_PER_DAY = 86_400_000_000n;
/** 0001-01-01T00:00:00Z and 9999-12-31T23:59:59.999999Z. */
export const MIN_INSTANT = -62_135_596_800_000_000n;
export const MAX_INSTANT = 253_402_300_799_999_999n;
export const MAX_OFFSET_MINUTES = 14 * 60;

const TIME = /^([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d)(?:\.(\d{1,9}))?)?$/;
const DATETIME = /^(\d{4}-\d\d-\d\d)[Tt ]([\d:.]+)(?:[Zz]|([+-])([01]\d|2[0-3]):([0-5]\d))(?:\[[!-Z\\^-~]+\])?$/;

export function parseTime(text: string): bigint | undefined {
  const match = TIME.exec(text);
  if (!match) return undefined;
  const [, hours, minutes, seconds = "0", fraction = ""] = match;
  const whole = Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds);
  return BigInt(whole) * 1_000_000n + BigInt(fraction.padEnd(6, "0").slice(0, 6));
}

/** Checks the spelling and the calendar, but not the range. */
export function parseDatetime(text: string): OffsetDatetime | undefined {
  const [, date = "", clock = "", sign, hours = "0", rest = "0"] = DATETIME.exec(text) ?? [];
  const midnight = new Date(`${date}T00:00:00Z`);
  const time = parseTime(clock);
  // Date takes 30 February as a day in March.
  if (time === undefined || Number.isNaN(midnight.getTime()) || !midnight.toISOString().startsWith(date))
    return undefined;
  const size = Number(hours) * 60 + Number(rest);
  const minutes = sign === "-" ? 0 - size : size;
  return { micros: BigInt(midnight.getTime()) * 1000n + time - BigInt(minutes) * MICROS_PER_MINUTE, minutes };
}

export function formatTime(micros: bigint): string {
  const clock = new Date(Number(micros / 1000n)).toISOString().slice(11, 19);
  const fraction = String(micros % 1_000_000n).padStart(6, "0");
  return clock + `.${fraction}`.replace(/\.000000$|000$/, "");
}

export function formatDatetime({ micros, minutes }: OffsetDatetime): string {
  const local = micros + BigInt(minutes) * MICROS_PER_MINUTE;
  const time = ((local % MICROS_PER_DAY) + MICROS_PER_DAY) % MICROS_PER_DAY;
  const date = new Date(Number((local - time) / 1000n)).toISOString().slice(0, 10);
  const offset = formatTime(BigInt(Math.abs(minutes)) * MICROS_PER_MINUTE).slice(0, 5);
  return `${date}T${formatTime(time)}${minutes === 0 ? "Z" : (minutes < 0 ? "-" : "+") + offset}`;
}
