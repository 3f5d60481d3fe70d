namespace Packets.Runtime
{
    /// <summary>
    /// What the runtime knows of one packet class. A generated subclass has the code for its formats.
    /// </summary>
    internal abstract class Codec
    {
        internal readonly string Path;
        internal readonly int Id;

        private readonly int formatBits;

        /// <summary>The formats are those in which the packet travels alone.</summary>
        protected Codec(string path, int id, params PacketFormat[] formats)
        {
            Path = path;
            Id = id;
            foreach (PacketFormat format in formats)
            {
                formatBits |= 1 << (int)format;
            }
        }

        /// <summary>Without rules, reading and writing find all that validation would.</summary>
        internal virtual bool HasRules => false;
        // packetsmith:if binary

        internal virtual Checksum BinaryChecksum => Checksum.None;
        // packetsmith:end
        // packetsmith:if frames

        /// <summary>Null if the packet has frames off.</summary>
        internal virtual Checksum? FrameChecksum => null;
        // packetsmith:end

        internal bool Has(PacketFormat format) => (uint)format < 8 && (formatBits & (1 << (int)format)) != 0;

        internal Codec Require(PacketFormat format) => Has(format) ? this : throw Faults.FormatIsOff(format);

        internal virtual void Validate(DataPacket packet, ref Violations faults)
        {
        }
        // packetsmith:if json

        internal virtual DataPacket ReadJson(ref JsonReader reader) => throw Faults.FormatIsOff(PacketFormat.Json);

        internal virtual void WriteJson(OutputBuffer output, DataPacket packet) =>
            throw Faults.FormatIsOff(PacketFormat.Json);
        // packetsmith:end
        // packetsmith:if msgpack

        internal virtual DataPacket ReadMsgPack(ref MsgPackReader reader) =>
            throw Faults.FormatIsOff(PacketFormat.MsgPack);

        internal virtual void WriteMsgPack(OutputBuffer output, DataPacket packet) =>
            throw Faults.FormatIsOff(PacketFormat.MsgPack);
        // packetsmith:end
        // packetsmith:if tlv

        internal virtual DataPacket ReadTlv(ref TlvReader reader) => throw Faults.FormatIsOff(PacketFormat.Tlv);

        internal virtual void WriteTlv(OutputBuffer output, DataPacket packet) =>
            throw Faults.FormatIsOff(PacketFormat.Tlv);
        // packetsmith:end
        // packetsmith:if static

        internal virtual DataPacket ReadStatic(ref StaticReader reader, PacketFormat layout) =>
            throw Faults.FormatIsOff(layout);

        internal virtual void WriteStatic(OutputBuffer output, PacketFormat layout, DataPacket packet) =>
            throw Faults.FormatIsOff(layout);
        // packetsmith:end
    }
}
