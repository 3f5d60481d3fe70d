// packetsmith:file json
using System;
using static System.FormattableString;

namespace Packets.Runtime
{
    /// <summary>The escapes inside JSON strings.</summary>
    internal static class JsonStrings
    {
        private const string HexDigits = "0123456789abcdef";

        /// <summary>Where the next quote, backslash or control byte is, or else the end.</summary>
        internal static int EndOfPlainRun(ReadOnlySpan<byte> text, int at)
        {
            while (at < text.Length && !Utf8Text.NeedsEscape(text[at]))
            {
                at++;
            }

            return at;
        }

        /// <summary>Escapes the text that ends a buffer, in place.</summary>
        internal static void Escape(OutputBuffer output, int start)
        {
            int end = output.Length;
            int first = start + EndOfPlainRun(output.From(start), 0);
            if (first == end)
            {
                return;
            }

            long growth = 0;
            for (int at = first; at < end; at++)
            {
                byte unit = output.Bytes[at];
                growth += !Utf8Text.NeedsEscape(unit) ? 0 : Utf8Text.EscapeLetter(unit) == 'u' ? 5 : 1;
            }

            byte[] bytes = output.Reserve(growth);
            int to = output.Length += (int)growth;
            for (int at = end - 1; at >= first; at--)
            {
                byte unit = bytes[at];
                if (!Utf8Text.NeedsEscape(unit))
                {
                    bytes[--to] = unit;
                    continue;
                }

                char letter = Utf8Text.EscapeLetter(unit);
                for (int shift = 0; letter == 'u' && shift < 16; shift += 4)
                {
                    bytes[--to] = (byte)HexDigits[(unit >> shift) & 0xf];
                }

                bytes[--to] = (byte)letter;
                bytes[--to] = (byte)'\\';
            }
        }

        /// <summary>Resolves the escapes between two quotes, and returns the size, which is never larger.</summary>
        internal static int Unescape(ReadOnlySpan<byte> text, byte[] result)
        {
            int size = 0;
            for (int at = 0; at < text.Length;)
            {
                if (text[at] != '\\')
                {
                    result[size++] = text[at++];
                }
                else if (text[at + 1] == 'u')
                {
                    size = AppendUtf8(result, size, ReadCodePoint(text, ref at));
                }
                else
                {
                    int known = "\"\\/bfnrt".IndexOf((char)text[at + 1]);
                    result[size++] = known >= 0 ? (byte)"\"\\/\b\f\n\r\t"[known] : throw BadEscape(text, at);
                    at += 2;
                }
            }

            return size;
        }

        internal static PacketException Unexpected(string expected, ReadOnlySpan<byte> json, int at) =>
            Faults.Malformed(
                Invariant($"{expected} at offset {at}"),
                at < json.Length ? Utf8Text.Excerpt(json.Slice(at)) : "the end");

        private static int ReadCodePoint(ReadOnlySpan<byte> text, ref int at)
        {
            int start = at;
            char first = ReadUnit(text, ref at);
            if (!char.IsSurrogate(first))
            {
                return first;
            }

            char second = at < text.Length ? ReadUnit(text, ref at) : '\0';
            return char.IsSurrogatePair(first, second)
                ? char.ConvertToUtf32(first, second)
                : throw BadEscape(text, start);
        }

        private static char ReadUnit(ReadOnlySpan<byte> text, ref int at)
        {
            if (at + 6 > text.Length || text[at] != '\\' || text[at + 1] != 'u')
            {
                throw BadEscape(text, at);
            }

            int unit = 0;
            for (int index = at + 2; index < at + 6; index++)
            {
                int digit = HexDigits.IndexOf((char)(text[index] >= 'A' ? text[index] | 0x20 : text[index]));
                unit = digit >= 0 ? (unit << 4) | digit : throw BadEscape(text, at);
            }

            at += 6;
            return (char)unit;
        }

        private static int AppendUtf8(byte[] bytes, int at, int point)
        {
            int following = point < 0x80 ? 0 : point < 0x800 ? 1 : point < 0x10000 ? 2 : 3;
            int lead = following == 0 ? 0 : 0xff80 >> following;
            bytes[at++] = (byte)(lead | (point >> (6 * following)));
            while (following-- > 0)
            {
                bytes[at++] = (byte)(0x80 | ((point >> (6 * following)) & 0x3f));
            }

            return at;
        }

        private static PacketException BadEscape(ReadOnlySpan<byte> text, int at) =>
            Faults.Malformed("an escape of valid Unicode", Utf8Text.Excerpt(text.Slice(at)));
    }
}
