<?php

// packetsmith:file security_utils
declare(strict_types=1);

namespace Packetsmith\Generated;

use Packetsmith\Generated\Runtime\Bounds;
use Packetsmith\Generated\Runtime\Fault;

/**
 * Stand-alone checks for values that do not arrive in a packet. Each returns the value, or throws a PacketException
 * whose path is `$name`. Without `$limits` the schema's apply.
 */
final class PacketValidator
{
    public static function validateInt(mixed $value, string $name, ?SecurityLimits $limits = null): int
    {
        $limits ??= SecurityLimits::default();
        if (!\is_int($value) || $value < $limits->minInt || $value > $limits->maxInt) {
            throw Fault::notInRange($value, $limits->minInt, $limits->maxInt)->inField($name);
        }
        return $value;
    }

    public static function validateFloat(
        mixed $value,
        string $name,
        bool $allowNan = false,
        bool $allowInfinity = false,
    ): float {
        if (!\is_float($value) && !\is_int($value)) {
            throw Fault::wrongType('a number', $value)->inField($name);
        }
        if (\is_nan($value) ? !$allowNan : \is_infinite($value) && !$allowInfinity) {
            $detail = 'expected a finite number, found ' . Fault::show($value);
            $rule = \is_nan($value) ? 'allow_nan' : 'allow_infinity';
            throw (new Fault(ErrorCode::Invalid, $detail, $rule))->inField($name);
        }
        return $value;
    }

    public static function validateString(mixed $value, string $name, ?SecurityLimits $limits = null): string
    {
        $limit = ($limits ?? SecurityLimits::default())->maxStringLength;
        return self::named($name, static fn () => Bounds::text($value, $limit));
    }

    /** @return list<mixed> */
    public static function validateList(mixed $value, string $name, ?SecurityLimits $limits = null): array
    {
        $limit = ($limits ?? SecurityLimits::default())->maxListSize;
        return self::named($name, static fn () => Bounds::list($value, $limit, 1));
    }

    /** @return array<mixed> */
    public static function validateMap(mixed $value, string $name, ?SecurityLimits $limits = null): array
    {
        $limit = ($limits ?? SecurityLimits::default())->maxMapSize;
        return self::named($name, static fn () => Bounds::map($value, $limit, 1));
    }

    /**
     * @template T
     * @param T|null $value
     * @return T
     */
    public static function validateRequired(mixed $value, string $name): mixed
    {
        return $value ?? throw Fault::missing($name);
    }

    /**
     * @template T
     * @param \Closure(): T $check
     * @return T
     */
    private static function named(string $name, \Closure $check): mixed
    {
        try {
            return $check();
        } catch (Fault $fault) {
            throw $fault->inField($name);
        }
    }
}
