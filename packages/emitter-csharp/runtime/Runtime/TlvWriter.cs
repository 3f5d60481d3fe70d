// packetsmith:file tlv
using System;
using System.Buffers.Binary;

namespace Packets.Runtime
{
    /// <summary>Writes typed values in the tlv layout. Scalars go as their bit patterns.</summary>
    internal static class TlvWriter
    {
        private const int LongestVarint = 10;

        internal static void WriteRoot(OutputBuffer output, Codec codec, DataPacket packet)
        {
            BinaryHeader.Write(output, PacketFormat.Tlv, codec.Id);
            output.Reserve(4);
            int start = output.Length += 4;
            codec.WriteTlv(output, packet);
            BinaryPrimitives.WriteInt32LittleEndian(new Span<byte>(output.Bytes, start - 4, 4), output.Length - start);
        }

        /// <summary>Leaves one byte for a length, which is mostly enough. Returns where the content starts.</summary>
        internal static int BeginContent(OutputBuffer output)
        {
            output.WriteByte(0);
            return output.Length;
        }

        internal static void EndContent(OutputBuffer output, int start)
        {
            int size = output.Length - start;
            int growth = SizeOf(size) - 1;
            output.Reserve(growth);
            output.Move(start, start + growth, size);
            output.Length = Put(output.Bytes, start - 1, (ulong)size) + size;
        }

        internal static int BeginList(
            OutputBuffer output, int count, int ownLimit = Bounds.Shared, int capacity = Bounds.None)
        {
            output.EnterList(count, ownLimit, capacity);
            return BeginCounted(output, count);
        }

        internal static int BeginMap(
            OutputBuffer output, int count, int ownLimit = Bounds.Shared, int capacity = Bounds.None)
        {
            output.EnterMap(count, ownLimit, capacity);
            return BeginCounted(output, count);
        }

        internal static void EndCollection(OutputBuffer output, int start)
        {
            EndContent(output, start);
            output.Leave();
        }

        /// <summary>Whether a list or map is written at all. One that is left out still counts as a level.</summary>
        internal static bool HasElements(OutputBuffer output, int count)
        {
            output.Enter();
            output.Leave();
            return count > 0;
        }

        internal static void WriteVarint(OutputBuffer output, ulong bits) =>
            output.Length = Put(output.Reserve(LongestVarint), output.Length, bits);

        internal static void WriteString(
            OutputBuffer output, string value, int ownLimit = Bounds.Shared, int capacity = Bounds.None)
        {
            // The guess at the length's size is right for all ASCII, and for most other text.
            int gap = SizeOf(value?.Length ?? 0);
            int size = output.Stage(value, gap, ownLimit, capacity);
            output.Move(output.Length + gap, output.Length + SizeOf(size), size);
            output.Length = Put(output.Bytes, output.Length, (ulong)size) + size;
        }

        internal static void WriteBytes(
            OutputBuffer output, byte[] value, int ownLimit = Bounds.Shared, int capacity = Bounds.None)
        {
            WriteVarint(output, (ulong)OutputBuffer.Measure(value, ownLimit, capacity));
            output.Write(value);
        }
        // packetsmith:if datetime_offset

        internal static void WriteDateTimeOffset(OutputBuffer output, DateTimeOffset value)
        {
            int start = BeginContent(output);
            WriteVarint(output, (ulong)Moments.Microseconds(value));
            WriteVarint(output, (ushort)Moments.OffsetMinutes(value));
            EndContent(output, start);
        }
        // packetsmith:end
        // packetsmith:if packet

        internal static void WritePacket(OutputBuffer output, Codec codec, DataPacket packet)
        {
            int start = BeginContent(output);
            codec.WriteTlv(output, packet);
            EndContent(output, start);
        }
        // packetsmith:end
        // packetsmith:if union

        internal static void WriteMember(OutputBuffer output, object value)
        {
            DataPacket packet = CodecSet.Member(value);
            int start = BeginContent(output);
            WriteVarint(output, (uint)packet.CodecInstance.Id);
            packet.CodecInstance.WriteTlv(output, packet);
            EndContent(output, start);
        }
        // packetsmith:end
        // packetsmith:if any
        // packetsmith:if msgpack_values

        internal static void WriteAny(OutputBuffer output, object value, bool embedded = false)
        {
            int start = BeginContent(output);
            MsgPackAny.Write(output, value, embedded);
            EndContent(output, start);
        }
        // packetsmith:end
        // packetsmith:end

        private static int BeginCounted(OutputBuffer output, int count)
        {
            int start = BeginContent(output);
            WriteVarint(output, (ulong)count);
            return start;
        }

        private static int SizeOf(int value) =>
            value < 1 << 7 ? 1 : value < 1 << 14 ? 2 : value < 1 << 21 ? 3 : value < 1 << 28 ? 4 : 5;

        /// <summary>Stores a varint, and returns where it ends.</summary>
        private static int Put(byte[] bytes, int at, ulong bits)
        {
            for (; bits >= 0x80; bits >>= 7)
            {
                bytes[at++] = (byte)(bits | 0x80);
            }

            bytes[at] = (byte)bits;
            return at + 1;
        }
    }
}
