// packetsmith:file json
namespace Packets.Runtime
{
    /// <summary>The leading 128 bits of powers of ten, rounded down, and the wide arithmetic that uses them.</summary>
    internal static class PowersOfTen
    {
        internal const int Smallest = -342;

        private const int Largest = 324;

        private static readonly ulong[] Table = BuildTable();

        internal static ulong High(int exponent) => Table[2 * (exponent - Smallest)];

        internal static ulong Low(int exponent) => Table[(2 * (exponent - Smallest)) + 1];

        /// <summary>floor(log2(10^exponent)), within the table's range.</summary>
        internal static int Log2(int exponent) => (exponent * 1741647) >> 19;

        /// <summary>The high half of a 128-bit product.</summary>
        internal static ulong MultiplyHigh(ulong left, ulong right)
        {
            ulong leftLow = (uint)left;
            ulong rightLow = (uint)right;
            ulong cross = ((left >> 32) * rightLow) + ((leftLow * rightLow) >> 32);
            ulong otherCross = (leftLow * (right >> 32)) + (uint)cross;
            return ((left >> 32) * (right >> 32)) + (cross >> 32) + (otherCross >> 32);
        }

        internal static int LeadingZeros(ulong nonZero)
        {
            int count = 0;
            for (int step = 32; step > 0; step /= 2)
            {
                count += (nonZero << count) >> (64 - step) == 0 ? step : 0;
            }

            return count;
        }

        private static ulong[] BuildTable()
        {
            // Scaled up so far that the smallest power still has more than 128 bits.
            var power = new BigNatural(1);
            power.Scale(1300, Largest);
            var table = new ulong[2 * (Largest - Smallest + 1)];
            for (int index = table.Length - 2; index >= 0; index -= 2)
            {
                table[index] = power.LeadingBits(0);
                table[index + 1] = power.LeadingBits(2);
                power.DivideByTen();
            }

            return table;
        }
    }
}
