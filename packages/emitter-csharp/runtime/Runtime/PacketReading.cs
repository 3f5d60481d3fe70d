using System;
// packetsmith:if binary
using System.Buffers.Binary;
// packetsmith:end

namespace Packets.Runtime
{
    /// <summary>Reads and validates whole packets. Where the codec is null, the input says which it is.</summary>
    internal static class PacketReading
    {
        // packetsmith:if json
        internal static DataPacket FromJson(Codec codec, string json, ReadOptions options)
        {
            if (json == null)
            {
                throw new ArgumentNullException(nameof(json));
            }

            new Bounds(options).CheckPacketSize(json.Length);
            using (var utf8 = OutputBuffer.Rent())
            {
                try
                {
                    utf8.Length = utf8.Stage(json, 0, Bounds.None, Bounds.None);
                }
                catch (PacketException error) when (error.Code == PacketErrorCode.WrongType)
                {
                    throw new PacketException(PacketErrorCode.Malformed, error.Detail);
                }

                return FromJson(codec, utf8.From(0), options);
            }
        }

        internal static DataPacket FromJson(Codec codec, ReadOnlySpan<byte> json, ReadOptions options)
        {
            var bounds = new Bounds(options);
            codec?.Require(PacketFormat.Json);
            bounds.CheckPacketSize(json.Length);
            var reader = new JsonReader(json, bounds);
            DataPacket packet;
            try
            {
                codec = codec ?? reader.Identify(PacketSchema.Codecs).Require(PacketFormat.Json);
                packet = codec.ReadJson(ref reader);
                reader.ExpectEnd();
            }
            catch (PacketException error) when (error.Code != PacketErrorCode.Malformed)
            {
                JsonReader.CheckSyntax(json, bounds);
                throw;
            }

            return Validated(packet, bounds);
        }

        // packetsmith:end
        // packetsmith:if msgpack
        internal static DataPacket FromMsgPack(Codec codec, ReadOnlySpan<byte> data, ReadOptions options)
        {
            var bounds = new Bounds(options);
            codec?.Require(PacketFormat.MsgPack);
            bounds.CheckPacketSize(data.Length);
            var reader = new MsgPackReader(data, bounds, 0);
            DataPacket packet;
            try
            {
                codec = codec ?? reader.Identify(PacketSchema.Codecs).Require(PacketFormat.MsgPack);
                packet = codec.ReadMsgPack(ref reader);
                reader.ExpectEnd();
            }
            catch (PacketException error) when (error.Code != PacketErrorCode.Malformed)
            {
                MsgPackReader.CheckSyntax(data, bounds, 0);
                throw;
            }

            return Validated(packet, bounds);
        }

        // packetsmith:end
        // packetsmith:if binary
        /// <summary>Reads the layout that the header names, which in a frame must be the expected one.</summary>
        internal static DataPacket FromBinary(
            Codec codec, ReadOnlySpan<byte> data, Checksum checksum, ReadOptions options, PacketFormat? expected = null)
        {
            var bounds = new Bounds(options);
            int size = data.Length - Checksums.SizeOf(checksum);
            if (size < BinaryHeader.Size)
            {
                throw Faults.CutShort();
            }

            bounds.CheckPacketSize(size);
            if (bounds.Validating)
            {
                Checksums.Verify(checksum, data);
            }

            PacketFormat layout = BinaryHeader.ReadLayout(data, expected);
            if (!(codec == null ? PacketSchema.Codecs.Has(layout) : codec.Has(layout)))
            {
                throw Faults.FormatIsOff(layout);
            }

            int id = BinaryPrimitives.ReadInt32LittleEndian(data.Slice(BinaryHeader.IdOffset));
            codec = codec ?? PacketSchema.Codecs.Find(id).Require(layout);
            if (id != codec.Id)
            {
                throw Faults.WrongPacket(codec.Path, id);
            }

            return Validated(ReadBody(codec, data.Slice(0, size), layout, bounds), bounds);
        }

        private static DataPacket ReadBody(Codec codec, ReadOnlySpan<byte> data, PacketFormat layout, Bounds bounds)
        {
            switch (layout)
            {
                // packetsmith:if tlv
                case PacketFormat.Tlv:
                    var tlv = new TlvReader(data, bounds);
                    return codec.ReadTlv(ref tlv);
                // packetsmith:end
                // packetsmith:if static
                case PacketFormat.Packed:
                case PacketFormat.Aligned4:
                case PacketFormat.Aligned8:
                    var slots = new StaticReader(data, bounds);
                    return codec.ReadStatic(ref slots, layout);
                // packetsmith:end
                default:
                    throw Faults.FormatIsOff(layout);
            }
        }

        // packetsmith:end
        private static DataPacket Validated(DataPacket packet, Bounds bounds)
        {
            if (bounds.Validating)
            {
                Violations.ThrowFirst(packet, bounds.Limits.MaxDepth);
            }

            return packet;
        }
    }
}
