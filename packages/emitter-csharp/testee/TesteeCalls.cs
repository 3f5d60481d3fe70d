using Read = System.Func<TesteeRequest, Packets.DataPacket>;
using Write = System.Func<Packets.DataPacket, TesteeRequest, byte[]>;

/// <summary>
/// The public calls of one packet class, or the dispatching ones. A call that does not exist is null.
/// </summary>
internal sealed class TesteeCalls
{
    internal static readonly TesteeCalls Dispatching = new TesteeCalls
    {
        // packetsmith:if json
        FromJson = r => Packets.DataPacket.DecodeJson(r.Bytes, r.ReadOptions),
        // packetsmith:end
        // packetsmith:if msgpack
        FromMsgPack = r => Packets.DataPacket.DecodeMsgPack(r.Bytes, r.ReadOptions),
        // packetsmith:end
        // packetsmith:if binary
        FromBinary = r => Packets.DataPacket.DecodeBinary(r.Bytes, r.InputChecksum, r.ReadOptions),
        // packetsmith:end
        // packetsmith:if frames
        FromFrame = r => Packets.DataPacket.DecodeFrame(r.Bytes, r.Verify ?? Packets.VerifyMode.Auto, r.ReadOptions),
        // packetsmith:end
    };

    internal string Path { get; set; }

    internal Read FromJson { get; set; }

    internal Read FromMsgPack { get; set; }

    internal Read FromBinary { get; set; }

    internal Read FromFrame { get; set; }

    internal Write ToJsonUtf8 { get; set; }

    internal Write ToMsgPack { get; set; }

    internal Write ToBinary { get; set; }

    internal Write ToFrame { get; set; }

    internal Read ReaderFor(TesteeRequest request) =>
        request.InputIsFrame ? FromFrame : Pick(request.InputFormat, FromJson, FromMsgPack, FromBinary);

    internal Write WriterFor(TesteeRequest request) =>
        request.OutputIsFrame ? ToFrame : Pick(request.OutputFormat, ToJsonUtf8, ToMsgPack, ToBinary);

    private static T Pick<T>(Packets.PacketFormat format, T json, T msgPack, T binary) =>
        format == Packets.PacketFormat.Json ? json : format == Packets.PacketFormat.MsgPack ? msgPack : binary;
}
