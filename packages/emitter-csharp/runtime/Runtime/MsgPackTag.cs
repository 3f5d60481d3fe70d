// packetsmith:file msgpack_values
namespace Packets.Runtime
{
    /// <summary>The bytes that start MessagePack values. The wider forms of a family follow its first.</summary>
    internal static class MsgPackTag
    {
        internal const int SmallestFixInt = -32;

        internal const byte FixMap = 0x80;
        internal const byte FixArray = 0x90;
        internal const byte FixStr = 0xa0;
        internal const byte Nil = 0xc0;
        internal const byte Unused = 0xc1;
        internal const byte False = 0xc2;
        internal const byte True = 0xc3;
        internal const byte Bin8 = 0xc4;
        internal const byte Ext8 = 0xc7;
        internal const byte Float32 = 0xca;
        internal const byte Float64 = 0xcb;
        internal const byte UInt8 = 0xcc;
        internal const byte UInt16 = 0xcd;
        internal const byte UInt32 = 0xce;
        internal const byte UInt64 = 0xcf;
        internal const byte Int8 = 0xd0;
        internal const byte Int16 = 0xd1;
        internal const byte Int32 = 0xd2;
        internal const byte Int64 = 0xd3;
        internal const byte FixExt1 = 0xd4;
        internal const byte Str8 = 0xd9;
        internal const byte Array16 = 0xdc;
        internal const byte Map16 = 0xde;
        internal const byte NegativeFixInt = 0xe0;

        internal static LooseKind KindOf(int tag) =>
            tag < FixMap || tag >= NegativeFixInt ? LooseKind.Integer
            : tag < FixArray ? LooseKind.Map
            : tag < FixStr ? LooseKind.List
            : tag < Nil ? LooseKind.String
            : tag == Nil ? LooseKind.Null
            : tag == Unused ? LooseKind.Other
            : tag < Bin8 ? LooseKind.Bool
            : tag < Ext8 ? LooseKind.Bytes
            : tag < Float32 ? LooseKind.Other
            : tag < UInt8 ? LooseKind.Float
            : tag < FixExt1 ? LooseKind.Integer
            : tag < Str8 ? LooseKind.Other
            : tag < Array16 ? LooseKind.String
            : tag < Map16 ? LooseKind.List
            : LooseKind.Map;
    }
}
