<?php

// packetsmith:file checksums
declare(strict_types=1);

namespace Packetsmith\Generated\Runtime;

/** @internal The checksums that PHP lacks. Each can go on from an earlier result. */
final class Sums
{
    public const CRC16_START = 0xffff;

    /** @var list<int>|null */
    private static ?array $crc16Table = null;

    public static function parity(string $bytes, int $sum = 0): int
    {
        foreach (\count_chars($bytes, 1) as $byte => $count) {
            $sum ^= $byte * ($count & 1);
        }
        return $sum;
    }

    /** CRC-16/CCITT-FALSE. */
    public static function crc16(string $bytes, int $crc = self::CRC16_START): int
    {
        $table = self::$crc16Table ??= \array_map(self::crc16Entry(...), \range(0, 255));
        for ($at = 0, $size = \strlen($bytes); $at < $size; $at++) {
            $crc = ($crc << 8 & 0xffff) ^ $table[$crc >> 8 ^ \ord($bytes[$at])];
        }
        return $crc;
    }

    /** The polynomial is x^16 + x^12 + x^5 + 1. */
    private static function crc16Entry(int $byte): int
    {
        $byte ^= $byte >> 4;
        return ($byte << 12 ^ $byte << 5 ^ $byte) & 0xffff;
    }
}
