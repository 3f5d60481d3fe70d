<?php

// packetsmith:file msgpack_values
declare(strict_types=1);

namespace Packetsmith\Generated\Runtime;

// packetsmith:if any
use Packetsmith\Generated\Bytes;
// packetsmith:end
// packetsmith:if msgpack
use Packetsmith\Generated\DataPacket;
// packetsmith:end
use Packetsmith\Generated\ErrorCode;
// packetsmith:if msgpack
use Packetsmith\Generated\Format;
// packetsmith:end
use Packetsmith\Generated\SecurityLimits;

/**
 * Reads typed values from MessagePack.
 *
 * A short string that the end of the input cuts is not noticed at once. It leaves the position past the end, so the
 * read fails at its next step, and `confirm()` then names the true cause.
 *
 * @internal
 */
final class MsgPackReader extends MsgPackScanner
{
    /** The short strings read so far. One check of them all takes a fraction of the time that a check of each does. */
    private string $texts = '';
    // packetsmith:if msgpack

    /**
     * @template T of DataPacket
     * @param class-string<T>|null $class Null takes whichever packet the input names.
     * @return ($class is null ? DataPacket : T)
     */
    public static function decode(string $bytes, ?string $class, bool $unchecked, ?SecurityLimits $limits): DataPacket
    {
        $in = new self($bytes, $limits ?? SecurityLimits::default(), !$unchecked);
        try {
            $class ??= Codec::requireFormat($in->identify(1, Schema::BY_TYPE), Format::MsgPack);
            $packet = $class::readMsgPack($in, 1);
            $in->requireEnd();
            $in->requireText($in->texts);
        } catch (Fault $fault) {
            throw $in->confirm($fault, 1);
        }
        if (!$unchecked) {
            $packet->checkRules(new Inspector(), 1);
        }
        return $packet;
    }

    /**
     * Looks ahead for the first type field, and gives the class that it names.
     *
     * @template T of DataPacket
     * @param array<class-string<T>> $classes By path.
     * @return class-string<T>
     */
    public function identify(int $depth, array $classes): string
    {
        $start = $this->at;
        $path = null;
        for ($count = $this->fields($depth); $count > 0 && $path === null; $count--) {
            if ($this->key() === Schema::TYPE_FIELD) {
                $path = $this->path();
            } else {
                $this->skip($depth + 1);
            }
        }
        $this->at = $start;
        return ($path === null ? null : $classes[$path] ?? null)
            ?? throw Fault::wrongPacket(\array_keys($classes), $path);
    }
    // packetsmith:if union

    /**
     * @template T of DataPacket
     * @param array<class-string<T>> $classes By path.
     * @return T
     */
    public function union(int $depth, array $classes): DataPacket
    {
        return $this->identify($depth, $classes)::readMsgPack($this, $depth);
    }
    // packetsmith:end

    /** Opens a packet, and gives the number of its entries. */
    public function fields(int $depth): int
    {
        if ($depth > $this->limits->maxDepth) {
            throw Fault::tooDeep($this->limits->maxDepth);
        }
        $tag = \ord($this->bytes[$this->at] ?? self::END);
        if ($tag >> 4 !== 0x8) {
            return $this->header('a map');
        }
        $this->at++;
        return $tag & 0x0f;
    }

    /** A packet's key. One that is not a field's goes on to `skipUnknown()`, which checks its encoding. */
    public function key(): string
    {
        $at = $this->at;
        $size = \ord($this->bytes[$at] ?? self::END) ^ 0xa0;
        if ($size > 0x1f) {
            return $this->take($this->header('a string'));
        }
        $this->at = ++$at + $size;
        return \substr($this->bytes, $at, $size);
    }

    public function skipUnknown(string $key, int $depth): void
    {
        $this->texts .= "{$key} ";
        $this->skip($depth);
    }

    public function typeField(string $expected): void
    {
        $path = $this->path();
        if ($path !== $expected && $path !== null) {
            throw Fault::wrongPacket([$expected], $path);
        }
    }

    private function path(): ?string
    {
        try {
            return $this->string(\PHP_INT_MAX);
        } catch (Fault) {
            throw new Fault(ErrorCode::WrongPacket, "expected the path of a packet, found {$this->kind()}");
        }
    }
    // packetsmith:end

    public function bool(): ?bool
    {
        $value = match ($this->bytes[$this->at] ?? self::END) {
            "\xc3" => true,
            "\xc2" => false,
            "\xc0" => null,
            default => throw $this->mismatch('a bool'),
        };
        $this->at++;
        return $value;
    }

