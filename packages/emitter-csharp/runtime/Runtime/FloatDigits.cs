// packetsmith:file json
namespace Packets.Runtime
{
    /// <summary>
    /// Finds the digits that JSON writers agree on for a positive finite float, by Giulietti's Schubfach method.
    /// The value is digits * 10^exponent, and the digits may end with zeros.
    /// </summary>
    internal readonly struct FloatDigits
    {
        private const ulong HiddenBit = 1UL << 52;
        private const double SmallestNormalSingle = 1.1754944e-38;

        // The double is mantissa * 2^n. Scale() counts in units of 10^power / 4.
        private readonly ulong mantissa;
        private readonly bool isCloserToLower;
        private readonly int power;
        private readonly int shift;
        private readonly ulong factorHigh;
        private readonly ulong factorLow;

        private FloatDigits(double value)
        {
            ulong bits = Numbers.Bits(value);
            int biased = (int)(bits >> 52);
            int binaryExponent = (biased == 0 ? 1 : biased) - 1075;
            mantissa = (bits & (HiddenBit - 1)) | (biased == 0 ? 0 : HiddenBit);
            isCloserToLower = mantissa == HiddenBit && biased > 1;

            // floor(log10) of the distance between the ties on either side.
            power = ((binaryExponent * 1262611) - (isCloserToLower ? 524031 : 0)) >> 22;
            shift = binaryExponent + PowersOfTen.Log2(-power) + 1;
            bool isExact = -power >= 0 && -power <= 55;
            factorHigh = PowersOfTen.High(-power);
            factorLow = PowersOfTen.Low(-power) + (isExact ? 0 : 1UL);
        }

        /// <summary>The shortest digits that read back, the closest of those, and a tie to even.</summary>
        internal static ulong OfDouble(double value, out int exponent)
        {
            var parts = new FloatDigits(value);
            ulong quarters = 4 * parts.mantissa;
            ulong excludesEnds = parts.mantissa & 1;
            ulong lower = parts.Scale(quarters - (parts.isCloserToLower ? 1UL : 2)) + excludesEnds;
            ulong upper = parts.Scale(quarters + 2) - excludesEnds;
            ulong exact = parts.Scale(quarters);

            exponent = parts.power + 1;
            ulong shorter = exact / 40;
            if (shorter > 0 && (lower <= 40 * shorter) != ((40 * shorter) + 40 <= upper))
            {
                return lower <= 40 * shorter ? shorter : shorter + 1;
            }

            exponent = parts.power;
            ulong digits = exact / 4;
            if ((lower <= 4 * digits) != ((4 * digits) + 4 <= upper))
            {
                return lower <= 4 * digits ? digits : digits + 1;
            }

            return RoundToEven(exact, 4);
        }

        /// <summary>The first of 1 to 9 correctly rounded digits that reads back by way of a double.</summary>
        internal static ulong OfSingle(float value, out int exponent)
        {
            var parts = new FloatDigits(value);
            ulong exact = parts.Scale(4 * parts.mantissa);

            // Digits further off than this cannot read back, which saves trying them.
            ulong reach = value < SmallestNormalSingle ? ulong.MaxValue : exact >> 23;

            // The exact value has 16 or 17 digits.
            int unitPower = exact >= 40000000000000000 ? 16 : 15;
            ulong unit = unitPower == 16 ? 40000000000000000UL : 4000000000000000;
            exponent = parts.power + unitPower;
            for (int count = 1; count < 9; count++, exponent--, unit /= 10)
            {
                ulong digits = RoundToEven(exact, unit);
                ulong distance = digits * unit > exact ? (digits * unit) - exact : exact - (digits * unit);
                if (distance <= reach && (float)FloatParsing.Nearest(digits, exponent) == value)
                {
                    return digits;
                }
            }

            return RoundToEven(exact, unit);
        }

        private static ulong RoundToEven(ulong value, ulong unit)
        {
            ulong quotient = value / unit;
            return 2 * (value - (quotient * unit)) + (quotient & 1) > unit ? quotient + 1 : quotient;
        }

        /// <summary>Rounds to odd, so that a result which is not exact is never taken for a tie.</summary>
        private ulong Scale(ulong quarters)
        {
            ulong shifted = quarters << shift;
            ulong carried = PowersOfTen.MultiplyHigh(factorLow, shifted);
            ulong fraction = (factorHigh * shifted) + carried;
            ulong whole = PowersOfTen.MultiplyHigh(factorHigh, shifted) + (fraction < carried ? 1UL : 0);
            return whole | (fraction > 1 ? 1UL : 0);
        }
    }
}
