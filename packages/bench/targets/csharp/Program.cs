using System;
using System.IO;
using Packets;

internal static partial class Program
{
    private static void Main()
    {
        State state = Sample("state", bytes => State.FromJson(bytes));
        Ours("state/msgpack", state, PacketFormat.MsgPack, p => p.ToMsgPack(), bytes => State.FromMsgPack(bytes));
        Ours("state/tlv", state, PacketFormat.Tlv, p => p.ToBinary(BinaryLayout.Tlv), bytes => State.FromBinary(bytes));
        Ours("state/json", state, PacketFormat.Json, p => p.ToJsonUtf8(), bytes => State.FromJson(bytes));
        Peers("state", PlainState.From(state), PlainState.Write, PlainState.Read);

        Profile profile = Sample("profile", bytes => Profile.FromJson(bytes));
        Ours("profile/msgpack", profile, PacketFormat.MsgPack, p => p.ToMsgPack(), bytes => Profile.FromMsgPack(bytes));
        Ours("profile/tlv", profile, PacketFormat.Tlv, p => p.ToBinary(BinaryLayout.Tlv), b => Profile.FromBinary(b));
        Ours("profile/json", profile, PacketFormat.Json, p => p.ToJsonUtf8(), bytes => Profile.FromJson(bytes));
        Peers("profile", PlainProfile.From(profile), PlainProfile.Write, PlainProfile.Read);

        Peers("batch", PlainBatch.From(OurBatch("batch")), PlainBatch.Write, PlainBatch.Read);
        Peers("blob", PlainBlob.From(OurBlob("blob")), PlainBlob.Write, PlainBlob.Read);
        OurBatch("batch10");
        OurBlob("blob10");
    }

    private static Batch OurBatch(string shape)
    {
        Batch batch = Sample(shape, bytes => Batch.FromJson(bytes));
        Ours(shape + "/msgpack", batch, PacketFormat.MsgPack, p => p.ToMsgPack(), bytes => Batch.FromMsgPack(bytes));
        Ours(shape + "/tlv", batch, PacketFormat.Tlv, p => p.ToBinary(BinaryLayout.Tlv), b => Batch.FromBinary(b));
        Ours(shape + "/json", batch, PacketFormat.Json, p => p.ToJsonUtf8(), bytes => Batch.FromJson(bytes));
        return batch;
    }

    private static Blob OurBlob(string shape)
    {
        Blob blob = Sample(shape, bytes => Blob.FromJson(bytes));
        Ours(shape + "/msgpack", blob, PacketFormat.MsgPack, p => p.ToMsgPack(), bytes => Blob.FromMsgPack(bytes));
        Ours(shape + "/tlv", blob, PacketFormat.Tlv, p => p.ToBinary(BinaryLayout.Tlv), b => Blob.FromBinary(b));
        Ours(shape + "/json", blob, PacketFormat.Json, p => p.ToJsonUtf8(), bytes => Blob.FromJson(bytes));
        return blob;
    }

    private static T Sample<T>(string shape, Func<byte[], T> read) => read(File.ReadAllBytes($"samples/{shape}.json"));

    private static void Ours<T>(
        string name, T packet, PacketFormat format, Func<T, byte[]> encode, Func<byte[], T> decode)
        where T : DataPacket
    {
        Harness.Codec(name + "/packetsmith", packet, encode, decode);
        if (!name.Contains("10/"))
        {
            var room = new byte[encode(packet).Length];
            Action write = () => packet.TryWriteTo(room, out _, format);
            Harness.Measure(name + "/packetsmith-reused/encode", room.Length, write);
        }
    }

    /// <summary>Like ours, the peers put a packet together in a buffer that they keep, and return a copy.</summary>
    private static void Peers<T>(string shape, T value, Action<BinaryWriter, T> write, Func<BinaryReader, T> read)
    {
        var stream = new MemoryStream();
        var writer = new BinaryWriter(stream);
        Func<T, byte[]> encode = plain =>
        {
            stream.SetLength(0);
            write(writer, plain);
            return stream.ToArray();
        };
        Harness.Codec(shape + "/tlv/BinaryWriter", value, encode, b => read(new BinaryReader(new MemoryStream(b))));
        MeasureJsonNet(shape, value);
    }

    // In a file of its own, so that the rest compiles without the library.
    static partial void MeasureJsonNet<T>(string shape, T value);
}
