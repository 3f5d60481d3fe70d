const view = new DataView(new ArrayBuffer(8));

/** The IEEE bits of a float, with one spelling for NaN. */
export function floatToBits(value: number, bits: 32 | 64): bigint {
  if (Number.isNaN(value)) return bits === 32 ? 0x7fc00000n : 0x7ff8000000000000n;
  if (bits === 32) view.setFloat32(0, value);
  else view.setFloat64(0, value);
  return bits === 32 ? BigInt(view.getUint32(0)) : view.getBigUint64(0);
}

export function floatFromBits(pattern: bigint, bits: 32 | 64): number {
  view.setBigUint64(0, pattern);
  return bits === 32 ? view.getFloat32(4) : view.getFloat64(0);
}
