// packetsmith:file json
using System;

namespace Packets.Runtime
{
    /// <summary>A JSON number as its first 19 digits and a power of ten. Scanning takes linear time.</summary>
    internal struct JsonNumber
    {
        private const ulong SmallestOf19Digits = 1000000000000000000;

        // No input has enough digits to bring a larger exponent back into range.
        private const long LargestExponent = 100000000000;

        private ulong digits;
        private long exponent;
        private int digitsStart;
        private int digitsEnd;
        private bool isNegative;
        private bool hasMoreDigits;
        private bool hasFractionOrExponent;

        /// <summary>Digits alone, apart from <c>-0</c>.</summary>
        internal bool IsInteger => !hasFractionOrExponent && !(isNegative && digits == 0);

        /// <summary>Parses a decimal string: no plus sign, no leading zero, and no negative zero.</summary>
        internal static long ParseInt64(ReadOnlySpan<byte> text)
        {
            ulong size = ParseMagnitude(text, out bool negative);
            return FitsInt64(size, negative) ? Signed(size, negative) : throw TooWide(text);
        }

        internal static ulong ParseUInt64(ReadOnlySpan<byte> text)
        {
            ulong size = ParseMagnitude(text, out bool negative);
            return negative ? throw TooWide(text) : size;
        }

        internal static double ParseNonFinite(ReadOnlySpan<byte> text)
        {
            switch (text.Length <= 9 ? Utf8Text.Decode(text) : "")
            {
                case "NaN":
                    return double.NaN;
                case "Infinity":
                    return double.PositiveInfinity;
                case "-Infinity":
                    return double.NegativeInfinity;
                default:
                    throw Faults.WrongType("a number", Utf8Text.Excerpt(text));
            }
        }

        /// <summary>Takes in the number that starts at an offset, and returns where it ends.</summary>
        internal int Scan(ReadOnlySpan<byte> json, int at)
        {
            isNegative = json[at] == '-';
            digitsStart = isNegative ? ++at : at;
            at = at < json.Length && json[at] == '0' ? at + 1 : ScanDigits(json, at);
            if (at < json.Length && json[at] == '.')
            {
                int point = at;
                at = ScanDigits(json, at + 1);
                exponent -= at - point - 1;
                hasFractionOrExponent = true;
            }

            digitsEnd = at;
            return at < json.Length && (json[at] | 0x20) == 'e' ? ScanExponent(json, at + 1) : at;
        }

        internal bool TryToInt64(out long value)
        {
            value = Signed(digits, isNegative);
            return IsInteger && !hasMoreDigits && FitsInt64(digits, isNegative);
        }

        /// <summary>The nearest double, given the input that was scanned.</summary>
        internal double ToDouble(ReadOnlySpan<byte> json)
        {
            ReadOnlySpan<byte> allDigits = json.Slice(digitsStart, hasMoreDigits ? digitsEnd - digitsStart : 0);
            double size = FloatParsing.Nearest(digits, exponent, allDigits);
            if (double.IsInfinity(size))
            {
                throw Faults.OutOfRange("a number that a double can hold", "a larger one");
            }

            return isNegative ? -size : size;
        }

        private static ulong ParseMagnitude(ReadOnlySpan<byte> text, out bool negative)
        {
            negative = !text.IsEmpty && text[0] == '-';
            int start = negative ? 1 : 0;
            bool isDecimal = start < text.Length && (text[start] != '0' || text.Length == 1);
            bool overflows = false;
            ulong size = 0;
            for (int at = start; isDecimal && at < text.Length; at++)
            {
                uint digit = (uint)(text[at] - '0');
                isDecimal = digit <= 9;
                overflows |= size > ulong.MaxValue / 10 || size * 10 > ulong.MaxValue - digit;
                size = (size * 10) + digit;
            }

            if (!isDecimal)
            {
                throw Faults.WrongType("a decimal integer", Utf8Text.Excerpt(text));
            }

            return overflows ? throw TooWide(text) : size;
        }

        private static bool FitsInt64(ulong size, bool negative) => size <= long.MaxValue + (negative ? 1UL : 0);

        private static long Signed(ulong size, bool negative) => negative ? -(long)size : (long)size;

        private static PacketException TooWide(ReadOnlySpan<byte> text) =>
            Faults.OutOfRange("an integer that its type can hold", Utf8Text.Excerpt(text));

        private int ScanDigits(ReadOnlySpan<byte> json, int start)
        {
            ulong value = digits;
            int at = start;
            for (uint digit; at < json.Length && (digit = (uint)(json[at] - '0')) <= 9; at++)
            {
                if (value < SmallestOf19Digits)
                {
                    value = (value * 10) + digit;
                }
                else
                {
                    hasMoreDigits = true;
                    exponent++;
                }
            }

            digits = value;
            return at > start ? at : throw JsonStrings.Unexpected("a digit", json, at);
        }

        private int ScanExponent(ReadOnlySpan<byte> json, int at)
        {
            bool negative = at < json.Length && json[at] == '-';
            int start = negative || (at < json.Length && json[at] == '+') ? at + 1 : at;
            long size = 0;
            for (at = start; at < json.Length && (uint)(json[at] - '0') <= 9; at++)
            {
                size = Math.Min((size * 10) + (json[at] - '0'), LargestExponent);
            }

            exponent += negative ? -size : size;
            hasFractionOrExponent = true;
            return at > start ? at : throw JsonStrings.Unexpected("a digit", json, at);
        }
    }
}
