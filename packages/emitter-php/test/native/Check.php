<?php

declare(strict_types=1);

namespace App\DataPackets;

final class Check
{
    public static int $passed = 0;

    public static function same(mixed $expected, mixed $found): void
    {
        if ($expected !== $found) {
            throw new \LogicException(var_export(['expected' => $expected, 'found' => $found], true));
        }
        self::$passed++;
    }

    /** `$expected` is the code, and then the path and the rule where there are any. */
    public static function refuses(string $expected, \Closure $call): PacketException
    {
        $fault = self::throws(PacketException::class, $call);
        self::same($expected, self::describe($fault));
        return $fault;
    }

    /** @param class-string<\Throwable> $class */
    public static function throws(string $class, \Closure $call): \Throwable
    {
        try {
            $call();
        } catch (\Throwable $thrown) {
            self::$passed++;
            return $thrown instanceof $class ? $thrown : throw $thrown;
        }
        throw new \LogicException("expected a {$class}");
    }

    public static function describe(PacketException $fault): string
    {
        return rtrim("{$fault->getErrorCode()->value} {$fault->getPath()} {$fault->getRule()}");
    }
}
