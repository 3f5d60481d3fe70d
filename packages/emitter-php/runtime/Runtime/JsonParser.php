<?php

// packetsmith:file json
declare(strict_types=1);

namespace Packetsmith\Generated\Runtime;

use Packetsmith\Generated\ErrorCode;

/**
 * Parses the JSON that json_decode() refuses or would get wrong, and says where broken JSON breaks.
 *
 * @internal
 */
final class JsonParser
{
    private const NUMBER = '/^-?(?:0|[1-9][0-9]*+)(?:\.[0-9]++)?(?:[eE][+-]?[0-9]++)?$/D';

    private int $at = 0;

    private function __construct(private readonly string $json, private readonly int $maxDepth)
    {
    }

    /** Objects come as JsonObject, and all else as from json_decode(). */
    public static function parse(string $json, int $maxDepth): mixed
    {
        $parser = new self($json, $maxDepth);
        $root = $parser->value(1);
        return $parser->peek() === '' ? $root : throw $parser->unexpected('the end');
    }

    private function value(int $depth): mixed
    {
        return match ($this->peek()) {
            '"' => $this->string(),
            '{' => $this->object($depth),
            '[' => $this->array($depth),
            't' => $this->word('true', true),
            'f' => $this->word('false', false),
            'n' => $this->word('null', null),
            default => $this->number(),
        };
    }

    private function object(int $depth): JsonObject
    {
        $keys = $values = [];
        for ($more = $this->open('}', $depth); $more; $more = $this->next('}')) {
            $keys[] = $this->peek() === '"' ? $this->string() : throw $this->unexpected('a key');
            $values[] = $this->accept(':') ? $this->value($depth + 1) : throw $this->unexpected('":"');
        }
        return new JsonObject($keys, $values);
    }

    /** @return list<mixed> */
    private function array(int $depth): array
    {
        $items = [];
        for ($more = $this->open(']', $depth); $more; $more = $this->next(']')) {
            $items[] = $this->value($depth + 1);
        }
        return $items;
    }

    /** Steps into a container, and tells whether it has an element. */
    private function open(string $closer, int $depth): bool
    {
        $this->at++;
        return $depth <= $this->maxDepth ? !$this->accept($closer) : throw Fault::tooDeep($this->maxDepth);
    }

    /** Steps past an element, and tells whether another follows. */
    private function next(string $closer): bool
    {
        if ($this->accept($closer)) {
            return false;
        }
        return $this->accept(',') ?: throw $this->unexpected("\",\" or \"{$closer}\"");
    }

    private function string(): string
    {
        $end = $this->at + 1;
        while (($this->json[$end += \strcspn($this->json, '"\\', $end)] ?? '') === '\\') {
            $end += 2;
        }
        $text = \json_decode(\substr($this->json, $this->at, $end + 1 - $this->at));
        if (!\is_string($text)) {
            throw $this->unexpected('a closed string of valid Unicode, with valid escapes');
        }
        $this->at = $end + 1;
        return $text;
    }

    private function number(): int|float
    {
        $token = \substr($this->json, $this->at, \strspn($this->json, '0123456789.-+eE', $this->at));
        if (\preg_match(self::NUMBER, $token) !== 1) {
            throw $this->unexpected('a value');
        }
        $this->at += \strlen($token);
        return (string) (int) $token === $token ? (int) $token : (float) $token;
    }

    private function word(string $word, ?bool $value): ?bool
    {
        if (\substr($this->json, $this->at, \strlen($word)) !== $word) {
            throw $this->unexpected('a value');
        }
        $this->at += \strlen($word);
        return $value;
    }

    private function accept(string $symbol): bool
    {
        $found = $this->peek() === $symbol;
        $this->at += (int) $found;
        return $found;
    }

    /** Skips white space, and gives the next byte, or nothing at the end. */
    private function peek(): string
    {
        $this->at += \strspn($this->json, " \t\n\r", $this->at);
        return $this->json[$this->at] ?? '';
    }

    private function unexpected(string $expected): JsonFault
    {
        $found = isset($this->json[$this->at]) ? Text::quote(\substr($this->json, $this->at, 12)) : 'the end';
        $detail = "expected {$expected} at offset {$this->at}, found {$found}";
        return new JsonFault(ErrorCode::Malformed, $detail, offset: $this->at);
    }
}
