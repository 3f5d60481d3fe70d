<?php

// packetsmith:file msgpack_values
declare(strict_types=1);

namespace Packetsmith\Generated\Runtime;

// packetsmith:if any
use Packetsmith\Generated\Bytes;

// packetsmith:end
/** @internal Spells values in MessagePack, each in its shortest form. */
final class MsgPack
{
    public static function int(int $value): string
    {
        if ($value >= 0x10000) {
            return $value < 0x100000000 ? "\xce" . \pack('N', $value) : "\xcf" . \pack('J', $value);
        }
        if ($value >= 0x80) {
            return $value < 0x100 ? "\xcc" . \chr($value) : "\xcd" . \pack('n', $value);
        }
        if ($value >= -0x20) {
            return \chr($value & 0xff);
        }
        return match (true) {
            $value >= -0x80 => "\xd0" . \chr($value & 0xff),
            $value >= -0x8000 => \pack('Cn', 0xd1, $value),
            $value >= -0x80000000 => \pack('CN', 0xd2, $value),
            default => \pack('CJ', 0xd3, $value),
        };
    }
    // packetsmith:if uint64

    public static function uint64(int|string $value): string
    {
        $bits = Uint64::toBits($value);
        return $bits >= 0 ? self::int($bits) : \pack('CJ', 0xcf, $bits);
    }
    // packetsmith:end

    public static function float32(float $value): string
    {
        return \is_nan($value) ? "\xca\x7f\xc0\x00\x00" : \pack('CG', 0xca, $value);
    }

    public static function double(float $value): string
    {
        return \is_nan($value) ? "\xcb\x7f\xf8\x00\x00\x00\x00\x00\x00" : \pack('CE', 0xcb, $value);
    }

    public static function string(string $text): string
    {
        $size = \strlen($text);
        return ($size < 32 ? \chr(0xa0 | $size) : self::header(0xd9, $size)) . $text;
    }

    public static function bytesHeader(int $size): string
    {
        return self::header(0xc4, $size);
    }

    public static function listHeader(int $count): string
    {
        return $count < 16 ? \chr(0x90 | $count) : self::wideHeader(0xdc, $count);
    }

    public static function mapHeader(int $count): string
    {
        return $count < 16 ? \chr(0x80 | $count) : self::wideHeader(0xde, $count);
    }
    // packetsmith:if any

    public static function any(mixed $value): string
    {
        $value = \is_float($value) ? Any::number($value) : $value;
        return match (true) {
            \is_string($value) => self::string($value),
            \is_int($value) => self::int($value),
            \is_float($value) => self::double($value),
            \is_bool($value) => $value ? "\xc3" : "\xc2",
            $value === null => "\xc0",
            $value instanceof Bytes => self::bytesHeader(\strlen($value->value)) . $value->value,
            \is_array($value) && \array_is_list($value) => self::anyList($value),
            default => self::anyMap((array) $value),
        };
    }

    /** @param list<mixed> $items */
    private static function anyList(array $items): string
    {
        $out = self::listHeader(\count($items));
        foreach ($items as $item) {
            $out .= self::any($item);
        }
        return $out;
    }

    /** @param array<mixed> $entries */
    private static function anyMap(array $entries): string
    {
        \ksort($entries, \SORT_STRING);
        $out = self::mapHeader(\count($entries));
        foreach ($entries as $key => $item) {
            $out .= self::string((string) $key) . self::any($item);
        }
        return $out;
    }
    // packetsmith:end

    /** `$tag` is for a length of one byte. The next two tags are for two and four. */
    private static function header(int $tag, int $size): string
    {
        return $size < 0x100 ? \pack('CC', $tag, $size) : self::wideHeader($tag + 1, $size);
    }

    private static function wideHeader(int $tag, int $size): string
    {
        return $size < 0x10000 ? \pack('Cn', $tag, $size) : \pack('CN', $tag + 1, $size);
    }
}
