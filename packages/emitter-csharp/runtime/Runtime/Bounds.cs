using System;
using System.Runtime.CompilerServices;

namespace Packets.Runtime
{
    /// <summary>
    /// The limits and capacities that hold on checked and unchecked calls alike. An "own" limit stands in for the
    /// shared one where a field's rule reaches past it; a checked read leaves such a field to that rule.
    /// </summary>
    internal readonly struct Bounds
    {
        /// <summary>As an own limit: the shared limit applies.</summary>
        internal const int Shared = -1;

        /// <summary>As a capacity or an own limit: there is none.</summary>
        internal const int None = int.MaxValue;

        internal static readonly SecurityLimits Defaults = new SecurityLimits();

        internal readonly SecurityLimits Limits;
        internal readonly bool Validating;

        internal Bounds(ReadOptions options)
            : this(options.Limits ?? Defaults, !options.Unchecked)
        {
        }

        private Bounds(SecurityLimits limits, bool validating)
        {
            Limits = limits;
            Validating = validating;
        }

        internal static Bounds Writing => new Bounds(Defaults, false);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        internal static long InRange(long value, long min, long max) =>
            value >= min && value <= max ? value : throw Faults.OutOfRange(min, max, value);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        internal static int AtMost(long count, int limit, string unit) =>
            count <= limit ? (int)count : throw Faults.Limit(limit, unit, count);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        internal long CheckInt(long value) => InRange(value, Limits.MinInt, Limits.MaxInt);

        internal long CheckInt(long value, long? ownMin = null, long? ownMax = null) =>
            InRange(
                value,
                ownMin != null && Validating ? long.MinValue : ownMin ?? Limits.MinInt,
                ownMax != null && Validating ? long.MaxValue : ownMax ?? Limits.MaxInt);

        internal void CheckPacketSize(long size)
        {
            if (size > Limits.MaxPacketBytes)
            {
                throw Faults.TooLarge(Limits.MaxPacketBytes, size);
            }
        }

        /// <summary>Returns the depth inside one more packet, list or map.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        internal int Enter(int depth) => depth < Limits.MaxDepth ? depth + 1 : throw Faults.TooDeep(Limits.MaxDepth);

        internal int ListLimit(int ownLimit, int capacity) => Math.Min(Pick(ownLimit, Limits.MaxListSize), capacity);

        internal int MapLimit(int ownLimit, int capacity) => Math.Min(Pick(ownLimit, Limits.MaxMapSize), capacity);

        internal void CheckBytes(int length, int ownLimit, int capacity) =>
            AtMost(length, Math.Min(Pick(ownLimit, Limits.MaxBytesLength), capacity), "bytes");

        internal byte[] CopyBytes(ReadOnlySpan<byte> bytes, int ownLimit, int capacity)
        {
            CheckBytes(bytes.Length, ownLimit, capacity);
            return bytes.ToArray();
        }

        internal string DecodeString(ReadOnlySpan<byte> utf8, int ownLimit, int capacity)
        {
            int limit = Pick(ownLimit, Limits.MaxStringLength);
            if (utf8.Length > limit)
            {
                AtMost(Utf8Text.CountCodePoints(utf8), limit, "characters");
            }

            AtMost(utf8.Length, capacity, "bytes");
            return Utf8Text.Decode(utf8);
        }

        /// <summary>Checks a string that is about to be written, apart from its capacity.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        internal void CheckString(string text, int ownLimit)
        {
            if (text == null)
            {
                throw Faults.NullElement();
            }

            int limit = Pick(ownLimit, Limits.MaxStringLength);
            if (text.Length > limit)
            {
                AtMost(Utf8Text.CountCodePoints(text), limit, "characters");
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private int Pick(int ownLimit, int shared) => ownLimit == Shared ? shared : Validating ? None : ownLimit;
    }
}
