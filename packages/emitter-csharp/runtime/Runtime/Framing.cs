// packetsmith:file frames
using System;
using static System.FormattableString;

namespace Packets.Runtime
{
    /// <summary>Writes and reads single frames. Where the codec is null, the payload says which it is.</summary>
    internal static class Framing
    {
        internal static byte[] ToFrame(DataPacket packet, PacketFormat format, Checksum checksum, WriteOptions options)
        {
            using (var output = OutputBuffer.Rent())
            {
                Write(output, packet, format, checksum, options);
                return output.ToArray();
            }
        }

        /// <summary>Fills an empty buffer with a frame.</summary>
        internal static void Write(
            OutputBuffer output, DataPacket packet, PacketFormat format, Checksum? checksum, WriteOptions options)
        {
            Checksum own = packet.CodecInstance.FrameChecksum ?? throw FramesAreOff();
            output.Length = FrameHeader.Size;
            PacketWriting.Write(output, packet, format, options);
            var header = new FrameHeader(format, checksum ?? own, (uint)(output.Length - FrameHeader.Size));
            header.WriteTo(output.Bytes);
            Checksums.Append(header.PayloadChecksum, output, FrameHeader.Size);
        }

        /// <summary>Reads input that is exactly one frame, and starts at an offset in its stream.</summary>
        internal static DataPacket Read(
            Codec codec, ReadOnlySpan<byte> frame, VerifyMode verify, ReadOptions options, long offset = 0)
        {
            int maxPayloadSize = new Bounds(options).Limits.MaxPacketBytes;
            FrameHeader.Verdict verdict = FrameHeader.Parse(frame, maxPayloadSize, out FrameHeader header);
            if (verdict > FrameHeader.Verdict.Incomplete)
            {
                throw FrameHeader.Fault(frame, maxPayloadSize);
            }

            if (verdict == FrameHeader.Verdict.Incomplete || frame.Length < header.FrameSize)
            {
                throw Cut(offset, frame.Length);
            }

            if (frame.Length > header.FrameSize)
            {
                throw Faults.TrailingData(frame.Length - (int)header.FrameSize);
            }

            if (IsDamaged(frame, header, verify, options))
            {
                throw Damage(frame, header);
            }

            return ReadIntact(codec, frame, header, verify, options);
        }

        internal static bool IsDamaged(
            ReadOnlySpan<byte> frame, FrameHeader header, VerifyMode verify, ReadOptions options) =>
            verify != VerifyMode.Never
            && !options.Unchecked
            && !Checksums.Holds(header.PayloadChecksum, frame.Slice(FrameHeader.Size));

        internal static PacketException Damage(ReadOnlySpan<byte> frame, FrameHeader header) =>
            Checksums.Mismatch(header.PayloadChecksum, frame.Slice(FrameHeader.Size));

        internal static DataPacket ReadIntact(
            Codec codec, ReadOnlySpan<byte> frame, FrameHeader header, VerifyMode verify, ReadOptions options)
        {
            if (verify == VerifyMode.Always && !options.Unchecked && header.PayloadChecksum == Checksum.None)
            {
                throw Faults.Mismatch(PacketErrorCode.ChecksumMissing, "a checksum", "none");
            }

            ReadOnlySpan<byte> payload = frame.Slice(FrameHeader.Size, (int)header.PayloadSize);
            DataPacket packet = ReadPayload(codec, payload, header.Format, options);
            return packet.CodecInstance.FrameChecksum != null ? packet : throw FramesAreOff();
        }

        internal static PacketException Cut(long offset, long found)
        {
            string detail = Invariant($"expected a whole frame at offset {offset}, found {found} bytes");
            return new PacketException(PacketErrorCode.Truncated, detail) { Offset = offset };
        }

        private static DataPacket ReadPayload(
            Codec codec, ReadOnlySpan<byte> payload, PacketFormat format, ReadOptions options)
        {
            switch (format)
            {
                // packetsmith:if json
                case PacketFormat.Json:
                    return PacketReading.FromJson(codec, payload, options);
                // packetsmith:end
                // packetsmith:if msgpack
                case PacketFormat.MsgPack:
                    return PacketReading.FromMsgPack(codec, payload, options);
                // packetsmith:end
                // packetsmith:if binary
                case PacketFormat.Packed:
                case PacketFormat.Aligned4:
                case PacketFormat.Aligned8:
                case PacketFormat.Tlv:
                    return PacketReading.FromBinary(codec, payload, Checksum.None, options, format);
                // packetsmith:end
                default:
                    throw Faults.FormatIsOff(format);
            }
        }

        private static PacketException FramesAreOff() => Faults.FormatIsOff("frames");
    }
}
