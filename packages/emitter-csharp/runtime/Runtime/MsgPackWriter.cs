// packetsmith:file msgpack_values
using System;
using System.Buffers.Binary;
using System.Runtime.CompilerServices;

namespace Packets.Runtime
{
    /// <summary>Writes typed values as MessagePack, each in its shortest form.</summary>
    internal static class MsgPackWriter
    {
        internal static void BeginList(
            OutputBuffer output, int count, int ownLimit = Bounds.Shared, int capacity = Bounds.None)
        {
            output.EnterList(count, ownLimit, capacity);
            WriteCount(output, MsgPackTag.FixArray, MsgPackTag.Array16, count);
        }

        internal static void BeginMap(
            OutputBuffer output, int count, int ownLimit = Bounds.Shared, int capacity = Bounds.None)
        {
            output.EnterMap(count, ownLimit, capacity);
            WriteMapHeader(output, count);
        }

        internal static void WriteMapHeader(OutputBuffer output, int count) =>
            WriteCount(output, MsgPackTag.FixMap, MsgPackTag.Map16, count);

        internal static void WriteBool(OutputBuffer output, bool value) =>
            output.WriteByte(value ? MsgPackTag.True : MsgPackTag.False);

        internal static void WriteInteger(OutputBuffer output, long value)
        {
            if (value >= MsgPackTag.SmallestFixInt && value <= sbyte.MaxValue)
            {
                output.WriteByte((byte)value);
            }
            else if (value < int.MinValue || value > uint.MaxValue)
            {
                Write64(output, value < 0 ? MsgPackTag.Int64 : MsgPackTag.UInt64, (ulong)value);
            }
            else if (value > 0)
            {
                WriteShortest(output, MsgPackTag.UInt8, (uint)value);
            }
            else if (value >= sbyte.MinValue)
            {
                Write8(output, MsgPackTag.Int8, (uint)value);
            }
            else if (value >= short.MinValue)
            {
                Write16(output, MsgPackTag.Int16, (uint)value);
            }
            else
            {
                Write32(output, MsgPackTag.Int32, (uint)value);
            }
        }

        internal static void WriteUInt64(OutputBuffer output, ulong value)
        {
            if (value > long.MaxValue)
            {
                Write64(output, MsgPackTag.UInt64, value);
            }
            else
            {
                WriteInteger(output, (long)value);
            }
        }

        internal static void WriteSingle(OutputBuffer output, float value) =>
            Write32(output, MsgPackTag.Float32, Numbers.Bits(value));

        internal static void WriteDouble(OutputBuffer output, double value) =>
            Write64(output, MsgPackTag.Float64, Numbers.Bits(value));

        internal static void WriteString(
            OutputBuffer output, string value, int ownLimit = Bounds.Shared, int capacity = Bounds.None)
        {
            // The guess at the header is right for all ASCII, and for most other text.
            int gap = StringHeaderSize(value?.Length ?? 0);
            FinishString(output, gap, output.Stage(value, gap, ownLimit, capacity));
        }

        internal static void WriteBytes(
            OutputBuffer output, byte[] value, int ownLimit = Bounds.Shared, int capacity = Bounds.None)
        {
            WriteShortest(output, MsgPackTag.Bin8, (uint)OutputBuffer.Measure(value, ownLimit, capacity));
            output.Write(value);
        }
        // packetsmith:if msgpack

        internal static void WriteName(OutputBuffer output, string name) => WriteString(output, name, Bounds.None);
        // packetsmith:if union

        internal static void WriteMember(OutputBuffer output, object value)
        {
            DataPacket packet = CodecSet.Member(value);
            packet.CodecInstance.WriteMsgPack(output, packet);
        }
        // packetsmith:end
        // packetsmith:if datetime datetime_offset time

        internal static void WriteDateTime(OutputBuffer output, DateTimeOffset value, bool keepOffset = false)
        {
            int start = output.Length + 1;
            int end = MomentText.Print(output.Reserve(2 + MomentText.LongestSize), start, value, keepOffset);
            FinishString(output, 1, end - start);
        }

        internal static void WriteTime(OutputBuffer output, TimeSpan value)
        {
            int start = output.Length + 1;
            FinishString(output, 1, MomentText.Print(output.Reserve(MomentText.LongestSize), start, value) - start);
        }
        // packetsmith:end
        // packetsmith:end

        private static int StringHeaderSize(int size) =>
            size < 32 ? 1 : size <= byte.MaxValue ? 2 : size <= ushort.MaxValue ? 3 : 5;

        /// <summary>Puts the header before text that lies a gap past the end.</summary>
        private static void FinishString(OutputBuffer output, int gap, int size)
        {
            output.Move(output.Length + gap, output.Length + StringHeaderSize(size), size);
            if (size < 32)
            {
                output.WriteByte((byte)(MsgPackTag.FixStr | size));
            }
            else
            {
                WriteShortest(output, MsgPackTag.Str8, (uint)size);
            }

            output.Length += size;
        }

        private static void WriteCount(OutputBuffer output, int fixTag, int tag16, int count)
        {
            if (count < 16)
            {
                output.WriteByte((byte)(fixTag | count));
            }
            else if (count <= ushort.MaxValue)
            {
                Write16(output, tag16, (uint)count);
            }
            else
            {
                Write32(output, tag16 + 1, (uint)count);
            }
        }

        /// <summary>Picks from a family of three tags, for 1, 2 and 4 bytes.</summary>
        private static void WriteShortest(OutputBuffer output, int firstTag, uint value)
        {
            if (value <= byte.MaxValue)
            {
                Write8(output, firstTag, value);
            }
            else if (value <= ushort.MaxValue)
            {
                Write16(output, firstTag + 1, value);
            }
            else
            {
                Write32(output, firstTag + 2, value);
            }
        }

        private static void Write8(OutputBuffer output, int tag, uint value)
        {
            int at = Begin(output, tag, 1);
            output.Bytes[at] = (byte)value;
        }

        private static void Write16(OutputBuffer output, int tag, uint value)
        {
            int at = Begin(output, tag, 2);
            output.Bytes[at] = (byte)(value >> 8);
            output.Bytes[at + 1] = (byte)value;
        }

        private static void Write32(OutputBuffer output, int tag, uint value)
        {
            int at = Begin(output, tag, 4);
            BinaryPrimitives.WriteUInt32BigEndian(new Span<byte>(output.Bytes, at, 4), value);
        }

        private static void Write64(OutputBuffer output, int tag, ulong value)
        {
            int at = Begin(output, tag, 8);
            BinaryPrimitives.WriteUInt64BigEndian(new Span<byte>(output.Bytes, at, 8), value);
        }

        /// <summary>Writes a tag and claims the bytes after it. Returns where they are.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static int Begin(OutputBuffer output, int tag, int size)
        {
            int at = output.Length;
            output.Reserve(1 + size)[at] = (byte)tag;
            output.Length = at + 1 + size;
            return at + 1;
        }
    }
}
