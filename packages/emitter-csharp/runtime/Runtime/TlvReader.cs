// packetsmith:file tlv
using System;
using System.Buffers.Binary;
using System.Globalization;
using System.Runtime.CompilerServices;

namespace Packets.Runtime
{
    /// <summary>Reads typed values from the tlv layout. Scalars come as their bit patterns.</summary>
    internal ref struct TlvReader
    {
        internal Bounds Bounds;

        private const int BodyOffset = BinaryHeader.Size + 4;

        private ReadOnlySpan<byte> input;
        private int position;
        private int depth;
        private int budget;

        // Where the innermost content ends.
        private int end;

        // The next packet has no length of its own, being the root or a union's member.
        private bool isInsidePacket;

        /// <summary>Starts after the header, whose body length must be exact.</summary>
        internal TlvReader(ReadOnlySpan<byte> input, Bounds bounds)
        {
            if (input.Length < BodyOffset)
            {
                throw Faults.CutShort();
            }

            uint length = BinaryPrimitives.ReadUInt32LittleEndian(input.Slice(BinaryHeader.Size));
            if (length != input.Length - BodyOffset)
            {
                throw Faults.Malformed("a body of " + length + " bytes", input.Length - BodyOffset);
            }

            Bounds = bounds;
            this.input = input;
            position = BodyOffset;
            depth = 0;
            budget = input.Length;
            end = input.Length;
            isInsidePacket = true;
        }

        internal DataPacket ReadMember(CodecSet members)
        {
            int outerEnd = BeginContent();
            Codec codec = members.Find((int)Read32());
            isInsidePacket = true;
            DataPacket packet = codec.ReadTlv(ref this);
            end = outerEnd;
            return packet;
        }

        internal FieldCursor BeginPacket()
        {
            int outerEnd = isInsidePacket ? end : BeginContent();
            isInsidePacket = false;
            depth = Bounds.Enter(depth);
            return new FieldCursor { OuterEnd = outerEnd };
        }

        internal bool NextField(FieldTable fields, ref FieldCursor cursor)
        {
            cursor.Field = FieldTable.Unknown;
            while (position < end)
            {
                ulong tag = ReadStructure();
                int field = cursor.Expected;
                if (field >= fields.Tags.Length || fields.Tags[field] != tag)
                {
                    field = FindField(fields, tag);
                }

                if (field >= 0)
                {
                    cursor.Field = field;
                    cursor.Expected = field + 1;
                    return true;
                }
            }

            end = cursor.OuterEnd;
            depth--;
            return false;
        }

        internal ItemCursor BeginList(int ownLimit = Bounds.Shared, int capacity = Bounds.None) =>
            BeginCollection(Bounds.ListLimit(ownLimit, capacity));

        internal ItemCursor BeginMap(int ownLimit = Bounds.Shared, int capacity = Bounds.None) =>
            BeginCollection(Bounds.MapLimit(ownLimit, capacity));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        internal bool NextItem(ref ItemCursor cursor)
        {
            if (cursor.Index++ < cursor.Count)
            {
                return true;
            }

            EndContent(cursor.OuterEnd);
            depth--;
            return false;
        }

        internal bool ReadBool()
        {
            ulong bits = ReadVarint(PacketErrorCode.Malformed);
            return bits <= 1 ? bits == 1 : throw Faults.Malformed("0 or 1", bits);
        }

        internal byte Read8() => (byte)ReadAtMost(byte.MaxValue);

        internal ushort Read16() => (ushort)ReadAtMost(ushort.MaxValue);

        internal uint Read32() => (uint)ReadAtMost(uint.MaxValue);

        internal ulong Read64() => ReadVarint(PacketErrorCode.OutOfRange);

        internal string ReadString(int ownLimit = Bounds.Shared, int capacity = Bounds.None) =>
            Bounds.DecodeString(ReadContent(), ownLimit, capacity);

        internal byte[] ReadBytes(int ownLimit = Bounds.Shared, int capacity = Bounds.None) =>
            Bounds.CopyBytes(ReadContent(), ownLimit, capacity);
        // packetsmith:if datetime_offset

        internal DateTimeOffset ReadDateTimeOffset()
        {
            int outerEnd = BeginContent();
            DateTimeOffset value = Moments.ToDateTime((long)Read64(), (short)Read16());
            EndContent(outerEnd);
            return value;
        }
        // packetsmith:end
        // packetsmith:if any
        // packetsmith:if msgpack_values

        internal object ReadAny(bool embedded = false)
        {
            ReadOnlySpan<byte> content = ReadContent();
            var reader = new MsgPackReader(content, Bounds, depth);
            try
            {
                object value = MsgPackAny.Read(ref reader, embedded);
                reader.ExpectEnd();
                return value;
            }
            catch (PacketException error) when (error.Code != PacketErrorCode.Malformed)
            {
                MsgPackReader.CheckSyntax(content, Bounds, depth);
                throw;
            }
        }
        // packetsmith:end
        // packetsmith:end

        /// <summary>Finds a tag's field, or else skips its value.</summary>
        private int FindField(FieldTable fields, ulong tag)
        {
            ulong kind = tag & 7;
            if (kind > 1)
            {
                throw Faults.Malformed("kind 0 or 1", kind);
            }

            int field = fields.Find(tag >> 3);
            if (field >= 0)
            {
                return fields.Tags[field] == tag
                    ? field
                    : throw Faults.InField(fields.NameOf(field), Faults.WrongType("kind " + (1 - kind), kind));
            }

            if (PacketSchema.RejectsUnknownFields)
            {
                throw Faults.UnknownField("#" + (tag >> 3).ToString(CultureInfo.InvariantCulture));
            }

            if (kind == 0)
            {
                ReadStructure();
            }
            else
            {
                ReadContent();
            }

            return FieldTable.Unknown;
        }

        private ItemCursor BeginCollection(int limit)
        {
            int outerEnd = BeginContent();
            depth = Bounds.Enter(depth);
            ulong count = ReadStructure();
            if (count > (ulong)limit)
            {
                throw Faults.Limit(limit, "elements", count);
            }

            ItemCursor cursor = ItemCursor.Counted((int)count, ref budget);
            cursor.OuterEnd = outerEnd;
            return cursor;
        }

        /// <summary>Reads a length and keeps to it. Returns the end to go back to.</summary>
        private int BeginContent()
        {
            int outerEnd = end;
            int length = ReadLength();
            end = position + length;
            return outerEnd;
        }

        private void EndContent(int outerEnd) =>
            end = position == end ? outerEnd : throw Faults.TrailingData(end - position);

        private ReadOnlySpan<byte> ReadContent()
        {
            int length = ReadLength();
            position += length;
            return input.Slice(position - length, length);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private int ReadLength()
        {
            ulong length = ReadStructure();
            return length <= (ulong)(end - position) ? (int)length : throw Faults.CutShort();
        }

        /// <summary>Reads a tag, a length, a count or a skipped value, which mostly take one byte.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private ulong ReadStructure()
        {
            if (position < end)
            {
                byte first = input[position];
                if (first < 0x80)
                {
                    position++;
                    return first;
                }
            }

            return ReadVarint(PacketErrorCode.Malformed);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private ulong ReadAtMost(uint max)
        {
            ulong bits = Read64();
            return bits <= max ? bits : throw Faults.OutOfRange(0, max, bits);
        }

        private ulong ReadVarint(PacketErrorCode whenTooWide)
        {
            ulong value = 0;
            for (int at = position, shift = 0; at < end && shift < 70; shift += 7)
            {
                byte next = input[at++];
                value |= (ulong)(next & 0x7f) << shift;
                if (next < 0x80)
                {
                    position = at;
                    return shift < 63 || next <= 1
                        ? value
                        : throw Faults.Mismatch(whenTooWide, "at most 64 bits", "more");
                }
            }

            throw Faults.Malformed("a varint that ends within 10 bytes", "one that does not");
        }
    }
}
