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

    /** Nanoseconds for a call: the median over batches of about two milliseconds. */
    private static function measure(\Closure $call, mixed $argument, float $seconds): int
    {
        $batch = static function (int $size) use ($call, $argument): int {
            $start = self::cpuTime();
            for ($count = $size; $count > 0; $count--) {
                $call($argument);
            }
            return max(self::cpuTime() - $start, 1000);
        };
        $size = max(1, intdiv(2_000_000, min($batch(1), $batch(1), $batch(1))));
        $deadline = self::cpuTime() + $seconds * 1e9;
        $times = [];
        while (count($times) < 3 || self::cpuTime() < $deadline) {
            $times[] = $batch($size);
        }
        sort($times);
        return intdiv($times[count($times) >> 1], $size);
    }

    /** In nanoseconds. Unlike the clock, it leaves out the time that other processes take. */
    private static function cpuTime(): int
    {
        $usage = getrusage();
        $seconds = $usage['ru_utime.tv_sec'] + $usage['ru_stime.tv_sec'];
        return ($seconds * 1_000_000 + $usage['ru_utime.tv_usec'] + $usage['ru_stime.tv_usec']) * 1000;
    }
}
