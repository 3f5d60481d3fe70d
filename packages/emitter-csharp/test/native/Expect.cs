using System;
using Packets;

internal static class Expect
{
    internal static readonly PacketFormat[] Formats = { PacketFormat.Json, PacketFormat.MsgPack, PacketFormat.Tlv };

    internal static Reading Sample() => new Reading("probe", 0.5f, Mode.Run);

    internal static void Equal<T>(T expected, T found)
    {
        if (!Equals(expected, found))
        {
            throw new InvalidOperationException($"expected {expected}, found {found}");
        }
    }

    internal static void Bytes(byte[] expected, ReadOnlySpan<byte> found) =>
        Equal(BitConverter.ToString(expected), BitConverter.ToString(found.ToArray()));

    internal static T Throws<T>(Action action)
        where T : Exception
    {
        try
        {
            action();
        }
        catch (T error)
        {
            return error;
        }

        throw new InvalidOperationException("expected a " + typeof(T).Name);
    }

    internal static PacketException Fault(PacketErrorCode code, string path, Action action)
    {
        var error = Throws<PacketException>(action);
        Equal($"{code} at {path ?? error.Path}", $"{error.Code} at {error.Path}");
        return error;
    }

    /// <summary>Every format refuses the packet, checked or not. A null path is any path.</summary>
    internal static void Unwritable(PacketErrorCode code, string path, DataPacket packet)
    {
        foreach (PacketFormat format in Formats)
        {
            var skipRules = new WriteOptions { Unchecked = true };
            Fault(code, path, () => packet.TryWriteTo(new byte[999], out _, format));
            Fault(code, path, () => packet.TryWriteTo(new byte[999], out _, format, options: skipRules));
        }
    }
}
