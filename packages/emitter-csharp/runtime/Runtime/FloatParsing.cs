// packetsmith:file json
using System;

namespace Packets.Runtime
{
    /// <summary>Finds the double nearest to a decimal, ties to even. Mono's own parser is sometimes one off.</summary>
    internal static class FloatParsing
    {
        private const int SmallestBinaryExponent = -1074;
        private const ulong InfinityBits = 0x7ff0000000000000;

        // No tie between two doubles has more digits than this.
        private const int MostDigitsThatMatter = 768;

        private static readonly double[] ExactPowers =
        {
            1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11,
            1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22,
        };

        /// <summary>Converts digits * 10^exponent. If those are only the first 19, the span has them all.</summary>
        internal static double Nearest(ulong digits, long exponent, ReadOnlySpan<byte> allDigits = default)
        {
            if (digits == 0 || exponent < PowersOfTen.Smallest)
            {
                return 0;
            }

            if (digits <= Numbers.MaxSafeInteger && Math.Abs(exponent) < ExactPowers.Length)
            {
                // Both operands are exact, so the one rounding is the right one.
                double exact = (long)digits;
                return exponent < 0 ? exact / ExactPowers[-exponent] : exact * ExactPowers[exponent];
            }

            return exponent > 308 ? double.PositiveInfinity : Estimate(digits, (int)exponent, allDigits);
        }

        /// <summary>Multiplies 64 bits by 64, which settles all but the numbers that are close to a tie.</summary>
        private static double Estimate(ulong digits, int exponent, ReadOnlySpan<byte> allDigits)
        {
            int shift = PowersOfTen.LeadingZeros(digits);
            ulong product = PowersOfTen.MultiplyHigh(digits << shift, PowersOfTen.High(exponent));

            // The number is at least product * 2^scale, and less than (product + slack) * 2^scale.
            int scale = PowersOfTen.Log2(exponent) + 1 - shift;
            ulong slack = allDigits.IsEmpty ? 2 : 3 + (1UL << shift);
            int dropped = Math.Max(10 + (int)(product >> 63), SmallestBinaryExponent - scale);
            if (dropped > 65)
            {
                return 0;
            }

            ulong mantissa = dropped < 64 ? product >> dropped : 0;
            ulong half = 1UL << (dropped - 1);
            ulong rest = product - (mantissa << dropped);
            bool isCloseToTie = dropped >= 64 || (rest <= half && rest + slack > half);
            bool roundsUp = isCloseToTie
                ? IsPastTie(digits, exponent, allDigits, mantissa, scale + dropped)
                : rest > half;

            // The mantissa's leading bit, and any carry out of it, add to the exponent field.
            ulong bits = ((ulong)(scale + dropped - SmallestBinaryExponent) << 52) + mantissa + (roundsUp ? 1UL : 0);
            return Numbers.DoubleFromBits(Math.Min(bits, InfinityBits));
        }

        /// <summary>Compares the number exactly with (mantissa + 1/2) * 2^scale.</summary>
        private static bool IsPastTie(
            ulong digits, int exponent, ReadOnlySpan<byte> allDigits, ulong mantissa, int scale)
        {
            var number = new BigNatural(digits);
            bool hasRemainder = false;
            int seen = 0;
            for (int at = 0; at < allDigits.Length; at++)
            {
                byte digit = allDigits[at];
                seen += digit == '.' || (seen == 0 && digit == '0') ? 0 : 1;
                if (digit == '.' || seen <= 19)
                {
                    continue;
                }

                if (seen <= MostDigitsThatMatter)
                {
                    number.MultiplyAdd(10, (uint)(digit - '0'));
                    exponent--;
                }
                else
                {
                    hasRemainder |= digit != '0';
                }
            }

            var tie = new BigNatural((2 * mantissa) + 1);
            number.Scale(1 - scale, exponent);
            tie.Scale(scale - 1, -exponent);
            int order = number.CompareTo(tie);
            return order > 0 || (order == 0 && (hasRemainder || mantissa % 2 == 1));
        }
    }
}
