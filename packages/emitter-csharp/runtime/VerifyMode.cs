// packetsmith:file frames
namespace Packets
{
    /// <summary>What a reader does about a frame's payload checksum. The header's own is always verified.</summary>
    public enum VerifyMode
    {
        /// <summary>Verifies a checksum if there is one.</summary>
        Auto,

        /// <summary>Verifies it, and refuses a frame that has none.</summary>
        Always,

        /// <summary>Skips it.</summary>
        Never,
    }
}
