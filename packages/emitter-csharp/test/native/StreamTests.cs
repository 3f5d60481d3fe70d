using System.Collections.Generic;
using System.IO;
using System.Text;
using System.Threading.Tasks;
using Packets;

internal static class StreamTests
{
    public static void ReadsAtASegmentAndKeepsItsPlace()
    {
        var file = new MemoryStream();
        file.Write(new byte[5], 0, 5);
        var writer = new FrameWriter(file, PacketFormat.Tlv);
        Segment first = writer.Write(Expect.Sample());
        Expect.Fault(PacketErrorCode.Missing, "name", () => writer.Write(new Reading()));
        Segment second = writer.Write(new Bag { Count = 7 });
        Expect.Equal(new Segment(5 + first.Size, file.Length - 5 - first.Size), second);

        file.Position = 5;
        var reader = new FrameReader(file);
        Expect.Equal(new Bag { Count = 7 }, reader.ReadAt(second));
        Expect.Equal(first, reader.Read().Value.Segment);
        Expect.Equal(Expect.Sample(), reader.ReadAtAsync(first).Result);
        Expect.Equal(second, reader.Read().Value.Segment);
        Expect.Equal(null, reader.Read());

        var endless = new Segment(second.Offset, 1L << 40);
        Expect.Equal(second.Offset, Expect.Fault(PacketErrorCode.Truncated, "", () => reader.ReadAt(endless)).Offset);
        Expect.Fault(PacketErrorCode.Malformed, "", () => reader.ReadAt(new Segment(6, 20)));
    }

    public static void WritesAndReadsAsynchronously() => RelayAsync().Wait();

    public static void GoesOnAfterADamagedPayload()
    {
        var file = new MemoryStream();
        var writer = new FrameWriter(file, PacketFormat.Json);
        writer.Write(Expect.Sample());
        writer.Write(new Bag());
        file.GetBuffer()[20] ^= 1;
        file.Position = 0;
        var reader = new FrameReader(file);
        Expect.Fault(PacketErrorCode.ChecksumMismatch, "", () => reader.Read());
        Expect.Equal(new Bag(), reader.Read().Value.Packet);
    }

    public static void KeepsChecksumsAcrossChunks()
    {
        var expected = new Dictionary<Checksum, uint>
        {
            [Checksum.Parity] = 0x31,
            [Checksum.Crc16] = 0x29b1,
            [Checksum.Crc32] = 0xcbf43926,
            [Checksum.Crc32C] = 0xe3069283,
        };
        byte[] digits = Encoding.ASCII.GetBytes("123456789");
        foreach (KeyValuePair<Checksum, uint> sum in expected)
        {
            var written = new ChecksumStream(new MemoryStream(), sum.Key);
            written.WriteByte(digits[0]);
            written.Write(digits, 1, 3);
            written.WriteAsync(digits, 4, 5).Wait();
            Expect.Equal(sum.Value, written.Value);

            var read = new ChecksumStream(new MemoryStream(digits), sum.Key);
            read.CopyToAsync(Stream.Null).Wait();
            Expect.Equal(sum.Value, read.Value);
        }
    }

    public static void CountsBytes()
    {
        var inner = new MemoryStream(new byte[9]);
        using (var counted = new CountingStream(inner, offset: 100, leaveOpen: true))
        {
            counted.Write(new byte[4], 0, 4);
            Expect.Equal(5, counted.Read(new byte[99], 0, 99));
            Expect.Equal(109, counted.Offset);
        }

        Expect.Equal(true, inner.CanRead);
        new CountingStream(inner).Dispose();
        Expect.Equal(false, inner.CanRead);
    }

    private static async Task RelayAsync()
    {
        var file = new MemoryStream();
        file.WriteByte(0xff);
        var large = new Bag { Data = new byte[50000] };
        Segment segment = await new FrameWriter(file, PacketFormat.MsgPack).WriteAsync(large);
        file.Position = 0;
        var skipped = new List<Segment>();
        var reader = new FrameReader(file, skipDamage: true);
        reader.Skipped += skipped.Add;
        FramedPacket? next = await reader.ReadAsync();
        Expect.Equal(large, next.Value.Packet);
        Expect.Equal(PacketFormat.MsgPack, next.Value.Format);
        Expect.Equal(segment, next.Value.Segment);
        Expect.Equal(new Segment(0, 1), skipped[0]);
        next = await reader.ReadAsync();
        Expect.Equal(null, next);
    }
}
