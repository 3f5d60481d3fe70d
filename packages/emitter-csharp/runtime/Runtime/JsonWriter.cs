// packetsmith:file json
using System;
// packetsmith:if bytes
using System.Buffers.Text;
// packetsmith:end

namespace Packets.Runtime
{
    /// <summary>Writes typed values as JSON in UTF-8.</summary>
    internal static class JsonWriter
    {
        internal static readonly byte[] Null = Utf8Text.Raw("null");
        internal static readonly byte[] True = Utf8Text.Raw("true");
        internal static readonly byte[] False = Utf8Text.Raw("false");

        private const byte Quote = (byte)'"';

        private static readonly byte[] NegativeZero = Utf8Text.Raw("-0.0");

        internal static void BeginList(
            OutputBuffer output, int count, int ownLimit = Bounds.Shared, int capacity = Bounds.None)
        {
            output.EnterList(count, ownLimit, capacity);
            output.WriteByte((byte)'[');
        }

        internal static void EndList(OutputBuffer output)
        {
            output.WriteByte((byte)']');
            output.Leave();
        }

        internal static void BeginMap(
            OutputBuffer output, int count, int ownLimit = Bounds.Shared, int capacity = Bounds.None)
        {
            output.EnterMap(count, ownLimit, capacity);
            output.WriteByte((byte)'{');
        }

        internal static void EndMap(OutputBuffer output)
        {
            output.WriteByte((byte)'}');
            output.Leave();
        }

        /// <summary>Writes a comma, unless a list or map has only just opened.</summary>
        internal static void Separate(OutputBuffer output)
        {
            byte last = output.Bytes[output.Length - 1];
            if (last != '[' && last != '{')
            {
                output.WriteByte((byte)',');
            }
        }

        internal static void EndKey(OutputBuffer output) => output.WriteByte((byte)':');

        internal static void WriteNull(OutputBuffer output) => output.Write(Null);

        internal static void WriteBool(OutputBuffer output, bool value) => output.Write(value ? True : False);

        internal static void WriteInteger(OutputBuffer output, long value)
        {
            byte[] bytes = WriteSign(output, value < 0);
            output.Length = DecimalText.Print(bytes, output.Length, (ulong)(value < 0 ? -value : value));
        }

        internal static void WriteQuotedInt64(OutputBuffer output, long value)
        {
            output.WriteByte(Quote);
            WriteInteger(output, value);
            output.WriteByte(Quote);
        }

        internal static void WriteQuotedUInt64(OutputBuffer output, ulong value)
        {
            output.WriteByte(Quote);
            output.Length = DecimalText.Print(output.Reserve(DecimalText.LongestSize), output.Length, value);
            output.WriteByte(Quote);
        }

        internal static void WriteDouble(OutputBuffer output, double value)
        {
            if (!TryWriteSpecial(output, value))
            {
                ulong digits = FloatDigits.OfDouble(Math.Abs(value), out int exponent);
                output.Length = DecimalText.PrintFloat(WriteSign(output, value < 0), output.Length, digits, exponent);
            }
        }

        internal static void WriteSingle(OutputBuffer output, float value)
        {
            if (!TryWriteSpecial(output, value))
            {
                ulong digits = FloatDigits.OfSingle(Math.Abs(value), out int exponent);
                output.Length = DecimalText.PrintFloat(WriteSign(output, value < 0), output.Length, digits, exponent);
            }
        }

        internal static void WriteString(
            OutputBuffer output, string value, int ownLimit = Bounds.Shared, int capacity = Bounds.None)
        {
            int size = output.Stage(value, 1, ownLimit, capacity);
            output.WriteByte(Quote);
            output.Length += size;
            JsonStrings.Escape(output, output.Length - size);
            output.WriteByte(Quote);
        }

        internal static void WriteName(OutputBuffer output, string name) => WriteString(output, name, Bounds.None);
        // packetsmith:if bytes

        internal static void WriteBytes(
            OutputBuffer output, byte[] value, int ownLimit = Bounds.Shared, int capacity = Bounds.None)
        {
            long size = (OutputBuffer.Measure(value, ownLimit, capacity) + 2L) / 3 * 4;
            output.WriteByte(Quote);
            Base64.EncodeToUtf8(value, new Span<byte>(output.Reserve(size), output.Length, (int)size), out _, out _);
            output.Length += (int)size;
            output.WriteByte(Quote);
        }
        // packetsmith:end
        // packetsmith:if union

        internal static void WriteMember(OutputBuffer output, object value)
        {
            DataPacket packet = CodecSet.Member(value);
            packet.CodecInstance.WriteJson(output, packet);
        }
        // packetsmith:end
        // packetsmith:if datetime datetime_offset time

        internal static void WriteDateTime(OutputBuffer output, DateTimeOffset value, bool keepOffset = false)
        {
            output.WriteByte(Quote);
            output.Length = MomentText.Print(output.Reserve(MomentText.LongestSize), output.Length, value, keepOffset);
            output.WriteByte(Quote);
        }

        internal static void WriteTime(OutputBuffer output, TimeSpan value)
        {
            output.WriteByte(Quote);
            output.Length = MomentText.Print(output.Reserve(MomentText.LongestSize), output.Length, value);
            output.WriteByte(Quote);
        }
        // packetsmith:end

        /// <summary>Also makes room for the number that follows, and returns the array.</summary>
        private static byte[] WriteSign(OutputBuffer output, bool isNegative)
        {
            byte[] bytes = output.Reserve(DecimalText.LongestSize);
            if (isNegative)
            {
                bytes[output.Length++] = (byte)'-';
            }

            return bytes;
        }

        /// <summary>Writes the floats that have no significant digits.</summary>
        private static bool TryWriteSpecial(OutputBuffer output, double value)
        {
            if (!double.IsFinite(value))
            {
                WriteName(output, double.IsNaN(value) ? "NaN" : value > 0 ? "Infinity" : "-Infinity");
            }
            else if (value != 0)
            {
                return false;
            }
            else if (double.IsNegative(value))
            {
                output.Write(NegativeZero);
            }
            else
            {
                output.WriteByte((byte)'0');
            }

            return true;
        }
    }
}
