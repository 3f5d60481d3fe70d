<?php

declare(strict_types=1);

namespace Bench;

/** One library's way to write and read one sample. */
final class Codec
{
    /**
     * @param \Closure(object): string $encode
     * @param \Closure(string): object $decode
     */
    public function __construct(
        private readonly string $format,
        private readonly string $library,
        private readonly object $sample,
        private readonly \Closure $encode,
        private readonly \Closure $decode,
    ) {
    }

    public function report(string $shape, string $filter, float $seconds): void
    {
        $operations = array_filter(
            ['encode', 'decode'],
            fn (string $operation) => str_contains("{$shape}/{$this->format}/{$this->library}/{$operation}", $filter),
        );
        if ($operations === []) {
            return;
        }
        $bytes = ($this->encode)($this->sample);
        if (($this->encode)(($this->decode)($bytes)) !== $bytes) {
            throw new \LogicException("{$this->library} does not round-trip {$shape} in {$this->format}");
        }
        foreach ($operations as $operation) {
            $time = self::measure($this->$operation, $operation === 'encode' ? $this->sample : $bytes, $seconds);
            echo "result {$shape} {$this->format} {$this->library} {$operation} {$time} ", strlen($bytes), "\n";
        }
    }

    /** Nanoseconds for a call: the median over batches of about half a millisecond. */
    private static function measure(\Closure $call, mixed $argument, float $seconds): int
    {
        $batch = static function (int $size) use ($call, $argument): int {
            $start = hrtime(true);
            for ($count = $size; $count > 0; $count--) {
                $call($argument);
            }
            return hrtime(true) - $start;
        };
        $size = max(1, intdiv(500_000, min($batch(1), $batch(1), $batch(1))));
        $deadline = hrtime(true) + $seconds * 1e9;
        $times = [];
        while (count($times) < 3 || hrtime(true) < $deadline) {
            $times[] = $batch($size);
        }
        sort($times);
        return intdiv($times[count($times) >> 1], $size);
    }
}
