<?php

// packetsmith:file json
declare(strict_types=1);

namespace Packetsmith\Generated\Runtime;

use Packetsmith\Generated\DataPacket;
use Packetsmith\Generated\Format;
use Packetsmith\Generated\SecurityLimits;

/**
 * Reads a packet from JSON in the quickest of three ways that is sure to be right. The first two give up on a fault,
 * and leave it to the last to say what is wrong.
 *
 * @internal
 */
final class JsonInput
{
    /** What json_decode() gets wrong (`TRUE` and its like, and `-0`), and a colon that stands apart from its key. */
    private const DOUBTS = '/(?:(?!true|false|null)(?:[tT][rR][uU][eE]|[fF][aA][lL][sS][eE]|[nN][uU][lL][lL])|-0)'
        . '[ \t\n\r]*+[,\]}]|"[ \t\n\r]++:/';

    /**
     * @template T of DataPacket
     * @param class-string<T>|null $class Null takes whichever packet the input names.
     * @return ($class is null ? DataPacket : T)
     */
    public static function decode(string $json, ?string $class, bool $unchecked, ?SecurityLimits $limits): DataPacket
    {
        $in = new JsonScanner($json, $limits ?? SecurityLimits::default(), !$unchecked);
        $packet = $in->tryRoot($class);
        if ($packet === null) {
            $json = \str_starts_with($json, "\u{feff}") ? \substr($json, 3) : $json;
            $packet = self::tryNatively($in, $json, $class)
                ?? self::root($in, JsonParser::parse($json, $in->limits->maxDepth), $class);
        }
        if (!$unchecked) {
            $packet->checkRules(new Inspector(), 1);
        }
        return $packet;
    }

    /**
     * Reads by way of json_decode(). Gives null if that fails, or may have read something other than what is there.
     *
     * @param class-string<DataPacket>|null $class
     */
    private static function tryNatively(JsonReader $in, string $json, ?string $class): ?DataPacket
    {
        $in->keys = 0;
        try {
            $packet = self::root($in, \json_decode($json, false, $in->limits->maxDepth + 1), $class);
        } catch (Fault) {
            return null;
        }
        if (\substr_count($json, '":') === $in->keys && \preg_match(self::DOUBTS, $json) === 0) {
            return $packet;
        }
        // The cause for doubt may be only the content of a string.
        $bare = \preg_replace('/"(?:[^"\\\\]++|\\\\.)*+"/', '', $json);
        $keptEveryKey = $bare !== null && \substr_count($bare, ':') === $in->keys;
        return $keptEveryKey && \preg_match(self::DOUBTS, $bare) === 0 ? $packet : null;
    }

    /** @param class-string<DataPacket>|null $class */
    private static function root(JsonReader $in, mixed $value, ?string $class): DataPacket
    {
        $class ??= Codec::requireFormat($in->identify($value, Schema::BY_TYPE), Format::Json);
        return $class::readJson($in, $value);
    }
}
