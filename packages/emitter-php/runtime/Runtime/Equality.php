<?php

declare(strict_types=1);

namespace Packetsmith\Generated\Runtime;

/** @internal Compares packets by value. */
final class Equality
{
    /** Maps are equal in any order, NaN equals NaN, and datetimes are equal if they are the same instant. */
    public static function holds(mixed $left, mixed $right, int $depth = 0): bool
    {
        if ($left instanceof \DateTimeInterface && $right instanceof \DateTimeInterface) {
            return $left == $right;
        }
        if (\is_object($left) && \is_object($right) && $left !== $right) {
            return $left::class === $right::class && self::holds((array) $left, (array) $right, $depth);
        }
        if (\is_array($left) && \is_array($right)) {
            return \count($left) === \count($right) && self::holdsForEach($left, $right, $depth + 1);
        }
        if ((\is_float($left) || \is_int($left)) && (\is_float($right) || \is_int($right))) {
            return $left == $right || (\is_nan($left) && \is_nan($right));
        }
        return $left === $right;
    }

    /**
     * @param array<mixed> $left
     * @param array<mixed> $right
     */
    private static function holdsForEach(array $left, array $right, int $depth): bool
    {
        // One level more, for the object that wraps bytes.
        if ($depth > Schema::MAX_DEPTH + 1) {
            throw Fault::tooDeep();
        }
        foreach ($left as $key => $item) {
            if (!\array_key_exists($key, $right) || !self::holds($item, $right[$key], $depth)) {
                return false;
            }
        }
        return true;
    }
}
