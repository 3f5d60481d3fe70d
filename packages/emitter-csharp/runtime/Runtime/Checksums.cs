// packetsmith:file checksums
using System;
using static System.FormattableString;

namespace Packets.Runtime
{
    /// <summary>Computes, appends and verifies checksums. They are stored big-endian.</summary>
    internal static class Checksums
    {
        internal const int LargestSize = 4;

        private static readonly ushort[] Crc16Table = BuildCrc16Table();
        private static readonly uint[] Crc32Table = BuildCrc32Table(0xedb88320);
        private static readonly uint[] Crc32CTable = BuildCrc32Table(0x82f63b78);

        internal static int SizeOf(Checksum kind)
        {
            if (kind < Checksum.None || kind > Checksum.Crc32C)
            {
                throw NoSuchKind(kind);
            }

            return kind >= Checksum.Crc32 ? 4 : (int)kind;
        }

        internal static uint Compute(Checksum kind, ReadOnlySpan<byte> bytes) =>
            Extend(kind, kind == Checksum.Crc16 ? 0xffffu : 0, bytes);

        /// <summary>The checksum of some bytes, given that of the bytes before them.</summary>
        internal static uint Extend(Checksum kind, uint sum, ReadOnlySpan<byte> bytes)
        {
            switch (kind)
            {
                case Checksum.None:
                    return 0;
                case Checksum.Parity:
                    return Parity(sum, bytes);
                case Checksum.Crc16:
                    return Crc16(sum, bytes);
                case Checksum.Crc32:
                    return Crc32(Crc32Table, sum, bytes);
                case Checksum.Crc32C:
                    return Crc32(Crc32CTable, sum, bytes);
                default:
                    throw NoSuchKind(kind);
            }
        }

        /// <summary>Appends the checksum of what has been written since an offset.</summary>
        internal static void Append(Checksum kind, OutputBuffer output, int start)
        {
            if (kind != Checksum.None)
            {
                uint sum = Compute(kind, output.From(start));
                for (int shift = 8 * (SizeOf(kind) - 1); shift >= 0; shift -= 8)
                {
                    output.WriteByte((byte)(sum >> shift));
                }
            }
        }

        /// <summary>Whether the bytes end with the checksum of the rest.</summary>
        internal static bool Holds(Checksum kind, ReadOnlySpan<byte> bytes) =>
            kind == Checksum.None || Stored(kind, bytes) == Computed(kind, bytes);

        internal static void Verify(Checksum kind, ReadOnlySpan<byte> bytes)
        {
            if (!Holds(kind, bytes))
            {
                throw Mismatch(kind, bytes);
            }
        }

        internal static PacketException Mismatch(Checksum kind, ReadOnlySpan<byte> bytes)
        {
            uint stored = Stored(kind, bytes);
            uint computed = Computed(kind, bytes);
            string detail = Invariant($"expected {kind} {stored:x}, computed {computed:x}");
            return new PacketException(PacketErrorCode.ChecksumMismatch, detail)
            {
                Expected = stored,
                Actual = computed,
            };
        }

        private static uint Computed(Checksum kind, ReadOnlySpan<byte> bytes) =>
            Compute(kind, bytes.Slice(0, bytes.Length - SizeOf(kind)));

        private static uint Stored(Checksum kind, ReadOnlySpan<byte> bytes)
        {
            uint stored = 0;
            for (int at = bytes.Length - SizeOf(kind); at < bytes.Length; at++)
            {
                stored = (stored << 8) | bytes[at];
            }

            return stored;
        }

        private static uint Parity(uint sum, ReadOnlySpan<byte> bytes)
        {
            for (int at = 0; at < bytes.Length; at++)
            {
                sum ^= bytes[at];
            }

            return sum;
        }

        private static uint Crc16(uint crc, ReadOnlySpan<byte> bytes)
        {
            ushort[] table = Crc16Table;
            for (int at = 0; at < bytes.Length; at++)
            {
                crc = ((crc << 8) & 0xffff) ^ table[(crc >> 8) ^ bytes[at]];
            }

            return crc;
        }

        /// <summary>Takes eight bytes a step, with one slice of the table for each.</summary>
        private static uint Crc32(uint[] table, uint sum, ReadOnlySpan<byte> bytes)
        {
            uint crc = ~sum;
            int at = 0;
            for (; at <= bytes.Length - 8; at += 8)
            {
                crc = table[(7 * 256) + ((byte)crc ^ bytes[at])]
                    ^ table[(6 * 256) + ((byte)(crc >> 8) ^ bytes[at + 1])]
                    ^ table[(5 * 256) + ((byte)(crc >> 16) ^ bytes[at + 2])]
                    ^ table[(4 * 256) + ((byte)(crc >> 24) ^ bytes[at + 3])]
                    ^ table[(3 * 256) + bytes[at + 4]]
                    ^ table[(2 * 256) + bytes[at + 5]]
                    ^ table[256 + bytes[at + 6]]
                    ^ table[bytes[at + 7]];
            }

            for (; at < bytes.Length; at++)
            {
                crc = (crc >> 8) ^ table[(byte)crc ^ bytes[at]];
            }

            return ~crc;
        }

        private static ushort[] BuildCrc16Table()
        {
            var table = new ushort[256];
            for (int index = 0; index < table.Length; index++)
            {
                int crc = index << 8;
                for (int bit = 0; bit < 8; bit++)
                {
                    crc = (crc << 1) ^ ((crc & 0x8000) == 0 ? 0 : 0x1021);
                }

                table[index] = (ushort)crc;
            }

            return table;
        }

        private static uint[] BuildCrc32Table(uint polynomial)
        {
            var table = new uint[8 * 256];
            for (int index = 0; index < table.Length; index++)
            {
                // Each slice is the one before it, followed by a zero byte.
                uint crc = index < 256 ? (uint)index : table[index - 256];
                for (int bit = 0; bit < 8; bit++)
                {
                    crc = (crc >> 1) ^ ((crc & 1) == 0 ? 0 : polynomial);
                }

                table[index] = crc;
            }

            return table;
        }

        private static ArgumentOutOfRangeException NoSuchKind(Checksum kind) =>
            new ArgumentOutOfRangeException(nameof(kind), kind, "There is no such checksum.");
    }
}
