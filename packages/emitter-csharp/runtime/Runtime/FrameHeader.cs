// packetsmith:file frames
using System;
using System.Buffers.Binary;

namespace Packets.Runtime
{
    /// <summary>The twelve bytes that start a frame.</summary>
    internal readonly struct FrameHeader
    {
        internal const int Size = 12;
        internal const byte FirstByte = 0xc1;

        internal readonly PacketFormat Format;
        internal readonly Checksum PayloadChecksum;
        internal readonly uint PayloadSize;

        private const int CrcOffset = 10;

        // The magic, and the frame version.
        private static readonly byte[] Prefix = { FirstByte, 0x50, 1 };

        internal FrameHeader(PacketFormat format, Checksum payloadChecksum, uint payloadSize)
        {
            Format = format;
            PayloadChecksum = payloadChecksum;
            PayloadSize = payloadSize;
        }

        /// <summary>What a look at a header found. Skipping damage meets too many faults to build each one.</summary>
        internal enum Verdict
        {
            Valid,
            Incomplete,
            WrongPrefix,
            WrongCrc,
            ReservedByteSet,
            UnknownChecksum,
            UnknownFormat,
            TooLarge,
        }

        internal long FrameSize => (long)Size + PayloadSize + Checksums.SizeOf(PayloadChecksum);

        internal static Verdict Parse(ReadOnlySpan<byte> bytes, int maxPayloadSize, out FrameHeader header)
        {
            header = default;
            for (int at = 0; at < Prefix.Length && at < bytes.Length; at++)
            {
                if (bytes[at] != Prefix[at])
                {
                    return Verdict.WrongPrefix;
                }
            }

            if (bytes.Length < Size)
            {
                return Verdict.Incomplete;
            }

            uint payloadSize = BinaryPrimitives.ReadUInt32LittleEndian(bytes.Slice(6));
            header = new FrameHeader((PacketFormat)bytes[3], (Checksum)bytes[4], payloadSize);
            return !Checksums.Holds(Checksum.Crc16, bytes.Slice(0, Size)) ? Verdict.WrongCrc
                : bytes[5] != 0 ? Verdict.ReservedByteSet
                : header.PayloadChecksum > Checksum.Crc32C ? Verdict.UnknownChecksum
                : header.Format < PacketFormat.Packed || header.Format > PacketFormat.Json ? Verdict.UnknownFormat
                : payloadSize > maxPayloadSize ? Verdict.TooLarge
                : Verdict.Valid;
        }

        /// <summary>The exception for a header that is wrong.</summary>
        internal static PacketException Fault(ReadOnlySpan<byte> bytes, int maxPayloadSize)
        {
            switch (Parse(bytes, maxPayloadSize, out FrameHeader header))
            {
                case Verdict.WrongCrc:
                    return Checksums.Mismatch(Checksum.Crc16, bytes.Slice(0, Size));
                case Verdict.ReservedByteSet:
                    return Faults.Malformed("a reserved zero", bytes[5]);
                case Verdict.UnknownChecksum:
                    return Faults.Malformed("a checksum code from 0 to 4", header.PayloadChecksum);
                case Verdict.UnknownFormat:
                    return Faults.Mismatch(PacketErrorCode.WrongFormat, "a format from 1 to 6", header.Format);
                case Verdict.TooLarge:
                    return Faults.TooLarge(maxPayloadSize, header.PayloadSize);
                default:
                    byte[] start = bytes.Slice(0, Math.Min(bytes.Length, Prefix.Length)).ToArray();
                    return Faults.Malformed("a frame that starts with C1-50-01", BitConverter.ToString(start));
            }
        }

        internal void WriteTo(Span<byte> bytes)
        {
            new ReadOnlySpan<byte>(Prefix).CopyTo(bytes);
            bytes[3] = (byte)Format;
            bytes[4] = (byte)PayloadChecksum;
            bytes[5] = 0;
            BinaryPrimitives.WriteUInt32LittleEndian(bytes.Slice(6), PayloadSize);
            uint crc = Checksums.Compute(Checksum.Crc16, bytes.Slice(0, CrcOffset));
            BinaryPrimitives.WriteUInt16BigEndian(bytes.Slice(CrcOffset), (ushort)crc);
        }
    }
}
