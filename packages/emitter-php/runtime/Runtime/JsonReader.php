<?php

// packetsmith:file json
declare(strict_types=1);

namespace Packetsmith\Generated\Runtime;

use Packetsmith\Generated\DataPacket;

/** @internal Gives parsed JSON the types that the schema has for it. */
abstract class JsonReader extends KeyedReader
{
    /** How many keys json_decode() kept. It is fewer than the text has if any was repeated. */
    public int $keys = 0;

    /**
     * The class that the first type field names.
     *
     * @template T of DataPacket
     * @param array<class-string<T>> $classes By path.
     * @return class-string<T>
     */
    public function identify(mixed $value, array $classes): string
    {
        if (!$value instanceof \stdClass && !$value instanceof JsonObject) {
            throw Fault::wrongType('a packet', $value);
        }
        $path = null;
        foreach ($value as $key => $item) {
            if ((string) $key === Schema::TYPE_FIELD && ($path = $item) !== null) {
                break;
            }
        }
        return (\is_string($path) ? $classes[$path] ?? null : null)
            ?? throw Fault::wrongPacket(\array_keys($classes), $path);
    }
    // packetsmith:if union

    /**
     * @template T of DataPacket
     * @param array<class-string<T>> $classes By path.
     * @return T
     */
    public function union(mixed $value, array $classes): DataPacket
    {
        return $this->identify($value, $classes)::readJson($this, $value);
    }
    // packetsmith:end

    /** @return iterable<int|string, mixed> */
    public function fields(mixed $value): iterable
    {
        if ($value instanceof \stdClass) {
            $value = (array) $value;
            $this->keys += \count($value);
            return $value;
        }
        return $value instanceof JsonObject ? $value : throw Fault::wrongType('an object', $value);
    }

    public function typeField(mixed $value, string $path): void
    {
        if ($value !== $path && $value !== null) {
            throw Fault::wrongPacket([$path], $value);
        }
    }

    /** Passes over the value of an unknown key. */
    public function skip(mixed $value): void
    {
        if (\is_array($value) || $value instanceof \stdClass) {
            foreach (\is_array($value) ? $value : $this->fields($value) as $item) {
                $this->skip($item);
            }
        }
    }

    public function bool(mixed $value): ?bool
    {
        return \is_bool($value) || $value === null ? $value : throw Fault::wrongType('a bool', $value);
    }

    public function int(mixed $value, int $min, int $max): ?int
    {
        if ($value === null) {
            return null;
        }
        $value = \is_int($value) ? $value : self::whole(self::finite($value));
        return $value >= $min && $value <= $max ? $value : throw Fault::notInRange($value, $min, $max);
    }

    public function int64(mixed $value): ?int
    {
        if (\is_string($value)) {
            return $this->intKey($value, \PHP_INT_MIN, \PHP_INT_MAX);
        }
        return $this->int($value, -self::MAX_SAFE_INT, self::MAX_SAFE_INT);
    }

    public function intKey(int|string $key, int $min, int $max): int
    {
        $value = (int) $key;
        if ((string) $value === (string) $key) {
            return $value >= $min && $value <= $max ? $value : throw Fault::notInRange($value, $min, $max);
        }
        throw \preg_match('/^-?[1-9][0-9]*+$/D', (string) $key) === 1
            ? Fault::outOfRange("{$min} to {$max}", $key)
            : Fault::wrongType('a decimal integer', $key);
    }
    // packetsmith:if uint64

    public function uint64(mixed $value): int|string|null
    {
        return \is_string($value) ? Uint64::check($value) : $this->int($value, 0, self::MAX_SAFE_INT);
    }
    // packetsmith:end
    // packetsmith:if float

    public function double(mixed $value): ?float
    {
        return match (true) {
            \is_float($value), \is_int($value), $value === null => self::finite($value),
            $value === 'NaN' => \NAN,
            $value === 'Infinity' => \INF,
            $value === '-Infinity' => 0.0 - \INF,
            default => throw Fault::wrongType('a number', $value),
        };
    }

    public function float32(mixed $value): ?float
    {
        if (\is_float($value) && $value < Floats::FLOAT32_OVERFLOW && $value > -Floats::FLOAT32_OVERFLOW) {
            return \unpack('g', \pack('g', $value))[1];
        }
        return $value === null ? null : Floats::float32($this->double($value));
    }
    // packetsmith:end

