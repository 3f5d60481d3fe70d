<?php

// packetsmith:file float
declare(strict_types=1);

namespace Packetsmith\Generated\Runtime;

/** @internal PHP has only doubles: a float32 is one that has been rounded. */
final class Floats
{
    /** The least magnitude that rounds to an infinite float32. */
    public const FLOAT32_OVERFLOW = 3.4028235677973366e38;

    /**
     * Rounds a number to float32. What cannot be rounded is left for `float32()` to refuse.
     *
     * @template T
     * @param T $value
     * @return T|float
     */
    public static function round(mixed $value): mixed
    {
        $fits = (\is_float($value) || \is_int($value)) && \abs($value) < self::FLOAT32_OVERFLOW;
        return $fits ? \unpack('g', \pack('g', $value))[1] : $value;
    }

    /**
     * Makes a double of an integer, and leaves anything else.
     *
     * @template T
     * @param T $value
     * @return T|float
     */
    public static function widen(mixed $value): mixed
    {
        return \is_int($value) ? (float) $value : $value;
    }

    /** Rounds to float32, and refuses a finite number that would overflow. */
    public static function float32(float $value): float
    {
        if ($value < self::FLOAT32_OVERFLOW && $value > -self::FLOAT32_OVERFLOW) {
            return \unpack('g', \pack('g', $value))[1];
        }
        return \is_finite($value) ? throw Fault::outOfRange('a float32', $value) : $value;
    }
    // packetsmith:if binary

    /** Little-endian, with one spelling for NaN. */
    public static function packFloat32(float $value): string
    {
        return \is_nan($value) ? "\x00\x00\xc0\x7f" : \pack('g', $value);
    }

    /** Little-endian, with one spelling for NaN. */
    public static function packDouble(float $value): string
    {
        return \is_nan($value) ? "\x00\x00\x00\x00\x00\x00\xf8\x7f" : \pack('e', $value);
    }
    // packetsmith:end
}
