using System;
using System.Runtime.CompilerServices;

namespace Packets.Runtime
{
    /// <summary>Conversions between numbers that are exact on every runtime.</summary>
    internal static class Numbers
    {
        /// <summary>Up to here, a double holds every integer and its neighbours.</summary>
        internal const long MaxSafeInteger = (1L << 53) - 1;

        private const double TwoToThe63 = -(double)long.MinValue;

        // The platform's NaN has its sign bit set, and the wire's does not.
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        internal static ulong Bits(double value) =>
            double.IsNaN(value) ? 0x7ff8000000000000 : (ulong)BitConverter.DoubleToInt64Bits(value);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        internal static uint Bits(float value) =>
            float.IsNaN(value) ? 0x7fc00000 : (uint)BitConverter.SingleToInt32Bits(value);

        internal static double DoubleFromBits(ulong bits) => BitConverter.Int64BitsToDouble((long)bits);

        internal static float SingleFromBits(uint bits) => BitConverter.Int32BitsToSingle((int)bits);

        /// <summary>Rounds once. A plain cast rounds twice on some runtimes.</summary>
        internal static double ToDouble(ulong value) =>
            (long)value >= 0 ? (long)value : (long)((value >> 1) | (value & 1)) * 2.0;

        internal static float ToSingle(double value)
        {
            float rounded = (float)value;
            bool overflows = float.IsInfinity(rounded) && !double.IsInfinity(value);
            return overflows ? throw Faults.OutOfRange("a float32", value) : rounded;
        }

        internal static bool TryToInt64(double value, out long whole)
        {
            whole = value >= -TwoToThe63 && value < TwoToThe63 ? (long)value : 0;
            return whole == value;
        }

        /// <summary>The integer that a float stands for, in a field of an integer type.</summary>
        internal static long ToInteger(double value)
        {
            if (double.IsInfinity(value) || Math.Floor(value) != value)
            {
                throw Faults.WrongType("an integer", value);
            }

            return Math.Abs(value) <= MaxSafeInteger
                ? (long)value
                : throw Faults.OutOfRange("a number within 2^53, where doubles are exact", value);
        }

        internal static ulong ToUnsigned(long value) =>
            value >= 0 ? (ulong)value : throw Faults.OutOfRange("an unsigned integer", value);
    }
}
