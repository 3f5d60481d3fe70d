<?php

declare(strict_types=1);

namespace Packetsmith\Generated\Runtime;

/** @internal UTF-8, without mbstring. */
final class Text
{
    /** Text that matches is valid, and this is quicker to find out than the full check is to run. */
    public const ASCII = '/^[\x00-\x7f]*+$/D';

    /** The flags under which json_encode() escapes only what the wire format does. */
    public const JSON = \JSON_UNESCAPED_SLASHES | \JSON_UNESCAPED_UNICODE | \JSON_UNESCAPED_LINE_TERMINATORS;

    public static function isValid(string $text): bool
    {
        return \preg_match('//u', $text) === 1;
    }

    /** In code points: every byte starts one, except those of the form 10xxxxxx. */
    public static function length(string $text): int
    {
        return \strlen($text) - \substr_count($text & \str_repeat("\xc0", \strlen($text)), "\x80");
    }

    public static function quote(string $text): string
    {
        return \json_encode($text, self::JSON | \JSON_INVALID_UTF8_SUBSTITUTE | \JSON_THROW_ON_ERROR);
    }

    /** A string key as a step of an error's path. */
    public static function keyStep(int|string $key): string
    {
        return '[' . self::quote((string) $key) . ']';
    }
}
