<?php

// packetsmith:file static
declare(strict_types=1);

namespace Packetsmith\Generated\Runtime;

use Packetsmith\Generated\DataPacket;
use Packetsmith\Generated\Format;
use Packetsmith\Generated\SecurityLimits;

/** @internal Reads typed values at the offsets of a static layout, once the input's size is known to be right. */
final class StaticReader extends BinaryReader
{
    /** @param class-string<DataPacket> $class */
    public static function decode(
        string $bytes,
        string $class,
        Format $layout,
        bool $unchecked,
        SecurityLimits $limits,
    ): DataPacket {
        return $class::readStatic(new self($bytes, $limits, !$unchecked), $layout);
    }

    public function requireSize(int $size): self
    {
        $found = \strlen($this->bytes);
        return $found === $size ? $this : throw Fault::malformed("{$size} bytes", (string) $found);
    }

    /** Checks the id that starts a nested packet. */
    public function requireId(int $at, int $id): self
    {
        $found = $this->signed($at, 32);
        return $found === $id ? $this : throw Fault::wrongPacket([$id], $found);
    }

    /** A bool, or a presence byte. */
    public function bool(int $at): bool
    {
        return match ($this->bytes[$at]) {
            "\x00" => false,
            "\x01" => true,
            default => throw Fault::malformed('0 or 1', (string) \ord($this->bytes[$at]), $at),
        };
    }

    /** An integer of fewer than 64 bits. */
    public function unsigned(int $at, int $width): int
    {
        return $width === 8 ? \ord($this->bytes[$at]) : \unpack($width === 16 ? 'v' : 'V', $this->bytes, $at)[1];
    }

    /** An integer of fewer than 64 bits. */
    public function signed(int $at, int $width): int
    {
        return $this->unsigned($at, $width) << (64 - $width) >> (64 - $width);
    }

    public function int64(int $at, int $min = \PHP_INT_MIN, int $max = \PHP_INT_MAX): int
    {
        $value = \unpack('P', $this->bytes, $at)[1];
        return $value >= $min && $value <= $max ? $value : throw Fault::notInRange($value, $min, $max);
    }
    // packetsmith:if float

    public function float32(int $at): float
    {
        return \unpack('g', $this->bytes, $at)[1];
    }

    public function double(int $at): float
    {
        return \unpack('e', $this->bytes, $at)[1];
    }
    // packetsmith:end
    // packetsmith:if datetime_offset

    public function datetimeOffset(int $at): \DateTimeImmutable
    {
        return Datetimes::fromMicros($this->int64($at), $this->signed($at + 8, 16));
    }
    // packetsmith:end

    public function string(int $at, int $capacity, ?int $limit = null): string
    {
        return $this->text($this->bytes($at, $capacity, $capacity), $limit, $capacity);
    }

    public function bytes(int $at, int $capacity, ?int $limit = null): string
    {
        $size = self::atMost($this->unsigned($at, 32), $limit ?? $this->limits->maxBytesLength, $capacity, 'bytes');
        return \substr($this->bytes, $at + 4, $size);
    }

    /** The count of a list. */
    public function list(int $at, int $depth, int $capacity, ?int $limit = null): int
    {
        $this->enter($depth);
        return self::atMost($this->unsigned($at, 32), $limit ?? $this->limits->maxListSize, $capacity, 'elements');
    }

    /** The count of a map. */
    public function map(int $at, int $depth, int $capacity, ?int $limit = null): int
    {
        return $this->list($at, $depth, $capacity, $limit ?? $this->limits->maxMapSize);
    }
}
