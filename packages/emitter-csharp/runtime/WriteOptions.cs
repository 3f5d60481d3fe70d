namespace Packets
{
    /// <summary>How to write a packet. The default validates.</summary>
    public struct WriteOptions
    {
        /// <summary>Skips validation rules, but never types, ranges or limits.</summary>
        public bool Unchecked { get; set; }
    }
}
