<?php

// packetsmith:file tlv
declare(strict_types=1);

namespace Packetsmith\Generated\Runtime;

use Packetsmith\Generated\DataPacket;
use Packetsmith\Generated\ErrorCode;
use Packetsmith\Generated\SecurityLimits;

/** @internal Reads typed values from the `tlv` layout. */
final class TlvReader extends BinaryReader
{
    /** Past the header and the body's length. */
    private const BODY = 10;

    public int $at = self::BODY;

    /** Where the packet, list or map that is being read ends. */
    public int $end = 0;

    /** @param class-string<DataPacket> $class */
    public static function decode(string $bytes, string $class, bool $unchecked, SecurityLimits $limits): DataPacket
    {
        $in = new self($bytes, $limits, !$unchecked);
        $in->end = \strlen($bytes);
        if ($in->end < self::BODY || \unpack('V', $bytes, Binary::HEADER_SIZE)[1] !== $in->end - self::BODY) {
            throw Fault::malformed('a body of the length in its header', "{$in->end} bytes in all");
        }
        return $class::readTlv($in, 1);
    }

    /** Reads 64 bits. More are a value out of range, or malformed in a tag, length or count. */
    public function varint(bool $isValue = false): int
    {
        $at = $this->at;
        if ($at < $this->end && ($bits = \ord($this->bytes[$at])) < 0x80) {
            $this->at = $at + 1;
            return $bits;
        }
        $bits = 0;
        for ($shift = 0; $at < $this->end && $shift < 70; $shift += 7) {
            $byte = \ord($this->bytes[$at++]);
            $bits |= ($byte & 0x7f) << $shift;
            if ($byte < 0x80) {
                if ($shift === 63 && $byte > 1) {
                    $code = $isValue ? ErrorCode::OutOfRange : ErrorCode::Malformed;
                    throw new Fault($code, 'expected at most 64 bits, found more');
                }
                $this->at = $at;
                return $bits;
            }
        }
        throw Fault::malformed('a varint of at most 10 bytes', $shift < 70 ? 'the end' : 'more', $this->at);
    }

    /**
     * Passes over a tag that no field has. A field's id with the other kind is a fault.
     *
     * @param array<int, string> $names Field names by id.
     */
    public function skipUnknown(int $tag, array $names): void
    {
        $kind = $tag & 7;
        if ($kind > 1) {
            throw Fault::malformed('kind 0 or 1', (string) $kind, $this->at);
        }
        if (isset($names[$tag >> 3])) {
            throw Fault::wrongType('kind ' . (1 - $kind), $kind);
        }
        if (Schema::REJECT_UNKNOWN_FIELDS) {
            throw Fault::unknownField();
        }
        if ($kind === 0) {
            $this->varint();
        } else {
            $this->take($this->length());
        }
    }

    /** @param array<int, string> $names Field names by id. */
    public function locate(Fault $fault, int $tag, array $names): Fault
    {
        $id = $tag >> 3 & \PHP_INT_MAX >> 2;
        return $fault->inField($names[$id] ?? "#{$id}");
    }

    public function bool(): bool
    {
        $bits = $this->varint();
        return $bits >> 1 === 0 ? $bits === 1 : throw Fault::malformed('0 or 1', \sprintf('%u', $bits), $this->at);
    }

    /** An integer of fewer than 64 bits. */
    public function unsigned(int $width): int
    {
        $bits = $this->varint(true);
        return $bits >> $width === 0 ? $bits : throw Fault::outOfRange("at most {$width} bits", \sprintf('%u', $bits));
    }

    /** An integer of fewer than 64 bits. */
    public function signed(int $width): int
    {
        return $this->unsigned($width) << (64 - $width) >> (64 - $width);
    }

    public function int64(int $min = \PHP_INT_MIN, int $max = \PHP_INT_MAX): int
    {
        $value = $this->varint(true);
        return $value >= $min && $value <= $max ? $value : throw Fault::notInRange($value, $min, $max);
    }
    // packetsmith:if float

    public function float32(): float
    {
        return \unpack('g', \pack('V', $this->unsigned(32)))[1];
    }

    public function double(): float
    {
        return \unpack('e', \pack('P', $this->varint(true)))[1];
    }
    // packetsmith:end

    public function string(?int $limit = null, int $capacity = \PHP_INT_MAX): string
    {
        return $this->text($this->take($this->length()), $limit, $capacity);
    }
    // packetsmith:if bytes

    public function bytes(?int $limit = null, int $capacity = \PHP_INT_MAX): string
    {
        return $this->take(self::atMost($this->length(), $limit ?? $this->limits->maxBytesLength, $capacity, 'bytes'));
    }
    // packetsmith:end
    // packetsmith:if datetime_offset

    public function datetimeOffset(): \DateTimeImmutable
    {
        $outer = $this->open();
        $value = Datetimes::fromMicros($this->int64(), $this->signed(16));
        $this->close($outer);
        return $value;
    }
    // packetsmith:end
    // packetsmith:if msgpack_values
    // packetsmith:if any

    public function any(int $depth, bool $embedded = false): mixed
    {
        return MsgPackReader::decodeAny($this->take($this->length()), $this->limits, $depth, $embedded);
    }
    // packetsmith:end
    // packetsmith:end

    /**
     * @template T of DataPacket
     * @param class-string<T> $class
     * @return T
     */
    public function packet(int $depth, string $class): DataPacket
    {
        $outer = $this->open();
        $packet = $class::readTlv($this, $depth);
        $this->end = $outer;
        return $packet;
    }
    // packetsmith:if union

    /**
     * @template T of DataPacket
     * @param array<int, class-string<T>> $classes By id.
     * @return T
     */
    public function union(int $depth, array $classes): DataPacket
    {
        $outer = $this->open();
        $id = $this->signed(32);
        $packet = ($classes[$id] ?? throw Fault::wrongPacket(\array_keys($classes), $id))::readTlv($this, $depth);
        $this->end = $outer;
        return $packet;
    }
    // packetsmith:end

    /** The count of a list that has been opened. */
    public function list(int $depth, ?int $limit = null, int $capacity = \PHP_INT_MAX): int
    {
        $this->enter($depth);
        $count = $this->varint();
        $limit ??= $this->limits->maxListSize;
        return self::atMost($count < 0 ? \PHP_INT_MAX : $count, $limit, $capacity, 'elements');
    }

    /** The count of a map that has been opened. */
    public function map(int $depth, ?int $limit = null, int $capacity = \PHP_INT_MAX): int
    {
        return $this->list($depth, $limit ?? $this->limits->maxMapSize, $capacity);
    }

    /** Reads a length, and confines reading to that much. Returns what to give to `close()`. */
    public function open(): int
    {
        $outer = $this->end;
        $size = $this->length();
        $this->end = $this->at + $size;
        return $outer;
    }

    public function close(int $outer): void
    {
        if ($this->at !== $this->end) {
            throw Fault::malformed('the end of the value', 'more bytes', $this->at);
        }
        $this->end = $outer;
    }

    private function length(): int
    {
        $size = $this->varint();
        $left = $this->end - $this->at;
        if ($size < 0 || $size > $left) {
            throw Fault::malformed(\sprintf('%u more bytes', $size), (string) $left, $this->at);
        }
        return $size;
    }

    private function take(int $size): string
    {
        $this->at += $size;
        return \substr($this->bytes, $this->at - $size, $size);
    }
}
