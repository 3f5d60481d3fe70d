// packetsmith:file security_utils
import { fail, inField, missing, wrongType } from "./error.js";
import { atMost, inRange, type SecurityLimits } from "./limits.js";
import { asNumber, asWhole } from "./numbers.js";
import { DEFAULT_LIMITS } from "./settings.js";
import { checkUnicode, countCodePoints } from "./text.js";
import { asList, asString, isRecord } from "./values.js";

// Stand-alone checks for values that are not in a packet. Each returns its value, or throws a PacketError at `name`.

function named<Value>(name: string, value: unknown, check: () => Value): Value {
  try {
    return value == null ? missing() : check();
  } catch (error) {
    throw inField(error, name);
  }
}

export function validateInt(value: unknown, name: string, limits: SecurityLimits = DEFAULT_LIMITS): number {
  return named(name, value, () => inRange(asWhole(value), limits.minInt, limits.maxInt));
}

export function validateFloat(value: unknown, name: string, { allowNaN = false, allowInfinity = false } = {}): number {
  return named(name, value, () => {
    const number = asNumber(value);
    const allowed = Number.isFinite(number) || (Number.isNaN(number) ? allowNaN : allowInfinity);
    return allowed ? number : fail("out_of_range", "a finite number", number);
  });
}

export function validateString(value: unknown, name: string, limits: SecurityLimits = DEFAULT_LIMITS): string {
  return named(name, value, () => {
    const text = checkUnicode(asString(value), "wrong_type");
    atMost(countCodePoints(text), limits.maxStringLength, "characters");
    return text;
  });
}

export function validateList(value: unknown, name: string, limits: SecurityLimits = DEFAULT_LIMITS): unknown[] {
  return named(name, value, () => {
    atMost(asList(value as unknown[]).length, limits.maxListSize);
    return value as unknown[];
  });
}

export function validateMap<Value>(value: Value, name: string, limits: SecurityLimits = DEFAULT_LIMITS): Value {
  return named(name, value, () => {
    const size =
      value instanceof Map ? value.size : isRecord(value) ? Object.keys(value).length : wrongType("a map", value);
    atMost(size, limits.maxMapSize);
    return value;
  });
}

export function validateRequiredFields(data: object, fields: readonly string[]): void {
  for (const field of fields) if (!Object.hasOwn(data, field) || Reflect.get(data, field) == null) missing(field);
}
