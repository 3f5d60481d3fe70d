// packetsmith:file json
// packetsmith:file bytes
using System;

namespace Packets.Runtime
{
    /// <summary>Reads base64 in either alphabet, padded or not, which the platform's decoders do not.</summary>
    internal static class Base64Text
    {
        private static readonly int[] Values = BuildValues();

        internal static byte[] Decode(ReadOnlySpan<byte> text, Bounds bounds, int ownLimit, int capacity)
        {
            int length = text.Length;
            while (text.Length % 4 == 0 && length > 0 && length > text.Length - 2 && text[length - 1] == '=')
            {
                length--;
            }

            int size = (int)(length * 3L / 4);
            bounds.CheckBytes(size, ownLimit, capacity);
            var bytes = new byte[size];
            int[] values = Values;

            // Any character outside the alphabet leaves this negative.
            int verdict = length % 4 == 1 ? -1 : 0;
            int at = 0;
            int to = 0;
            for (; at <= length - 4; at += 4, to += 3)
            {
                int group = (values[text[at]] << 18) | (values[text[at + 1]] << 12);
                group |= (values[text[at + 2]] << 6) | values[text[at + 3]];
                bytes[to] = (byte)(group >> 16);
                bytes[to + 1] = (byte)(group >> 8);
                bytes[to + 2] = (byte)group;
                verdict |= group;
            }

            int tail = 0;
            for (int shift = 18; at < length; shift -= 6)
            {
                tail |= values[text[at++]] << shift;
            }

            for (int shift = 16; to < size; shift -= 8)
            {
                bytes[to++] = (byte)(tail >> shift);
            }

            return (verdict | tail) >= 0 ? bytes : throw Faults.WrongType("base64", Utf8Text.Excerpt(text));
        }

        private static int[] BuildValues()
        {
            const string Alphabet = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
            var values = new int[256];
            for (int symbol = 0; symbol < values.Length; symbol++)
            {
                values[symbol] = Alphabet.IndexOf(symbol == '-' ? '+' : symbol == '_' ? '/' : (char)symbol);
            }

            return values;
        }
    }
}
