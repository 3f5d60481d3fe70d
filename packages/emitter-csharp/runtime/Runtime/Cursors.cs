// packetsmith:file json msgpack tlv
namespace Packets.Runtime
{
    /// <summary>A reader's place among the fields of one packet.</summary>
    internal struct FieldCursor
    {
        /// <summary>The field whose value is next, or a negative number between fields.</summary>
        internal int Field;

        /// <summary>The field that a writer would send next, which is tried before any lookup.</summary>
        internal int Expected;
        // packetsmith:if json msgpack

        /// <summary>The value was null, and has been read.</summary>
        internal bool IsNull;
        // packetsmith:end
        // packetsmith:if json

        internal bool HasStarted;
        // packetsmith:end
        // packetsmith:if msgpack

        internal int Remaining;
        // packetsmith:end
        // packetsmith:if tlv

        internal int OuterEnd;
        // packetsmith:end
    }

    /// <summary>A reader's place in one list or map.</summary>
    internal struct ItemCursor
    {
        internal int Index;

        /// <summary>How many there are. JSON does not say, so there it is how many there may be.</summary>
        internal int Count;
        // packetsmith:if json

        internal char Closer;
        // packetsmith:end
        // packetsmith:if msgpack_values tlv

        /// <summary>How many to make room for.</summary>
        internal int Capacity;
        // packetsmith:end
        // packetsmith:if tlv

        internal int OuterEnd;
        // packetsmith:end
        // packetsmith:if msgpack_values tlv

        /// <summary>
        /// Each element takes a byte at least, so all the collections of an input share a budget of its length.
        /// Nested claims then cannot multiply.
        /// </summary>
        internal static ItemCursor Counted(int count, ref int budget)
        {
            int capacity = count < budget ? count : budget;
            budget -= capacity;
            return new ItemCursor { Count = count, Capacity = capacity };
        }
        // packetsmith:end
    }
}
