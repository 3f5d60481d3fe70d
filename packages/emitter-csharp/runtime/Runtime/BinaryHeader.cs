// packetsmith:file binary
using System;
using System.Buffers.Binary;

namespace Packets.Runtime
{
    /// <summary>What starts every binary layout: a version, the layout, and the packet's id.</summary>
    internal static class BinaryHeader
    {
        internal const int Size = 6;
        internal const int IdOffset = 2;

        private const byte Version = 3;

        internal static void Write(OutputBuffer output, PacketFormat layout, int id)
        {
            byte[] bytes = output.Reserve(Size);
            int at = output.Length;
            bytes[at] = Version;
            bytes[at + 1] = (byte)layout;
            BinaryPrimitives.WriteInt32LittleEndian(new Span<byte>(bytes, at + IdOffset, 4), id);
            output.Length = at + Size;
        }

        internal static PacketFormat ReadLayout(ReadOnlySpan<byte> data, PacketFormat? expected)
        {
            if (data[0] != Version)
            {
                throw Faults.Malformed("version 3", data[0]);
            }

            var layout = (PacketFormat)data[1];
            if (layout < PacketFormat.Packed || layout > PacketFormat.Tlv || layout != (expected ?? layout))
            {
                throw Faults.Mismatch(PacketErrorCode.WrongFormat, expected?.ToString() ?? "a binary layout", layout);
            }

            return layout;
        }
    }
}
