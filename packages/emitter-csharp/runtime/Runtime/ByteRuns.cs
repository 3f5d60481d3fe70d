// packetsmith:file json msgpack
using System;

namespace Packets.Runtime
{
    /// <summary>Compares input with short constants, such as keys.</summary>
    internal static class ByteRuns
    {
        internal static bool StartsAt(ReadOnlySpan<byte> input, int at, byte[] run)
        {
            if (run.Length > input.Length - at)
            {
                return false;
            }

            for (int index = 0; index < run.Length; index++)
            {
                if (input[at + index] != run[index])
                {
                    return false;
                }
            }

            return true;
        }
    }
}
