<?php

// packetsmith:file tlv
declare(strict_types=1);

namespace Packetsmith\Generated\Runtime;

/** @internal Spells values in the `tlv` layout. */
final class Tlv
{
    /** Takes all 64 bits as unsigned. */
    public static function varint(int $bits): string
    {
        if ($bits >> 7 === 0) {
            return \chr($bits);
        }
        if ($bits >> 56 !== 0) {
            // Doubles and negative numbers: spread eight groups of seven bits at once.
            $low = ($bits & 0xfffffff) | ($bits & 0xfffffff0000000) << 4;
            $low = ($low & 0x3fff00003fff) | ($low & 0xfffc0000fffc000) << 2;
            $low = ($low & 0x7f007f007f007f) | ($low & 0x3f803f803f803f80) << 1 | ~0x7f7f7f7f7f7f7f7f;
            return \pack('PC', $low, $bits >> 56) . ($bits < 0 ? "\x01" : '');
        }
        for ($out = ''; $bits > 0x7f; $bits >>= 7) {
            $out .= \chr($bits & 0x7f | 0x80);
        }
        return $out . \chr($bits);
    }

    /** Puts its length before some content. */
    public static function sized(string $content): string
    {
        $size = \strlen($content);
        return ($size < 0x80 ? \chr($size) : self::varint($size)) . $content;
    }
    // packetsmith:if float

    public static function float32(float $value): string
    {
        return self::varint(\unpack('V', Floats::packFloat32($value))[1]);
    }

    public static function double(float $value): string
    {
        return self::varint(\unpack('P', Floats::packDouble($value))[1]);
    }
    // packetsmith:end
    // packetsmith:if datetime_offset

    public static function datetimeOffset(\DateTimeImmutable $value): string
    {
        $minutes = \intdiv($value->getOffset(), 60);
        return self::sized(self::varint(Datetimes::toMicros($value)) . self::varint($minutes & 0xffff));
    }
    // packetsmith:end
}
