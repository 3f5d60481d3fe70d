// packetsmith:file json

export function formatFloat64(value: number): string {
  return !Number.isFinite(value) ? `"${value}"` : Object.is(value, -0) ? "-0.0" : `${value}`;
}

/** The first of 1 to 9 correctly rounded digits that reads back as the same float32. */
export function formatFloat32(value: number): string {
  if (value === 0 || !Number.isFinite(value)) return formatFloat64(value);
  const size = Math.abs(value);
  // In this range the scaled value is exact, so rounding it is rounding the digits.
  for (let scale = 1; size >= 1e-3 && size < 2 ** 24; scale *= 10) {
    const scaled = value * scale;
    const nearest = Math.round(scaled);
    const candidate = (nearest - scaled === 0.5 && nearest % 2 !== 0 ? nearest - 1 : nearest) / scale;
    if (Math.fround(candidate) === value) return `${candidate}`;
  }
  const [mantissa = "", exponent] = value.toExponential(100).split("e");
  for (let digits = 1; ; digits++) {
    // toExponential rounds a tie up, where an even last digit must stay.
    const cut = mantissa.indexOf(".") + digits;
    const stays = /^50*$/.test(mantissa.slice(cut)) && /[02468]\.?$/.test(mantissa.slice(0, cut));
    const candidate = Number(stays ? `${mantissa.slice(0, cut)}e${exponent}` : value.toExponential(digits - 1));
    if (Math.fround(candidate) === value) return `${candidate}`;
  }
}
