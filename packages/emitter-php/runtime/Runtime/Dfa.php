<?php

// packetsmith:file patterns
declare(strict_types=1);

namespace Packetsmith\Generated\Runtime;

/**
 * A pattern as a table, which takes linear time on any input and has no limits to run into.
 *
 * @internal
 */
final class Dfa
{
    /** This state, and the one before it for a failure, are never left. */
    private const MATCHED = 1;

    /**
     * @param list<int> $asciiClasses The class of each code point below 128.
     * @param list<int> $rangeStarts Code points from each of these up to the next have the class in `$rangeClasses`.
     * @param list<int> $rangeClasses
     * @param list<int> $transitions The next state, at `state * classCount + class`.
     * @param list<int> $accepting The states in which a string may end.
     */
    public function __construct(
        private readonly int $start,
        private readonly int $classCount,
        private readonly array $asciiClasses,
        private readonly array $rangeStarts,
        private readonly array $rangeClasses,
        private readonly array $transitions,
        private readonly array $accepting,
    ) {
    }

    /** Text that is not UTF-8 gets some verdict here, and is refused when it is written. */
    public function matches(string $text): bool
    {
        $state = $this->start;
        for ($at = 0, $size = \strlen($text); $at < $size && $state > self::MATCHED;) {
            $code = \ord($text[$at++]);
            if ($code >= 0x80) {
                $more = $code < 0xe0 ? 1 : ($code < 0xf0 ? 2 : 3);
                for ($code &= 0x3f >> $more; $more > 0; $more--) {
                    $code = $code << 6 | \ord($text[$at++] ?? "\x80") & 0x3f;
                }
            }
            $class = $this->asciiClasses[$code] ?? $this->classOf($code);
            $state = $this->transitions[$state * $this->classCount + $class];
        }
        return \in_array($state, $this->accepting, true);
    }

    private function classOf(int $code): int
    {
        for ($low = 0, $high = \count($this->rangeStarts) - 1; $low < $high;) {
            $middle = ($low + $high + 1) >> 1;
            if ($this->rangeStarts[$middle] <= $code) {
                $low = $middle;
            } else {
                $high = $middle - 1;
            }
        }
        return $this->rangeClasses[$low];
    }
}
