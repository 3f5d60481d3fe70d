// packetsmith:file msgpack_values
using System;
using System.Buffers.Binary;
using System.Globalization;
using System.Runtime.CompilerServices;

namespace Packets.Runtime
{
    /// <summary>Reads typed values from MessagePack.</summary>
    internal ref struct MsgPackReader
    {
        internal Bounds Bounds;

        private ReadOnlySpan<byte> input;
        private int position;
        private int depth;
        private int budget;

        internal MsgPackReader(ReadOnlySpan<byte> input, Bounds bounds, int depth)
        {
            Bounds = bounds;
            this.input = input;
            this.depth = depth;
            position = 0;
            budget = input.Length;
        }

        /// <summary>Throws if the input is broken, which outranks whatever else a reader tripped over first.</summary>
        internal static void CheckSyntax(ReadOnlySpan<byte> input, Bounds bounds, int depth)
        {
            var reader = new MsgPackReader(input, bounds, depth);
            reader.Skip();
            reader.ExpectEnd();
        }

        internal void ExpectEnd()
        {
            if (position < input.Length)
            {
                throw Faults.TrailingData(input.Length - position);
            }
        }

        // packetsmith:if msgpack
        /// <summary>Looks ahead for the type field of the next packet.</summary>
        internal Codec Identify(CodecSet candidates)
        {
            int start = position;
            for (int remaining = BeginPacket().Remaining; remaining > 0; remaining--)
            {
                bool isTypeField = false;
                if (PeekKind() == LooseKind.String)
                {
                    isTypeField = ReadText().SequenceEqual(new ReadOnlySpan<byte>(FieldTable.TypeKey));
                }
                else
                {
                    Skip();
                }

                if (isTypeField && PeekKind() != LooseKind.Null)
                {
                    Codec codec = PeekKind() == LooseKind.String
                        ? candidates.Find(ReadText())
                        : throw candidates.Unnamed();
                    position = start;
                    depth--;
                    return codec;
                }

                Skip();
            }

            throw candidates.Unnamed();
        }

        internal DataPacket ReadMember(CodecSet members) => Identify(members).ReadMsgPack(ref this);

        internal FieldCursor BeginPacket()
        {
            depth = Bounds.Enter(depth);
            return new FieldCursor { Remaining = ReadMapHeader("a packet") };
        }

        internal bool NextField(FieldTable fields, ref FieldCursor cursor)
        {
            cursor.Field = FieldTable.Unknown;
            while (cursor.Remaining-- > 0)
            {
                int field = cursor.Expected;
                if (field >= fields.Names.Length || !TryReadKey(fields.Names[field]))
                {
                    field = FindField(fields);
                }

                if (field >= 0)
                {
                    cursor.Field = field;
                    cursor.Expected = field + 1;
                    cursor.IsNull = TryReadNull();
                    return true;
                }
            }

            depth--;
            return false;
        }

        // packetsmith:end
        internal ItemCursor BeginList(int ownLimit = Bounds.Shared, int capacity = Bounds.None)
        {
            depth = Bounds.Enter(depth);
            int count = Bounds.AtMost(ReadListHeader(), Bounds.ListLimit(ownLimit, capacity), "elements");
            return ItemCursor.Counted(count, ref budget);
        }

        internal ItemCursor BeginMap(int ownLimit = Bounds.Shared, int capacity = Bounds.None)
        {
            depth = Bounds.Enter(depth);
            if (PeekKind() == LooseKind.List)
            {
                return ReadListHeader() == 0 ? default(ItemCursor) : throw Faults.WrongType("a map", "a list");
            }

            int count = Bounds.AtMost(ReadMapHeader("a map"), Bounds.MapLimit(ownLimit, capacity), "elements");
            return ItemCursor.Counted(count, ref budget);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        internal bool NextItem(ref ItemCursor cursor)
        {
            if (cursor.Index++ < cursor.Count)
            {
                return true;
            }

            depth--;
            return false;
        }

        internal LooseKind PeekKind() =>
            position < input.Length ? MsgPackTag.KindOf(input[position]) : throw Faults.CutShort();

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        internal bool TryReadNull() => TryReadTag(MsgPackTag.Nil);

        internal bool ReadBool()
        {
            int tag = ReadByte();
            return (tag | 1) == MsgPackTag.True ? tag == MsgPackTag.True : throw WrongType("a bool", tag);
        }

        internal long ReadInteger(long min, long max) => Bounds.InRange(ReadInt64(), min, max);

        internal long ReadInt64()
        {
            int tag = ReadByte();
            switch (tag)
            {
                case MsgPackTag.UInt8:
                    return ReadByte();
                case MsgPackTag.UInt16:
                    return Read16();
                case MsgPackTag.UInt32:
                    return Read32();
                case MsgPackTag.UInt64:
                    ulong wide = Read64();
                    return wide <= long.MaxValue ? (long)wide : throw Faults.OutOfRange("a smaller integer", wide);
                case MsgPackTag.Int8:
                    return (sbyte)ReadByte();
                case MsgPackTag.Int16:
                    return (short)Read16();
                case MsgPackTag.Int32:
                    return (int)Read32();
                case MsgPackTag.Int64:
                    return (long)Read64();
                case MsgPackTag.Float32:
                case MsgPackTag.Float64:
                    position--;
                    return Numbers.ToInteger(ReadDouble());
                default:
                    return (sbyte)tag >= MsgPackTag.SmallestFixInt ? (sbyte)tag : throw WrongType("a number", tag);
            }
        }

        internal ulong ReadUInt64() => TryReadUInt64(out ulong value) ? value : Numbers.ToUnsigned(ReadInt64());

        /// <summary>Reads the one form of integer that may not fit a long.</summary>
        internal bool TryReadUInt64(out ulong value)
        {
            bool found = TryReadTag(MsgPackTag.UInt64);
            value = found ? Read64() : 0;
            return found;
        }

        internal double ReadDouble() =>
            TryReadTag(MsgPackTag.Float64) ? Numbers.DoubleFromBits(Read64())
            : TryReadTag(MsgPackTag.Float32) ? Numbers.SingleFromBits(Read32())
            : TryReadUInt64(out ulong wide) ? Numbers.ToDouble(wide)
            : (double)ReadInt64();

        internal float ReadSingle() =>
            TryReadTag(MsgPackTag.Float32) ? Numbers.SingleFromBits(Read32()) : Numbers.ToSingle(ReadDouble());

        internal string ReadString(int ownLimit = Bounds.Shared, int capacity = Bounds.None) =>
            Bounds.DecodeString(ReadText(), ownLimit, capacity);

        /// <summary>Reads a key of an embedded map, where an integer stands for its digits.</summary>
        internal string ReadEmbeddedKey(int ownLimit = Bounds.Shared, int capacity = Bounds.None)
        {
            if (PeekKind() != LooseKind.Integer)
            {
                return ReadString(ownLimit, capacity);
            }

            string digits = TryReadUInt64(out ulong wide)
                ? wide.ToString(CultureInfo.InvariantCulture)
                : ReadInt64().ToString(CultureInfo.InvariantCulture);
            return Bounds.DecodeString(Utf8Text.Encode(digits), ownLimit, capacity);
        }

        internal byte[] ReadBytes(int ownLimit = Bounds.Shared, int capacity = Bounds.None) =>
            Bounds.CopyBytes(ReadBinary(), ownLimit, capacity);

        /// <summary>Reads a string's bytes, which the caller must check for being UTF-8.</summary>
        internal ReadOnlySpan<byte> ReadText()
        {
            int tag = ReadByte();
            if ((tag & 0xe0) == MsgPackTag.FixStr)
            {
                return Take(tag & 0x1f);
            }

            return Take(ReadLength(tag, MsgPackTag.Str8, "a string"));
        }
        // packetsmith:if msgpack
        // packetsmith:if datetime datetime_offset time

        internal TimeSpan ReadTime() => MomentText.ParseTime(ReadText());

        internal DateTimeOffset ReadDateTime(bool keepOffset = false)
        {
            if (PeekKind() != LooseKind.Other)
            {
                return MomentText.ParseDateTime(ReadText(), keepOffset);
            }

            ReadOnlySpan<byte> extension = ReadExtension();
            return MsgPackTimestamp.Parse((sbyte)extension[0], extension.Slice(1));
        }
        // packetsmith:end
        // packetsmith:end

        private static PacketException WrongType(string expected, int tag) =>
            Faults.WrongType(expected, LooseValues.Describe(MsgPackTag.KindOf(tag)));

        private void Skip()
        {
            switch (PeekKind())
            {
                case LooseKind.Null:
                case LooseKind.Bool:
                    position++;
                    break;
                case LooseKind.Integer:
                case LooseKind.Float:
                    ReadDouble();
                    break;
                case LooseKind.String:
                    Utf8Text.Check(ReadText());
                    break;
                case LooseKind.Bytes:
                    ReadBinary();
                    break;
                case LooseKind.List:
                    SkipValues(ReadListHeader());
                    break;
                case LooseKind.Map:
                    SkipValues(2L * ReadMapHeader("a map"));
                    break;
                default:
                    ReadExtension();
                    break;
            }
        }

        private void SkipValues(long count)
        {
            depth = Bounds.Enter(depth);
            for (long index = 0; index < count; index++)
            {
                Skip();
            }

            depth--;
        }

        // packetsmith:if msgpack
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private bool TryReadKey(byte[] name)
        {
            if (name.Length < 32
                && ByteRuns.StartsAt(input, position + 1, name)
                && input[position] == (MsgPackTag.FixStr | name.Length))
            {
                position += 1 + name.Length;
                return true;
            }

            return false;
        }

        /// <summary>Reads a key. Unless it is a field's, also deals with its value.</summary>
        private int FindField(FieldTable fields)
        {
            int field = fields.Find(ReadText());
            if (field == FieldTable.Unknown)
            {
                Skip();
            }
            else if (field == FieldTable.TypeField && !TryReadNull())
            {
                if (PeekKind() != LooseKind.String)
                {
                    throw fields.WrongPath(LooseValues.Describe(PeekKind()));
                }

                fields.CheckPath(ReadText());
            }

            return field;
        }

        // packetsmith:end
        private int ReadListHeader() => ReadCount(MsgPackTag.FixArray, MsgPackTag.Array16, "a list");

        private int ReadMapHeader(string expected) => ReadCount(MsgPackTag.FixMap, MsgPackTag.Map16, expected);

        private int ReadCount(int fixTag, int tag16, string expected)
        {
            int tag = ReadByte();
            long count = (tag & 0xf0) == fixTag ? tag & 0x0f
                : tag == tag16 ? Read16()
                : tag == tag16 + 1 ? (long)Read32()
                : throw WrongType(expected, tag);
            return count <= input.Length - position ? (int)count : throw Faults.CutShort();
        }

        private ReadOnlySpan<byte> ReadBinary() => Take(ReadLength(ReadByte(), MsgPackTag.Bin8, "bytes"));

        /// <summary>Reads an extension's type byte and its data.</summary>
        private ReadOnlySpan<byte> ReadExtension()
        {
            int tag = ReadByte();
            if (tag == MsgPackTag.Unused)
            {
                throw Faults.Malformed("a value", "the unused byte c1");
            }

            bool isFixed = tag >= MsgPackTag.FixExt1;
            long size = isFixed ? 1 << (tag - MsgPackTag.FixExt1) : ReadLength(tag, MsgPackTag.Ext8, "an extension");
            return Take(1 + size);
        }

        /// <summary>Reads a length in a family of three tags, for 1, 2 and 4 bytes.</summary>
        private long ReadLength(int tag, int firstTag, string expected) =>
            tag == firstTag ? ReadByte()
            : tag == firstTag + 1 ? Read16()
            : tag == firstTag + 2 ? (long)Read32()
            : throw WrongType(expected, tag);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private bool TryReadTag(int tag)
        {
            if (position < input.Length && input[position] == tag)
            {
                position++;
                return true;
            }

            return false;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private int ReadByte() => position < input.Length ? input[position++] : throw Faults.CutShort();

        private int Read16() => (ReadByte() << 8) | ReadByte();

        private uint Read32() => BinaryPrimitives.ReadUInt32BigEndian(Take(4));

        private ulong Read64() => BinaryPrimitives.ReadUInt64BigEndian(Take(8));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private ReadOnlySpan<byte> Take(long count)
        {
            if (count > input.Length - position)
            {
                throw Faults.CutShort();
            }

            position += (int)count;
            return input.Slice(position - (int)count, (int)count);
        }
    }
}
