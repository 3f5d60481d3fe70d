import type { Packet } from "../ir/schema.js";
import { type Type, typesWithin } from "../ir/types.js";
import { atAnyDepth, packetsOf, typesOf } from "./graph.js";

/** Where a language lets a value that was built by hand go wrong with no rule broken: by a null, say, or a cycle. */
export interface Hazards {
  inPacket?(packet: Packet): boolean;
  inType?(type: Type): boolean;
}

/** What validation must look at. It passes over the rest. */
export interface ValidationPlan {
  /** Whether `validate()` can find anything in a packet, at any depth. */
  readonly isValidated: (packet: Packet) => boolean;
  /** Whether it can find anything in a value of this type. */
  readonly needsVisit: (type: Type) => boolean;
}

/** The plan remembers its answers, so make it once. */
export function planValidation({ inPacket, inType }: Hazards = {}): ValidationPlan {
  const canFail = (type: Type) => type.checks.length > 0 || inType?.(type) === true;
  const isValidated = atAnyDepth(
    (packet) => packet.rules.length > 0 || inPacket?.(packet) === true || typesOf(packet).some(canFail),
  );
  const needsVisit = (type: Type) =>
    typesWithin(type).some((inner) => canFail(inner) || packetsOf(inner).some(isValidated));
  return { isValidated, needsVisit };
}

const RULES_ALONE = planValidation();

/** Whether any rule applies to a packet or to something inside it. */
export const packetHasChecks: (packet: Packet) => boolean = RULES_ALONE.isValidated;

/** Whether any rule applies to a value of this type or to something inside it. */
export const hasChecks: (type: Type) => boolean = RULES_ALONE.needsVisit;

/** The `needsVisit` of a language in which any nested packet may lack a required field. */
export function hasChecksOrPackets(type: Type): boolean {
  return typesWithin(type).some((inner) => inner.checks.length > 0 || packetsOf(inner).length > 0);
}
