using static System.FormattableString;

namespace Packets.Runtime
{
    /// <summary>Builds exceptions, which keeps message formatting out of the hot methods.</summary>
    internal static class Faults
    {
        internal static PacketException Malformed(string expected, object found) =>
            Mismatch(PacketErrorCode.Malformed, expected, found);

        internal static PacketException CutShort() => Malformed("more bytes", "the end");

        internal static PacketException TrailingData(int count) =>
            Malformed("the end", Invariant($"{count} more bytes"));

        internal static PacketException WrongType(string expected, object found) =>
            Mismatch(PacketErrorCode.WrongType, expected, found);

        internal static PacketException NullElement() => WrongType("a value", "null");

        internal static PacketException WrongPacket(string expected, object found) =>
            Mismatch(PacketErrorCode.WrongPacket, expected, found);

        internal static PacketException FormatIsOff(object format) =>
            Mismatch(PacketErrorCode.WrongFormat, "a format that is on", format);

        internal static PacketException Missing(string field = null) =>
            InField(field, Mismatch(PacketErrorCode.Missing, "a value", "none"));

        internal static PacketException UnknownField(string key) =>
            InField(key, new PacketException(PacketErrorCode.UnknownField, "no such field"));

        internal static PacketException OutOfRange(string expected, object found) =>
            Mismatch(PacketErrorCode.OutOfRange, expected, found);

        internal static PacketException OutOfRange(long min, long max, object found) =>
            OutOfRange(Invariant($"{min} to {max}"), found);

        internal static PacketException Limit(int limit, string unit, object found) =>
            Mismatch(PacketErrorCode.Limit, Invariant($"at most {limit} {unit}"), found);

        internal static PacketException TooDeep(int limit) => Limit(limit, "levels of nesting", "more");

        internal static PacketException TooLarge(int limit, object found)
        {
            PacketException fault = Limit(limit, "bytes in a packet", found);
            fault.HasNoPath = true;
            return fault;
        }

        internal static PacketException Mismatch(PacketErrorCode code, string expected, object found) =>
            new PacketException(code, Invariant($"expected {expected}, found {found}"));

        internal static PacketException InField(string field, PacketException fault)
        {
            fault.InField(field);
            return fault;
        }
    }
}
