<?php

// packetsmith:file checksums
declare(strict_types=1);

namespace Packetsmith\Generated;

use Packetsmith\Generated\Runtime\Fault;
use Packetsmith\Generated\Runtime\Sums;

/** Detects accidents, and is no signature. The values are the codes in a frame header. */
enum Checksum: int
{
    case None = 0;
    case Parity = 1;
    case Crc16 = 2;
    case Crc32 = 3;
    case Crc32c = 4;

    /** In bytes. */
    public function size(): int
    {
        return [0, 1, 2, 4, 4][$this->value];
    }

    /** The checksum of some bytes as it is stored, which is big-endian. */
    public function digest(string $bytes): string
    {
        return match ($this) {
            self::None => '',
            self::Parity => \chr(Sums::parity($bytes)),
            self::Crc16 => \pack('n', Sums::crc16($bytes)),
            self::Crc32 => \pack('N', \crc32($bytes)),
            self::Crc32c => \hash('crc32c', $bytes, true),
        };
    }

    /** @throws PacketException Unless `$stored` is the digest of `$bytes`. */
    public function verify(string $bytes, string $stored): void
    {
        $computed = $this->digest($bytes);
        if ($computed !== $stored) {
            [$expected, $actual] = [\bin2hex($stored), \bin2hex($computed)];
            $detail = "expected {$this->name} {$expected}, computed {$actual}";
            throw new Fault(
                ErrorCode::ChecksumMismatch,
                $detail,
                expected: \intval($expected, 16),
                actual: \intval($actual, 16),
            );
        }
    }
}
