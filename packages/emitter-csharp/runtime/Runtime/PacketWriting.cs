// packetsmith:if binary
using System;

// packetsmith:end
namespace Packets.Runtime
{
    /// <summary>Validates and writes whole packets.</summary>
    internal static class PacketWriting
    {
        // packetsmith:if json
        internal static string ToJson(DataPacket packet, WriteOptions options)
        {
            using (var output = OutputBuffer.Rent())
            {
                Write(output, packet, PacketFormat.Json, options);
                return Utf8Text.Decode(output.From(0));
            }
        }

        // packetsmith:end
        // packetsmith:if json msgpack
        internal static byte[] ToBytes(DataPacket packet, PacketFormat format, WriteOptions options)
        {
            using (var output = OutputBuffer.Rent())
            {
                Write(output, packet, format, options);
                return output.ToArray();
            }
        }

        // packetsmith:end
        // packetsmith:if binary
        internal static byte[] ToBinary(DataPacket packet, BinaryLayout layout, Checksum checksum, WriteOptions options)
        {
            using (var output = OutputBuffer.Rent())
            {
                Write(output, packet, (PacketFormat)layout, options);
                Checksums.Append(checksum, output, 0);
                return output.ToArray();
            }
        }

        /// <summary>Ends a binary layout with the given checksum, or else the packet's own.</summary>
        internal static void AppendChecksum(OutputBuffer output, DataPacket packet, PacketFormat format, Checksum? kind)
        {
            if (format <= PacketFormat.Tlv)
            {
                Checksums.Append(kind ?? packet.CodecInstance.BinaryChecksum, output, 0);
            }
            else if ((kind ?? Checksum.None) != Checksum.None)
            {
                throw new ArgumentException("JSON and MessagePack take a checksum only in a frame.", "checksum");
            }
        }

        // packetsmith:end
        internal static void Write(OutputBuffer output, DataPacket packet, PacketFormat format, WriteOptions options)
        {
            Codec codec = packet.CodecInstance.Require(format);
            if (!options.Unchecked)
            {
                Violations.ThrowFirst(packet, SchemaLimits.MaxDepth);
            }

            int start = output.Length;
            switch (format)
            {
                // packetsmith:if json
                case PacketFormat.Json:
                    codec.WriteJson(output, packet);
                    break;
                // packetsmith:end
                // packetsmith:if msgpack
                case PacketFormat.MsgPack:
                    codec.WriteMsgPack(output, packet);
                    break;
                // packetsmith:end
                // packetsmith:if tlv
                case PacketFormat.Tlv:
                    TlvWriter.WriteRoot(output, codec, packet);
                    break;
                // packetsmith:end
                // packetsmith:if static
                case PacketFormat.Packed:
                case PacketFormat.Aligned4:
                case PacketFormat.Aligned8:
                    BinaryHeader.Write(output, format, codec.Id);
                    codec.WriteStatic(output, format, packet);
                    break;
                // packetsmith:end
                default:
                    throw Faults.FormatIsOff(format);
            }

            Bounds.Writing.CheckPacketSize(output.Length - start);
        }
    }
}
