// The emitter replaces this file with the schema's own values.
import type { SecurityLimits } from "./limits.js";

export declare const TYPE_FIELD: string;
export declare const REJECT_UNKNOWN_FIELDS: boolean;
export declare const DEFAULT_LIMITS: SecurityLimits;
export declare const STRICT_LIMITS: SecurityLimits;