    public function string(mixed $value, ?int $limit = null, int $capacity = \PHP_INT_MAX): ?string
    {
        if (!\is_string($value)) {
            return $value === null ? null : throw Fault::wrongType('a string', $value);
        }
        $limit ??= $this->limits->maxStringLength;
        $size = \strlen($value);
        return $size <= $limit && $size <= $capacity ? $value : Bounds::textSize($value, $limit, $capacity);
    }
    // packetsmith:if bytes

    public function bytes(mixed $value, ?int $limit = null, int $capacity = \PHP_INT_MAX): ?string
    {
        if (!\is_string($value)) {
            return $value === null ? null : throw Fault::wrongType('base64', $value);
        }
        $bytes = \base64_decode($value, true);
        if ($bytes === false) {
            $bytes = \base64_decode(\strtr($value, '-_', '+/'), true);
        }
        // base64_decode() passes over white space, which shows as text that is too long for its bytes.
        if ($bytes === false || \strlen(\rtrim($value, '=')) !== \intdiv(\strlen($bytes) * 4 + 2, 3)) {
            throw Fault::wrongType('base64', $value);
        }
        self::atMost(\strlen($bytes), $limit ?? $this->limits->maxBytesLength, $capacity, 'bytes');
        return $bytes;
    }
    // packetsmith:end
    // packetsmith:if datetime datetime_offset

    public function datetime(mixed $value, bool $keepOffset = false): ?\DateTimeImmutable
    {
        return $value === null ? null : Datetimes::parse($this->string($value, \PHP_INT_MAX), $keepOffset);
    }
    // packetsmith:end
    // packetsmith:if time

    public function time(mixed $value): ?string
    {
        return $value === null ? null : Times::fromMicros(Times::toMicros($value));
    }
    // packetsmith:end
    // packetsmith:if enum

    /**
     * @template T of \BackedEnum
     * @param array<T> $members By name.
     * @param T|null $fallback
     * @return T|null
     */
    public function member(mixed $value, array $members, ?\BackedEnum $fallback = null): ?\BackedEnum
    {
        if (!\is_string($value)) {
            return $value === null ? null : throw Fault::wrongType('the name of a member', $value);
        }
        return $members[$value] ?? $fallback ?? throw Fault::unknownEnum($value);
    }
    // packetsmith:end

    /** @return list<mixed> */
    public function list(mixed $value, ?int $limit = null, int $capacity = \PHP_INT_MAX): array
    {
        if (!\is_array($value)) {
            throw Fault::wrongType('a list', $value);
        }
        self::atMost(\count($value), $limit ?? $this->limits->maxListSize, $capacity, 'elements');
        return $value;
    }

    /** @return iterable<int|string, mixed> */
    public function map(mixed $value, ?int $limit = null, int $capacity = \PHP_INT_MAX): iterable
    {
        $entries = $value === [] ? [] : $this->fields($value);
        $count = \count($entries instanceof JsonObject ? $entries->keys : $entries);
        self::atMost($count, $limit ?? $this->limits->maxMapSize, $capacity, 'elements');
        return $entries;
    }
    // packetsmith:if any

    public function any(mixed $value): mixed
    {
        if (!\is_array($value) && !\is_object($value)) {
            return match (true) {
                \is_string($value) => $this->string($value),
                \is_float($value) => Any::number(self::finite($value)),
                default => $value,
            };
        }
        $isList = \is_array($value);
        $items = [];
        foreach ($isList ? $this->list($value) : $this->map($value) as $key => $item) {
            if (!$isList) {
                $this->string((string) $key);
            }
            try {
                $items[$key] = $this->any($item);
            } catch (Fault $fault) {
                throw $isList ? $fault->atIndex($key) : $fault->atKey($key);
            }
        }
        return $isList ? $items : Any::map($items);
    }
    // packetsmith:end

    /** JSON cannot spell an infinity as a number, so one that was parsed is an overflow. */
    private static function finite(mixed $value): mixed
    {
        return $value !== \INF && $value !== -\INF ? $value : throw Fault::outOfRange('a finite double', $value);
    }
}
