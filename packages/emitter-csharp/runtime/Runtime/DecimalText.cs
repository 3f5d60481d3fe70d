// packetsmith:file json
namespace Packets.Runtime
{
    /// <summary>Prints decimal numbers. Each method returns where its text ends.</summary>
    internal static class DecimalText
    {
        /// <summary>Enough for any integer or float, with its sign and quotes.</summary>
        internal const int LongestSize = 32;

        internal static int Print(byte[] bytes, int at, ulong value) => Print(bytes, at, value, CountDigits(value));

        /// <summary>Prints digits * 10^exponent as ECMAScript does.</summary>
        internal static int PrintFloat(byte[] bytes, int at, ulong digits, int exponent)
        {
            for (; digits % 10000 == 0; digits /= 10000)
            {
                exponent += 4;
            }

            for (; digits % 10 == 0; digits /= 10)
            {
                exponent++;
            }

            int count = CountDigits(digits);
            int point = count + exponent;
            if (point > 21 || point <= -6)
            {
                at = PrintWithPoint(bytes, at, digits, count, 1);
                bytes[at] = (byte)'e';
                bytes[at + 1] = (byte)(point > 0 ? '+' : '-');
                return Print(bytes, at + 2, (ulong)(point > 0 ? point - 1 : 1 - point));
            }

            if (point <= 0)
            {
                return PrintWithPoint(bytes, at, digits, count - point + 1, 1);
            }

            at = PrintWithPoint(bytes, at, digits, count, point);
            return exponent > 0 ? Print(bytes, at, 0, exponent) : at;
        }

        /// <summary>Puts a point after that many digits, if any follow it.</summary>
        private static int PrintWithPoint(byte[] bytes, int at, ulong digits, int count, int point)
        {
            if (point >= count)
            {
                return Print(bytes, at, digits, count);
            }

            int end = Print(bytes, at + 1, digits, count);
            for (int index = at; index < at + point; index++)
            {
                bytes[index] = bytes[index + 1];
            }

            bytes[at + point] = (byte)'.';
            return end;
        }

        /// <summary>Prints exactly that many digits, with leading zeros.</summary>
        private static int Print(byte[] bytes, int at, ulong value, int count)
        {
            int index = at + count;
            for (; value > uint.MaxValue; value /= 10)
            {
                bytes[--index] = (byte)('0' + (value % 10));
            }

            while (index > at)
            {
                // Divides 32 bits by ten, for compilers that do not find the multiplication themselves.
                ulong rest = (value * 0xcccccccd) >> 35;
                bytes[--index] = (byte)('0' + value - (rest * 10));
                value = rest;
            }

            return at + count;
        }

        private static int CountDigits(ulong value)
        {
            int count = 1;
            for (ulong bound = 10; count < 20 && value >= bound; bound *= 10)
            {
                count++;
            }

            return count;
        }
    }
}
