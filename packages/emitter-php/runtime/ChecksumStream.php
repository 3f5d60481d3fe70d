<?php

// packetsmith:file frames
declare(strict_types=1);

namespace Packetsmith\Generated;

use Packetsmith\Generated\Runtime\ResourceStream;
use Packetsmith\Generated\Runtime\Sums;

/** Keeps a checksum of the bytes that pass through it. */
final class ChecksumStream implements ByteStream
{
    private readonly ByteStream $stream;
    private \HashContext|int $state;

    /** @param resource|ByteStream $stream */
    public function __construct(mixed $stream, private readonly Checksum $checksum = Checksum::Crc32c)
    {
        $this->stream = ResourceStream::wrap($stream);
        $this->state = match ($checksum) {
            Checksum::None, Checksum::Parity => 0,
            Checksum::Crc16 => Sums::CRC16_START,
            Checksum::Crc32 => \hash_init('crc32b'),
            Checksum::Crc32c => \hash_init('crc32c'),
        };
    }

    public function read(int $length): string
    {
        $bytes = $this->stream->read($length);
        $this->add($bytes);
        return $bytes;
    }

    public function write(string $bytes): void
    {
        $this->stream->write($bytes);
        $this->add($bytes);
    }

    /** The checksum of all the bytes so far. */
    public function getChecksum(): int
    {
        return \is_int($this->state) ? $this->state : \intval(\hash_final(\hash_copy($this->state)), 16);
    }

    private function add(string $bytes): void
    {
        if ($this->state instanceof \HashContext) {
            \hash_update($this->state, $bytes);
        } elseif ($this->checksum === Checksum::Crc16) {
            $this->state = Sums::crc16($bytes, $this->state);
        } elseif ($this->checksum === Checksum::Parity) {
            $this->state = Sums::parity($bytes, $this->state);
        }
    }
}