    public function int(int $min, int $max): ?int
    {
        $at = $this->at;
        $value = \ord($this->bytes[$at] ?? self::END);
        if ($value < 0x80) {
            $this->at = $at + 1;
        } elseif ($value === 0xcc && isset($this->bytes[$at + 1])) {
            $value = \ord($this->bytes[$at + 1]);
            $this->at = $at + 2;
        } elseif ($value === 0xcd && isset($this->bytes[$at + 2])) {
            $value = \ord($this->bytes[$at + 1]) << 8 | \ord($this->bytes[$at + 2]);
            $this->at = $at + 3;
        } elseif ($value === 0xce && isset($this->bytes[$at + 4])) {
            $value = \unpack('Nv', $this->bytes, $at + 1)['v'];
            $this->at = $at + 5;
        } elseif ($this->nil()) {
            return null;
        } else {
            $number = $this->number();
            $value = \is_string($number) ? throw Fault::outOfRange("{$min} to {$max}", $number) : self::whole($number);
        }
        return $value >= $min && $value <= $max ? $value : throw Fault::notInRange($value, $min, $max);
    }
    // packetsmith:if uint64

    public function uint64(): int|string|null
    {
        if ($this->nil()) {
            return null;
        }
        $number = $this->number();
        return \is_string($number) ? $number : Uint64::check(self::whole($number));
    }
    // packetsmith:end
    // packetsmith:if float

    public function double(): ?float
    {
        $at = $this->at;
        if (isset($this->bytes[$at + 8]) && $this->bytes[$at] === "\xcb") {
            $this->at = $at + 9;
            return \unpack('Ev', $this->bytes, $at + 1)['v'];
        }
        return $this->nil() ? null : (float) $this->number();
    }

    public function float32(): ?float
    {
        $at = $this->at;
        if (isset($this->bytes[$at + 4]) && $this->bytes[$at] === "\xca") {
            $this->at = $at + 5;
            return \unpack('Gv', $this->bytes, $at + 1)['v'];
        }
        return $this->nil() ? null : Floats::float32((float) $this->number());
    }
    // packetsmith:end

    public function string(?int $limit = null, int $capacity = \PHP_INT_MAX): ?string
    {
        $at = $this->at;
        $tag = \ord($this->bytes[$at++] ?? self::END);
        if ($tag >> 5 === 0x5 || $tag === 0xd9) {
            $size = $tag === 0xd9 ? \ord($this->bytes[$at++] ?? self::END) : $tag & 0x1f;
            $text = \substr($this->bytes, $at, $size);
            $this->at = $at + $size;
            // The space keeps two halves of a character from joining.
            $this->texts .= "{$text} ";
        } elseif ($this->nil()) {
            return null;
        } else {
            $size = $this->header('a string');
            $text = $this->take($size);
            $this->requireText($text);
        }
        $limit ??= $this->limits->maxStringLength;
        return $size <= $limit && $size <= $capacity ? $text : Bounds::textSize($text, $limit, $capacity);
    }
    // packetsmith:if bytes any

    public function bytes(?int $limit = null, int $capacity = \PHP_INT_MAX): ?string
    {
        $limit ??= $this->limits->maxBytesLength;
        return $this->nil() ? null : $this->take(self::atMost($this->header('bytes'), $limit, $capacity, 'bytes'));
    }
    // packetsmith:end
    // packetsmith:if msgpack
    // packetsmith:if datetime datetime_offset

    public function datetime(bool $keepOffset = false): ?\DateTimeImmutable
    {
        if (!\str_contains("\xc7\xc8\xc9\xd6\xd7", $this->bytes[$this->at] ?? self::END)) {
            $text = $this->string(\PHP_INT_MAX);
            return $text === null ? null : Datetimes::parse($text, $keepOffset);
        }
        $size = $this->header('an extension');
        $isTimestamp = $this->take(1) === "\xff";
        $data = $this->take($size);
        [$seconds, $nanos] = match ($isTimestamp ? $size : 0) {
            4 => [\unpack('N', $data)[1], 0],
            8 => [\unpack('J', $data)[1] & 0x3ffffffff, \unpack('N', $data)[1] >> 2],
            12 => [\unpack('J', $data, 4)[1], \unpack('N', $data)[1]],
            default => throw new Fault(ErrorCode::WrongType, 'expected a datetime, found another extension'),
        };
        if ($nanos > 999_999_999) {
            throw Fault::wrongType('the nanoseconds of a timestamp', $nanos);
        }
        return Datetimes::fromParts($seconds, \intdiv($nanos, 1000));
    }
    // packetsmith:end
    // packetsmith:if time

