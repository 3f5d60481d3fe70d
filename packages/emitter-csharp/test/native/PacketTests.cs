using System;
using System.Buffers;
using System.Collections.Generic;
using System.Linq;
using Packets;

internal static class PacketTests
{
    public static void BuildsAndReadsByHand()
    {
        var reading = new Reading { Name = "probe", Level = 0.5f, Mode = Mode.Run };
        Expect.Equal(
            "{\"packetType\":\"/t/Reading\",\"name\":\"probe\",\"level\":0.5,\"mode\":\"run\"}", reading.ToJson());
        Reading copy = Reading.FromMsgPack(reading.ToMsgPack());
        Expect.Equal("probe", copy.Name);
        Expect.Equal(0.5f, copy.Level);
        Expect.Equal(Mode.Run, copy.Mode);
        Expect.Equal(Reading.TYPE, copy.Type);
        Expect.Equal(1, Reading.ID);
    }

    public static void UsesThePacketsOwnChecksum()
    {
        byte[] packed = Expect.Sample().ToBinary(BinaryLayout.Packed);
        Expect.Equal(Reading.PACKED_SIZE + 2, packed.Length);
        Expect.Equal(Reading.ALIGNED8_SIZE, Expect.Sample().ToBinary(BinaryLayout.Aligned8, Checksum.None).Length);
        Expect.Equal(Expect.Sample(), Reading.FromBinary(packed));

        uint stored = (uint)((packed[packed.Length - 2] << 8) | packed[packed.Length - 1]);
        packed[packed.Length - 1] ^= 1;
        PacketException error = Expect.Fault(PacketErrorCode.ChecksumMismatch, "", () => Reading.FromBinary(packed));
        Expect.Equal(stored ^ 1, error.Expected);
        Expect.Equal(stored, error.Actual);
    }

    public static void DecodesNativeTypes()
    {
        Bag bag = Bag.FromJson(
            "{\"count\":1,\"at\":\"2024-03-15T10:30:00+05:30\",\"local\":\"2024-03-15T10:30:00+05:30\","
            + "\"clock\":\"01:02:03.000004\",\"extra\":[2.0,2.5,null,{\"a\":true}]}");
        Expect.Equal("2024-03-15T05:00:00.0000000+00:00", bag.At.Value.ToString("O"));
        Expect.Equal("2024-03-15T10:30:00.0000000+05:30", bag.Local.Value.ToString("O"));
        Expect.Equal(new TimeSpan(1, 2, 3) + new TimeSpan(40), bag.Clock);
        var extra = (List<object>)bag.Extra;
        Expect.Equal(true, extra.Take(3).SequenceEqual(new object[] { 2L, 2.5, null }));
        Expect.Equal(true, ((Dictionary<string, object>)extra[3])["a"]);
        Expect.Equal(null, bag.Text);
    }

    public static void ComparesByContent()
    {
        Func<int, Bag> make = hours => new Bag
        {
            Data = new byte[] { 1, 2 },
            Extra = new object[] { 1, 2f, new Dictionary<string, int> { ["a"] = 3 } },
            Local = DateTimeOffset.UnixEpoch.ToOffset(TimeSpan.FromHours(hours)),
        };
        Bag copy = Bag.FromMsgPack(make(1).ToMsgPack());
        Expect.Equal(make(1), copy);
        Expect.Equal(make(1).GetHashCode(), copy.GetHashCode());
        Expect.Equal(false, make(2).Equals(copy));
        copy.Data[1] = 3;
        Expect.Equal(false, make(1).Equals(copy));
        Expect.Equal(false, copy.Equals(null));
    }

    public static void HasADebugForm()
    {
        var node = new Node { Readings = { ["k"] = Expect.Sample() } };
        Expect.Equal(
            "Node { Left = null, Children = [], "
            + "Readings = { [\"k\"] = Reading { Name = \"probe\", Level = 0.5, Mode = Run } } }",
            node.ToString());
    }

    public static void VisitsWhateverArrives()
    {
        DataPacket packet = DataPacket.DecodeMsgPack(new Node { Left = Expect.Sample() }.ToMsgPack());
        Expect.Equal("node of probe", packet.AcceptVisitor(new Namer()));
    }

    public static void WritesIntoTheCallersBuffer()
    {
        Reading reading = Expect.Sample();
        byte[] expected = reading.ToBinary(BinaryLayout.Tlv);
        var buffer = new ArrayBufferWriter<byte>();
        reading.WriteTo(buffer, PacketFormat.Tlv);
        Expect.Fault(PacketErrorCode.Missing, "name", () => new Reading().WriteTo(buffer, PacketFormat.Json));
        reading.WriteFrameTo(buffer, PacketFormat.Json);
        Expect.Bytes(expected.Concat(reading.ToFrame(PacketFormat.Json)).ToArray(), buffer.WrittenSpan);

        var tight = new byte[expected.Length - 1];
        Expect.Equal(false, reading.TryWriteTo(tight, out int written, PacketFormat.Tlv));
        Expect.Bytes(new byte[tight.Length], tight);
        var room = new byte[99];
        Expect.Equal(true, reading.TryWriteTo(room, out written, PacketFormat.Tlv));
        Expect.Bytes(expected, room.AsSpan(0, written));
        Expect.Throws<ArgumentException>(() => reading.WriteTo(buffer, PacketFormat.Json, Checksum.Crc32));
    }

    public static void WritesIntoASpanWithoutAllocating()
    {
        var node = new Node { Left = Expect.Sample(), Readings = { ["b"] = Expect.Sample(), ["a"] = Expect.Sample() } };
        var room = new byte[999];
        foreach (PacketFormat format in Expect.Formats)
        {
            node.TryWriteFrameTo(room, out _, format);
            long before = GC.GetAllocatedBytesForCurrentThread();
            bool fits = node.TryWriteFrameTo(room, out _, format);
            Expect.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
            Expect.Equal(true, fits);
        }
    }

    public static void NeverSharesReturnedBytes()
    {
        var large = new Bag { Data = Enumerable.Range(0, 300000).Select(index => (byte)index).ToArray() };
        byte[] first = large.ToMsgPack();
        Bag decoded = Bag.FromMsgPack(first);
        new Bag { Data = new byte[400000] }.ToMsgPack();
        Expect.Equal(large, Bag.FromMsgPack(first));
        Array.Clear(first, 0, first.Length);
        Expect.Equal(large, decoded);
    }

    private sealed class Namer : IDataPacketVisitor<string>, IShapeVisitor<string>
    {
        public string Visit(Reading packet) => packet.Name;

        public string Visit(Node packet) => "node of " + packet.Left.AcceptVisitor(this);

        public string Visit(Bag packet) => "bag";

        public string Visit(Floats packet) => "floats";
    }
}
