<?php

// packetsmith:file json msgpack_values
declare(strict_types=1);

namespace Packetsmith\Generated\Runtime;

/**
 * What the JSON and MessagePack readers share. Their methods for scalars give null for a null, which leaves a field
 * unset.
 *
 * @internal
 */
abstract class KeyedReader extends Reader
{
    protected const MAX_SAFE_INT = 2 ** 53 - 1;

    /**
     * Puts a fault under the field that a key names. A wrong type field is the fault of the packet itself.
     *
     * @param array<string> $aliases Field names by their other keys.
     */
    public function locate(Fault $fault, int|string $key, array $aliases = []): Fault
    {
        return (string) $key === Schema::TYPE_FIELD ? $fault : $fault->inField($aliases[$key] ?? (string) $key);
    }

    /** The integer that a number stands for. */
    protected static function whole(mixed $value): int
    {
        if (\is_int($value)) {
            return $value;
        }
        if (!\is_float($value) || !\is_finite($value) || $value !== \floor($value)) {
            throw Fault::wrongType('an integer', $value);
        }
        return \abs($value) <= self::MAX_SAFE_INT ? (int) $value : throw self::inexact($value);
    }

    protected static function inexact(int|float $value): Fault
    {
        return Fault::outOfRange('a number within 2^53, where doubles are exact', $value);
    }
}
