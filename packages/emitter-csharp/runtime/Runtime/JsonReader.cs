// packetsmith:file json
using System;
using System.Runtime.CompilerServices;

namespace Packets.Runtime
{
    /// <summary>Reads typed values from JSON in UTF-8.</summary>
    internal ref struct JsonReader
    {
        internal Bounds Bounds;

        private const int End = -1;

        private static readonly byte[] ByteOrderMark = { 0xef, 0xbb, 0xbf };

        private ReadOnlySpan<byte> input;
        private int position;
        private int depth;

        // Holds the last string that had escapes.
        private byte[] unescaped;

        internal JsonReader(ReadOnlySpan<byte> input, Bounds bounds)
        {
            Bounds = bounds;
            this.input = input;
            position = ByteRuns.StartsAt(input, 0, ByteOrderMark) ? ByteOrderMark.Length : 0;
            depth = 0;
            unescaped = null;
        }

        /// <summary>Throws if the input is broken, which outranks whatever else a reader tripped over first.</summary>
        internal static void CheckSyntax(ReadOnlySpan<byte> input, Bounds bounds)
        {
            var reader = new JsonReader(input, bounds);
            reader.Skip();
            reader.ExpectEnd();
        }

        internal void ExpectEnd()
        {
            if (Peek() != End)
            {
                throw Unexpected("the end");
            }
        }

        /// <summary>Looks ahead for the type field of the next packet.</summary>
        internal Codec Identify(CodecSet candidates)
        {
            int start = position;
            BeginPacket();
            for (bool hasStarted = false; Continues('}', hasStarted); hasStarted = true)
            {
                bool isTypeField = ReadKey().SequenceEqual(new ReadOnlySpan<byte>(FieldTable.TypeKey));
                if (isTypeField && PeekKind() != LooseKind.Null)
                {
                    Codec codec = Peek() == '"' ? candidates.Find(ReadText()) : throw candidates.Unnamed();
                    position = start;
                    depth--;
                    return codec;
                }

                Skip();
            }

            throw candidates.Unnamed();
        }

        internal DataPacket ReadMember(CodecSet members) => Identify(members).ReadJson(ref this);

        internal FieldCursor BeginPacket()
        {
            Open('{', "a packet");
            return default(FieldCursor);
        }

        internal bool NextField(FieldTable fields, ref FieldCursor cursor)
        {
            cursor.Field = FieldTable.Unknown;
            while (Continues('}', cursor.HasStarted))
            {
                cursor.HasStarted = true;
                int field = cursor.Expected;
                if (field >= fields.JsonKeys.Length || !TryRead(fields.JsonKeys[field]))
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

            return false;
        }

        internal ItemCursor BeginList(int ownLimit = Bounds.Shared, int capacity = Bounds.None)
        {
            Open('[', "a list");
            return new ItemCursor { Count = Bounds.ListLimit(ownLimit, capacity), Closer = ']' };
        }

        internal ItemCursor BeginMap(int ownLimit = Bounds.Shared, int capacity = Bounds.None)
        {
            if (Peek() == '[')
            {
                ItemCursor list = BeginList();
                return Peek() == ']' ? list : throw Faults.WrongType("a map", "a list");
            }

            Open('{', "a map");
            return new ItemCursor { Count = Bounds.MapLimit(ownLimit, capacity), Closer = '}' };
        }

        internal bool NextItem(ref ItemCursor cursor)
        {
            bool continues = Continues(cursor.Closer, cursor.Index > 0);
            return !continues || cursor.Index++ < cursor.Count
                ? continues
                : throw Faults.Limit(cursor.Count, "elements", "more");
        }

        internal void EndKey()
        {
            if (Peek() != ':')
            {
                throw Unexpected("a colon");
            }

            position++;
        }

        /// <summary>Goes by the first byte alone, and calls every number a float.</summary>
        internal LooseKind PeekKind()
        {
            switch (Peek())
            {
                case 'n':
                    return LooseKind.Null;
                case 't':
                case 'f':
                    return LooseKind.Bool;
                case '"':
                    return LooseKind.String;
                case '[':
                    return LooseKind.List;
                case '{':
                    return LooseKind.Map;
                default:
                    return LooseKind.Float;
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        internal bool TryReadNull() => Peek() == 'n' && TryRead(JsonWriter.Null);

        internal bool ReadBool()
        {
            bool value = Peek() == 't';
            return TryRead(value ? JsonWriter.True : JsonWriter.False) ? value : throw WrongType("a bool");
        }

        internal long ReadInteger(long min, long max) => Bounds.InRange(ReadInt64(), min, max);

        internal long ReadInt64()
        {
            JsonNumber number = ReadNumber();
            return number.TryToInt64(out long value) ? value
                : number.IsInteger ? throw Faults.OutOfRange("a smaller integer", "more digits")
                : Numbers.ToInteger(number.ToDouble(input));
        }

        /// <summary>Reads an int64, which is a decimal string or else a number that a double holds exactly.</summary>
        internal long ReadQuotedInt64() =>
            Peek() == '"' ? JsonNumber.ParseInt64(ReadText()) : Numbers.ToInteger(ReadNumber().ToDouble(input));

        internal ulong ReadQuotedUInt64() =>
            Peek() == '"' ? JsonNumber.ParseUInt64(ReadText()) : Numbers.ToUnsigned(ReadQuotedInt64());

        internal long ReadInt64Key() => JsonNumber.ParseInt64(ReadText());

        internal ulong ReadUInt64Key() => JsonNumber.ParseUInt64(ReadText());

        internal double ReadDouble() =>
            Peek() == '"' ? JsonNumber.ParseNonFinite(ReadText()) : ReadNumber().ToDouble(input);

        internal float ReadSingle() => Numbers.ToSingle(ReadDouble());

        internal string ReadString(int ownLimit = Bounds.Shared, int capacity = Bounds.None) =>
            Bounds.DecodeString(ReadText(), ownLimit, capacity);
        // packetsmith:if any

        internal object ReadBoxedNumber()
        {
            JsonNumber number = ReadNumber();
            return number.TryToInt64(out long value) ? value : LooseValues.Box(number.ToDouble(input));
        }
        // packetsmith:end
        // packetsmith:if bytes

        internal byte[] ReadBytes(int ownLimit = Bounds.Shared, int capacity = Bounds.None) =>
            Base64Text.Decode(ReadText(), Bounds, ownLimit, capacity);
        // packetsmith:end
        // packetsmith:if datetime datetime_offset time

        internal TimeSpan ReadTime() => MomentText.ParseTime(ReadText());

        internal DateTimeOffset ReadDateTime(bool keepOffset = false) =>
            MomentText.ParseDateTime(ReadText(), keepOffset);
        // packetsmith:end

        /// <summary>Reads a string's bytes, which last until the next string and may not be UTF-8.</summary>
        internal ReadOnlySpan<byte> ReadText()
        {
            if (Peek() != '"')
            {
                throw WrongType("a string");
            }

            ReadOnlySpan<byte> json = input;
            int start = position + 1;
            bool hasEscapes = false;
            for (position = start; position < json.Length; position += 2)
            {
                position = JsonStrings.EndOfPlainRun(json, position);
                if (position == json.Length || json[position] < ' ')
                {
                    break;
                }

                if (json[position] == '"')
                {
                    ReadOnlySpan<byte> text = json.Slice(start, position++ - start);
                    return hasEscapes ? Unescape(text) : text;
                }

                hasEscapes = true;
            }

            throw Unexpected("the rest of a string");
        }

        private ReadOnlySpan<byte> Unescape(ReadOnlySpan<byte> text)
        {
            if (unescaped == null || unescaped.Length < text.Length)
            {
                unescaped = new byte[text.Length];
            }

            return new ReadOnlySpan<byte>(unescaped, 0, JsonStrings.Unescape(text, unescaped));
        }

        private JsonNumber ReadNumber()
        {
            int first = Peek();
            if (first != '-' && (uint)(first - '0') > 9)
            {
                throw WrongType("a number");
            }

            JsonNumber number = default(JsonNumber);
            position = number.Scan(input, position);
            return number;
        }

        private ReadOnlySpan<byte> ReadKey()
        {
            if (Peek() != '"')
            {
                throw Unexpected("a key");
            }

            ReadOnlySpan<byte> key = ReadText();
            EndKey();
            return key;
        }

        /// <summary>Reads a key. Unless it is a field's, also deals with its value.</summary>
        private int FindField(FieldTable fields)
        {
            int field = fields.Find(ReadKey());
            if (field == FieldTable.Unknown)
            {
                Skip();
            }
            else if (field == FieldTable.TypeField && !TryReadNull())
            {
                if (Peek() != '"')
                {
                    throw fields.WrongPath(DescribeNext());
                }

                fields.CheckPath(ReadText());
            }

            return field;
        }

        private void Skip()
        {
            LooseKind kind = PeekKind();
            if (kind == LooseKind.List || kind == LooseKind.Map)
            {
                depth = Bounds.Enter(depth);
                position++;
                char closer = kind == LooseKind.Map ? '}' : ']';
                for (bool hasStarted = false; Continues(closer, hasStarted); hasStarted = true)
                {
                    if (kind == LooseKind.Map)
                    {
                        Utf8Text.Check(ReadKey());
                    }

                    Skip();
                }
            }
            else if (kind == LooseKind.String)
            {
                Utf8Text.Check(ReadText());
            }
            else if (Peek() == '-' || (uint)(Peek() - '0') <= 9)
            {
                ReadNumber();
            }
            else if (!TryRead(JsonWriter.Null) && !TryRead(JsonWriter.True) && !TryRead(JsonWriter.False))
            {
                throw Unexpected("a value");
            }
        }

        private void Open(char opener, string expected)
        {
            if (Peek() != opener)
            {
                throw WrongType(expected);
            }

            depth = Bounds.Enter(depth);
            position++;
        }

        /// <summary>Moves to the next element or entry, or else past the closer.</summary>
        private bool Continues(char closer, bool hasStarted)
        {
            int next = Peek();
            if (next == closer)
            {
                position++;
                depth--;
                return false;
            }

            if (hasStarted)
            {
                position += next == ',' ? 1 : throw Unexpected("a comma or a closing bracket");
            }

            return true;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private bool TryRead(byte[] token)
        {
            bool found = ByteRuns.StartsAt(input, position, token);
            position += found ? token.Length : 0;
            return found;
        }

        /// <summary>Moves past white space, and returns the next byte.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private int Peek()
        {
            int next = position < input.Length ? input[position] : End;
            return next > ' ' ? next : PeekPastSpace();
        }

        private int PeekPastSpace()
        {
            for (; position < input.Length; position++)
            {
                byte next = input[position];
                if (next != ' ' && next != '\n' && next != '\r' && next != '\t')
                {
                    return next;
                }
            }

            return End;
        }

        private string DescribeNext() => PeekKind() == LooseKind.Float ? "a number" : LooseValues.Describe(PeekKind());

        private PacketException WrongType(string expected) => Faults.WrongType(expected, DescribeNext());

        private PacketException Unexpected(string expected) => JsonStrings.Unexpected(expected, input, position);
    }
}
