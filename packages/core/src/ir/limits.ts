export interface Limits {
  readonly minInt: bigint;
  readonly maxInt: bigint;
  readonly maxListSize: number;
  readonly maxMapSize: number;
  /** In code points. */
  readonly maxStringLength: number;
  readonly maxBytesLength: number;
  readonly maxDepth: number;
  readonly maxPacketBytes: number;
}

export const MAX_SAFE_INT = 2n ** 53n - 1n;

export const DEFAULT_LIMITS: Limits = {
  minInt: -MAX_SAFE_INT,
  maxInt: MAX_SAFE_INT,
  maxListSize: 100_000,
  maxMapSize: 100_000,
  maxStringLength: 10_000_000,
  maxBytesLength: 104_857_600,
  maxDepth: 64,
  maxPacketBytes: 268_435_456,
};

/** The preset for untrusted peers. It is never looser than the schema's own limits. */
export function strictLimits(limits: Limits): Limits {
  const int32 = 2n ** 31n;
  return {
    minInt: limits.minInt > -int32 ? limits.minInt : -int32,
    maxInt: limits.maxInt < int32 ? limits.maxInt : int32 - 1n,
    maxListSize: Math.min(limits.maxListSize, 1_000),
    maxMapSize: Math.min(limits.maxMapSize, 1_000),
    maxStringLength: Math.min(limits.maxStringLength, 10_000),
    maxBytesLength: Math.min(limits.maxBytesLength, 1_048_576),
    maxDepth: Math.min(limits.maxDepth, 16),
    maxPacketBytes: Math.min(limits.maxPacketBytes, 4_194_304),
  };
}
