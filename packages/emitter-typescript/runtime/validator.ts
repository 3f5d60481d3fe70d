import type { Codec, WriteOptions } from "./codec.js";
import { describe, inElement, inField, PacketError } from "./error.js";
import { DEFAULT_LIMITS } from "./settings.js";

/** Gathers a packet's faults. Each starts with no path, and gains it from the values around it. */
export class Validator {
  readonly faults: PacketError[] = [];
  /** How many faults leave a value unreadable. Cross-field rules do not run after one. */
  unsound = 0;
  private readonly firstOnly: boolean;
  private readonly maxDepth: number;
  private depth = 0;

  constructor(firstOnly: boolean, maxDepth = DEFAULT_LIMITS.maxDepth) {
    this.firstOnly = firstOnly;
    this.maxDepth = maxDepth;
  }

  invalid(field: string, rule: string, message: string, found?: unknown): void {
    if (this.isFull()) return;
    const fault = new PacketError("invalid", found === undefined ? message : `${message}, found ${found}`);
    fault.rule = rule;
    this.add(fault, field);
  }

  /** A field's value is absent or of another type. Elements, which have no name, are never absent. */
  unreadable(field: string, expected: string, value: unknown): void {
    this.unsound++;
    if (this.isFull()) return;
    const absent = field !== "" && value == null;
    const detail = `expected ${expected}, found ${absent ? "none" : describe(value)}`;
    this.add(new PacketError(absent ? "missing" : "wrong_type", detail), field);
  }

  /** Whether to look inside a recursive packet. Past the limit it is given up for good, as it may contain itself. */
  enter(): boolean {
    if (++this.depth <= this.maxDepth) return true;
    this.unsound++;
    if (this.depth !== Infinity)
      this.add(new PacketError("limit", `expected at most ${this.maxDepth} levels, found more`), "");
    this.depth = Infinity;
    return false;
  }

  leave(): void {
    this.depth--;
  }

  /** Puts the faults from `mark` on inside a field. */
  inField(mark: number, field: string): void {
    for (let index = mark; index < this.faults.length; index++) inField(this.faults[index], field);
  }

  inElement(mark: number, key: string | number | bigint): void {
    for (let index = mark; index < this.faults.length; index++) inElement(this.faults[index], key);
  }

  private isFull(): boolean {
    return this.firstOnly && this.faults.length > 0;
  }

  private add(fault: PacketError, field: string): void {
    this.faults.push(fault);
    inField(fault, field);
  }
}

export function findFaults<Packet>(
  packet: Packet,
  check: (packet: Packet, validator: Validator) => void,
): PacketError[] {
  const validator = new Validator(false);
  check(packet, validator);
  return validator.faults;
}

/** Throws a packet's first fault, unless the call is unchecked. */
export function checked<Packet>(
  codec: Codec<Packet>,
  packet: Packet,
  options: WriteOptions | undefined,
  maxDepth?: number,
): Packet {
  if (codec.check === undefined || options?.unchecked) return packet;
  const validator = new Validator(true, maxDepth);
  codec.check(packet, validator);
  if (validator.faults.length > 0) throw validator.faults[0];
  return packet;
}
