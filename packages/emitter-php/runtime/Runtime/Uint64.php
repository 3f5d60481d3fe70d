<?php

// packetsmith:file uint64
declare(strict_types=1);

namespace Packetsmith\Generated\Runtime;

/** @internal A uint64 is an int, or a decimal string past PHP_INT_MAX. */
final class Uint64
{
    private const MAX = '18446744073709551615';

    /** Whether a value is an integer or spells one, in range or not. */
    public static function isInteger(mixed $value): bool
    {
        return \is_int($value) || (\is_string($value) && \preg_match('/^(?:0|-?[1-9][0-9]*+)$/D', $value) === 1);
    }

    /** Refuses what is not a uint64, and gives an int where one can hold it. */
    public static function check(mixed $value): int|string
    {
        if (!self::isInteger($value)) {
            throw Fault::wrongType('an integer or a decimal string', $value);
        }
        if (((string) $value)[0] === '-' || self::compare($value, self::MAX) > 0) {
            throw Fault::outOfRange('0 to ' . self::MAX, $value);
        }
        return self::compare($value, \PHP_INT_MAX) > 0 ? $value : (int) $value;
    }

    /** PHP's own operators would compare large decimal strings as doubles. */
    public static function compare(int|string $left, int|string $right): int
    {
        if (\is_int($left) && \is_int($right)) {
            return $left <=> $right;
        }
        [$left, $right] = [(string) $left, (string) $right];
        return \str_starts_with($right, '-') <=> \str_starts_with($left, '-')
            ?: \strlen($left) <=> \strlen($right)
            ?: \strcmp($left, $right);
    }

    public static function fromBits(int $bits): int|string
    {
        return $bits >= 0 ? $bits : \sprintf('%u', $bits);
    }

    /** The double is whole and in range. */
    public static function fromFloat(float $value): int|string
    {
        return self::fromBits((int) ($value < 2.0 ** 63 ? $value : $value - 2.0 ** 64));
    }

    public static function toBits(int|string $value): int
    {
        if (\is_int($value)) {
            return $value;
        }
        // Half of the value fits an int, and shifting wraps where multiplying would turn to a float.
        $last = (int) $value[-1];
        return (((int) \substr($value, 0, -1) * 5 + ($last >> 1)) << 1) | ($last & 1);
    }

    public static function isOdd(int|string $value): bool
    {
        return ((\is_int($value) ? $value : (int) $value[-1]) & 1) === 1;
    }

    /**
     * @template T
     * @param array<T> $map
     * @return array<T>
     */
    public static function sortedByKey(array $map): array
    {
        \uksort($map, self::compare(...));
        return $map;
    }
}
