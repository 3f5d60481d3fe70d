using System;
using System.Buffers;
using System.Collections.Generic;
using Packets.Runtime;

namespace Packets
{
    /// <summary>Any packet of the schema. Every failure of its calls is a <see cref="PacketException"/>.</summary>
    public abstract class DataPacket
    {
        internal DataPacket()
        {
        }

        /// <summary>The packet's path.</summary>
        public string Type => CodecInstance.Path;

        internal abstract Codec CodecInstance { get; }

        // packetsmith:if json
        /// <summary>Reads whichever packet the JSON names.</summary>
        public static DataPacket DecodeJson(string json, ReadOptions options = default) =>
            PacketReading.FromJson(null, json, options);

        /// <summary>Reads whichever packet the UTF-8 JSON names.</summary>
        public static DataPacket DecodeJson(ReadOnlySpan<byte> json, ReadOptions options = default) =>
            PacketReading.FromJson(null, json, options);

        // packetsmith:end
        // packetsmith:if msgpack
        /// <summary>Reads whichever packet the MessagePack names.</summary>
        public static DataPacket DecodeMsgPack(ReadOnlySpan<byte> data, ReadOptions options = default) =>
            PacketReading.FromMsgPack(null, data, options);

        // packetsmith:end
        // packetsmith:if binary
        /// <summary>Reads whichever packet and layout the binary header names.</summary>
        public static DataPacket DecodeBinary(
            ReadOnlySpan<byte> data, Checksum checksum = Checksum.None, ReadOptions options = default) =>
            PacketReading.FromBinary(null, data, checksum, options);

        // packetsmith:end
        // packetsmith:if frames
        /// <summary>Reads whichever packet is in one frame.</summary>
        public static DataPacket DecodeFrame(
            ReadOnlySpan<byte> frame, VerifyMode verify = VerifyMode.Auto, ReadOptions options = default) =>
            Framing.Read(null, frame, verify, options);

        // packetsmith:end
        /// <summary>Calls the visitor's method for this packet's class, so that no class can be forgotten.</summary>
        public abstract TResult AcceptVisitor<TResult>(IDataPacketVisitor<TResult> visitor);

        /// <summary>Returns every missing field and broken rule, in order. Empty if the packet is valid.</summary>
        public IReadOnlyList<PacketException> Validate() => Violations.FindAll(this);

        /// <summary>Appends the packet to a buffer. On failure the buffer is untouched.</summary>
        public void WriteTo(
            IBufferWriter<byte> destination,
            PacketFormat format,
            // packetsmith:if binary
            Checksum? checksum = null,
            // packetsmith:end
            WriteOptions options = default)
        {
            using (var output = OutputBuffer.Rent())
            {
                PacketWriting.Write(output, this, format, options);
                // packetsmith:if binary
                PacketWriting.AppendChecksum(output, this, format, checksum);
                // packetsmith:end
                output.CopyTo(destination);
            }
        }

        /// <summary>Writes the packet to a span. If it does not fit, returns false and writes nothing.</summary>
        public bool TryWriteTo(
            Span<byte> destination,
            out int bytesWritten,
            PacketFormat format,
            // packetsmith:if binary
            Checksum? checksum = null,
            // packetsmith:end
            WriteOptions options = default)
        {
            using (var output = OutputBuffer.Rent())
            {
                PacketWriting.Write(output, this, format, options);
                // packetsmith:if binary
                PacketWriting.AppendChecksum(output, this, format, checksum);
                // packetsmith:end
                return output.TryCopyTo(destination, out bytesWritten);
            }
        }
        // packetsmith:if frames

        /// <summary>Appends the packet in a frame to a buffer. On failure the buffer is untouched.</summary>
        public void WriteFrameTo(
            IBufferWriter<byte> destination,
            PacketFormat format,
            Checksum? checksum = null,
            WriteOptions options = default)
        {
            using (var output = OutputBuffer.Rent())
            {
                Framing.Write(output, this, format, checksum, options);
                output.CopyTo(destination);
            }
        }

        /// <summary>Writes a frame to a span. If it does not fit, returns false and writes nothing.</summary>
        public bool TryWriteFrameTo(
            Span<byte> destination,
            out int bytesWritten,
            PacketFormat format,
            Checksum? checksum = null,
            WriteOptions options = default)
        {
            using (var output = OutputBuffer.Rent())
            {
                Framing.Write(output, this, format, checksum, options);
                return output.TryCopyTo(destination, out bytesWritten);
            }
        }
        // packetsmith:end
    }
}
