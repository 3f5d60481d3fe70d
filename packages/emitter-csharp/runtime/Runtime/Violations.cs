using System;
using System.Collections.Generic;
using static System.FormattableString;

namespace Packets.Runtime
{
    /// <summary>
    /// Gathers what validation finds, and allocates nothing while all is well. Paths grow outward: after looking
    /// inside a value, a caller adds its step to the faults since its mark.
    /// </summary>
    internal struct Violations
    {
        /// <summary>The faults so far, for use as a mark.</summary>
        internal int Count;

        /// <summary>The values that were absent. A packet's rules cannot run if it has any.</summary>
        internal int Gaps;

        private readonly int wanted;
        private readonly int maxDepth;
        private List<PacketException> faults;
        private int depth;
        private bool wentTooDeep;

        private Violations(int wanted, int maxDepth)
            : this()
        {
            this.wanted = wanted;
            this.maxDepth = maxDepth;
        }

        internal static IReadOnlyList<PacketException> FindAll(DataPacket packet)
        {
            var found = new Violations(int.MaxValue, SchemaLimits.MaxDepth);
            packet.CodecInstance.Validate(packet, ref found);
            return found.faults?.ToArray() ?? Array.Empty<PacketException>();
        }

        internal static void ThrowFirst(DataPacket packet, int maxDepth)
        {
            Codec codec = packet.CodecInstance;
            if (codec.HasRules)
            {
                var found = new Violations(1, maxDepth);
                codec.Validate(packet, ref found);
                if (found.Count > 0)
                {
                    throw found.faults[0];
                }
            }
        }

        /// <summary>
        /// Goes into a recursive packet. Past the limit it enters no more, as the data may be cyclic.
        /// </summary>
        internal bool TryEnter()
        {
            if (!wentTooDeep && depth < maxDepth)
            {
                depth++;
                return true;
            }

            Gaps++;
            if (!wentTooDeep && Count < wanted)
            {
                Add(Faults.TooDeep(maxDepth));
            }

            wentTooDeep = true;
            return false;
        }

        internal void Leave() => depth--;

        internal void Missing(string field)
        {
            Gaps++;
            if (Count < wanted)
            {
                Add(Faults.Missing(field));
            }
        }

        /// <summary>Reports an element that is null, or a union's value that is not one of its members.</summary>
        internal void WrongType(object value)
        {
            Gaps++;
            if (Count < wanted)
            {
                Add(Faults.WrongType("a value of the declared type", LooseValues.TypeOf(value)));
            }
        }

        internal void Invalid(string field, string rule, string message, object found = null)
        {
            if (Count < wanted)
            {
                string detail = found == null ? message : Invariant($"{message}, found {DebugText.Of(found)}");
                Add(Faults.InField(field, new PacketException(PacketErrorCode.Invalid, detail, rule)));
            }
        }
        // packetsmith:if union

        internal void ValidateMember(object value)
        {
            if (value is DataPacket packet)
            {
                packet.CodecInstance.Validate(packet, ref this);
            }
            else
            {
                WrongType(value);
            }
        }
        // packetsmith:end

        internal void InField(int mark, string name)
        {
            for (int index = mark; index < Count; index++)
            {
                faults[index].InField(name);
            }
        }

        internal void At(int mark, long key)
        {
            for (int index = mark; index < Count; index++)
            {
                faults[index].At(key);
            }
        }

        internal void At(int mark, ulong key)
        {
            for (int index = mark; index < Count; index++)
            {
                faults[index].At(key);
            }
        }

        internal void At(int mark, string key)
        {
            for (int index = mark; index < Count; index++)
            {
                faults[index].At(key);
            }
        }

        private void Add(PacketException fault)
        {
            faults = faults ?? new List<PacketException>();
            faults.Add(fault);
            Count++;
        }
    }
}
