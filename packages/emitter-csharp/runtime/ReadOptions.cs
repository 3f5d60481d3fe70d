namespace Packets
{
    /// <summary>How to read a packet. The default validates, within the schema's limits.</summary>
    public struct ReadOptions
    {
        /// <summary>Skips validation rules and payload checksums, but never bounds, types or limits.</summary>
        public bool Unchecked { get; set; }

        /// <summary>The limits to apply in place of the schema's, or null.</summary>
        public SecurityLimits Limits { get; set; }
    }
}
