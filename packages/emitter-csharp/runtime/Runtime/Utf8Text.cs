using System;
using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace Packets.Runtime
{
    /// <summary>Strict UTF-8, and strings measured and ordered by code point.</summary>
    internal static class Utf8Text
    {
        // Up to here, a plain loop over ASCII beats the cost of calling the platform's converter.
        private const int ShortLength = 24;

        private static readonly UTF8Encoding Strict = new UTF8Encoding(false, throwOnInvalidBytes: true);

        [ThreadStatic]
        private static char[] shortText;

        /// <summary>The bytes that a constant spells with one character each.</summary>
        internal static byte[] Raw(string constant) => Array.ConvertAll(constant.ToCharArray(), unit => (byte)unit);

        internal static byte[] Encode(string text) => Strict.GetBytes(text);

        /// <summary>Encodes into room that is known to suffice, and returns the size.</summary>
        internal static int Encode(string text, byte[] bytes, int at)
        {
            if (text.Length <= ShortLength)
            {
                int seen = 0;
                for (int index = 0; index < text.Length; index++)
                {
                    char unit = text[index];
                    bytes[at + index] = (byte)unit;
                    seen |= unit;
                }

                if (seen < 0x80)
                {
                    return text.Length;
                }
            }

            return EncodeAny(text, bytes, at);
        }

        internal static int SizeOf(string text)
        {
            try
            {
                return Strict.GetByteCount(text);
            }
            catch (EncoderFallbackException)
            {
                throw LoneSurrogate();
            }
        }

        internal static string Decode(ReadOnlySpan<byte> utf8)
        {
            if (utf8.Length > ShortLength)
            {
                return DecodeAny(utf8);
            }

            char[] units = shortText ?? (shortText = new char[ShortLength]);
            int seen = 0;
            for (int index = 0; index < utf8.Length; index++)
            {
                seen |= units[index] = (char)utf8[index];
            }

            return seen < 0x80 ? new string(units, 0, utf8.Length) : DecodeAny(utf8);
        }

        /// <summary>Refuses text that is skipped rather than decoded, unless it is UTF-8.</summary>
        internal static void Check(ReadOnlySpan<byte> utf8)
        {
            try
            {
                if (!utf8.IsEmpty)
                {
                    Strict.GetCharCount(utf8);
                }
            }
            catch (DecoderFallbackException)
            {
                throw NotUtf8();
            }
        }

        /// <summary>The start of some input, for a message.</summary>
        internal static string Excerpt(ReadOnlySpan<byte> utf8) =>
            Quote(Encoding.UTF8.GetString(utf8.Slice(0, Math.Min(utf8.Length, 40)).ToArray()));

        internal static int CountCodePoints(ReadOnlySpan<byte> utf8)
        {
            int count = 0;
            for (int index = 0; index < utf8.Length; index++)
            {
                count += (utf8[index] & 0xc0) == 0x80 ? 0 : 1;
            }

            return count;
        }

        internal static int CountCodePoints(string text)
        {
            int count = text.Length;
            for (int index = 1; index < text.Length; index++)
            {
                count -= char.IsSurrogatePair(text[index - 1], text[index]) ? 1 : 0;
            }

            return count;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        internal static bool IsLonger(string text, int than) => text.Length > than && CountCodePoints(text) > than;

        internal static bool IsShorter(string text, int than) => text.Length / 2 < than && CountCodePoints(text) < than;

        /// <summary>Orders as UTF-8 bytes do. Ordinal order would put surrogates before U+E000.</summary>
        internal static int Compare(string left, string right)
        {
            int shared = Math.Min(left.Length, right.Length);
            for (int index = 0; index < shared; index++)
            {
                if (left[index] != right[index])
                {
                    return Rank(left[index]) - Rank(right[index]);
                }
            }

            return left.Length - right.Length;
        }

        /// <summary>Spells a string as JSON does.</summary>
        internal static string Quote(string text)
        {
            var quoted = new StringBuilder(text.Length + 2).Append('"');
            foreach (char unit in text)
            {
                if (!NeedsEscape(unit))
                {
                    quoted.Append(unit);
                }
                else if (EscapeLetter(unit) != 'u')
                {
                    quoted.Append('\\').Append(EscapeLetter(unit));
                }
                else
                {
                    quoted.Append("\\u").Append(((int)unit).ToString("x4", CultureInfo.InvariantCulture));
                }
            }

            return quoted.Append('"').ToString();
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        internal static bool NeedsEscape(int unit) => unit < ' ' || unit == '"' || unit == '\\';

        /// <summary>What follows the backslash, for a character that needs one.</summary>
        internal static char EscapeLetter(int unit) =>
            unit < ' ' ? "uuuuuuuubtnufruuuuuuuuuuuuuuuuuu"[unit] : (char)unit;

        private static int EncodeAny(string text, byte[] bytes, int at)
        {
            try
            {
                return Strict.GetBytes(text, 0, text.Length, bytes, at);
            }
            catch (EncoderFallbackException)
            {
                throw LoneSurrogate();
            }
        }

        private static string DecodeAny(ReadOnlySpan<byte> utf8)
        {
            try
            {
                return Strict.GetString(utf8);
            }
            catch (DecoderFallbackException)
            {
                throw NotUtf8();
            }
        }

        private static int Rank(char unit) => char.IsSurrogate(unit) ? unit + 0x10000 : unit;

        private static PacketException LoneSurrogate() => Faults.WrongType("valid Unicode", "a lone surrogate");

        private static PacketException NotUtf8() => Faults.Malformed("valid UTF-8", "other bytes");
    }
}