    public function time(): ?string
    {
        $text = $this->string(\PHP_INT_MAX);
        return $text === null ? null : Times::normalize($text);
    }
    // packetsmith:end
    // packetsmith:if enum

    /**
     * @template T of \BackedEnum
     * @param array<T> $members By name.
     * @param T|null $fallback
     * @return T|null
     */
    public function member(array $members, ?\BackedEnum $fallback = null): ?\BackedEnum
    {
        $name = $this->string(\PHP_INT_MAX);
        return $name === null ? null : $members[$name] ?? $fallback ?? throw Fault::unknownEnum($name);
    }
    // packetsmith:end
    // packetsmith:end

    /** Opens a list, and gives its count. */
    public function list(int $depth, ?int $limit = null, int $capacity = \PHP_INT_MAX): int
    {
        return $this->open(0x90, $depth, $limit ?? $this->limits->maxListSize, $capacity);
    }

    /** Opens a map, and gives its count. An empty list passes for an empty map. */
    public function map(int $depth, ?int $limit = null, int $capacity = \PHP_INT_MAX): int
    {
        if (\str_contains("\x90\xdc\xdd", $this->bytes[$this->at] ?? self::END)) {
            $count = $this->list($depth, \PHP_INT_MAX);
            return $count === 0 ? 0 : throw new Fault(ErrorCode::WrongType, 'expected a map, found a list');
        }
        return $this->open(0x80, $depth, $limit ?? $this->limits->maxMapSize, $capacity);
    }

    /** `$family` is the tag of an empty list or map. */
    private function open(int $family, int $depth, int $limit, int $capacity): int
    {
        $count = \ord($this->bytes[$this->at] ?? self::END) ^ $family;
        if ($count < 16) {
            $this->at++;
        } else {
            $count = $this->header($family === 0x90 ? 'a list' : 'a map');
        }
        if ($depth > $this->limits->maxDepth) {
            throw Fault::tooDeep($this->limits->maxDepth);
        }
        return self::atMost($count, $limit, $capacity, 'elements');
    }
    // packetsmith:if any

    /** A key of an `embedded_map`, which may be an integer. */
    public function embeddedKey(?int $limit = null, int $capacity = \PHP_INT_MAX): ?string
    {
        return $this->kind() === 'an integer'
            ? Bounds::textSize((string) $this->number(), $limit ?? $this->limits->maxStringLength, $capacity)
            : $this->string($limit, $capacity);
    }

    public function any(int $depth, bool $embedded = false): mixed
    {
        return match ($this->kind()) {
            'a string' => $this->string(),
            'an integer', 'a float' => \is_int($number = $this->number()) ? $number : Any::number((float) $number),
            'a bool', 'null' => $this->bool(),
            'bytes' => new Bytes($this->bytes()),
            'a list' => $this->anyList($depth, $embedded),
            'a map' => Any::map($this->anyMap($depth, $embedded)),
            default => throw $this->mismatch('a value that `any` can hold'),
        };
    }

    /** @return list<mixed> */
    private function anyList(int $depth, bool $embedded): array
    {
        $items = [];
        for ($count = $this->list($depth); $count > 0; $count--) {
            try {
                $items[] = $this->any($depth + 1, $embedded);
            } catch (Fault $fault) {
                throw $fault->atIndex(\count($items));
            }
        }
        return $items;
    }

    /** @return array<mixed> */
    private function anyMap(int $depth, bool $embedded): array
    {
        $entries = [];
        for ($count = $this->map($depth); $count > 0; $count--) {
            $key = ($embedded ? $this->embeddedKey() : $this->string()) ?? throw Fault::wrongType('a key', null);
            try {
                $entries[$key] = $this->any($depth + 1, $embedded);
            } catch (Fault $fault) {
                throw $fault->atKey($key);
            }
        }
        return $entries;
    }
    // packetsmith:if tlv

    /** Reads input that is one `any` value, as `tlv` stores it. */
    public static function decodeAny(string $bytes, SecurityLimits $limits, int $depth, bool $embedded): mixed
    {
        $in = new self($bytes, $limits, false);
        try {
            $value = $in->any($depth, $embedded);
            $in->requireEnd();
            $in->requireText($in->texts);
            return $value;
        } catch (Fault $fault) {
            throw $in->confirm($fault, $depth);
        }
    }
    // packetsmith:end
    // packetsmith:end
}
