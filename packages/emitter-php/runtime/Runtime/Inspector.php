<?php

declare(strict_types=1);

namespace Packetsmith\Generated\Runtime;

use Packetsmith\Generated\ErrorCode;

/**
 * Takes what validation finds, and throws the first fault unless it is collecting.
 * In each call, `$depth` is the level of the packet that reports and `$path` starts at one of its fields.
 *
 * @internal
 */
final class Inspector
{
    /** @var array<int, int|string> By level, the step to the packet under check: an index, `.field` or `["key"]`. */
    public array $trail = [];

    /** How many values were missing or of the wrong type. Cross-field rules cannot run over those. */
    public int $unusable = 0;

    /** @var list<Fault> */
    public array $faults = [];

    private bool $collects = false;

    public static function collecting(): self
    {
        $inspector = new self();
        $inspector->collects = true;
        return $inspector;
    }

    public function missing(int $depth, string $path): void
    {
        $this->unusable++;
        $this->report(Fault::missing($path), $depth);
    }

    public function wrongType(int $depth, string $path, string $expected, mixed $found): void
    {
        $this->unusable++;
        $this->report(Fault::wrongType($expected, $found)->inField($path), $depth);
    }

    public function invalid(int $depth, string $path, string $rule, string $message, mixed $found = null): void
    {
        $detail = $found === null ? $message : "{$message}, found " . Fault::show($found);
        $this->report((new Fault(ErrorCode::Invalid, $detail, $rule))->inField($path), $depth);
    }

    public function brokenRule(int $depth, string $rule, string $message): void
    {
        $this->report(new Fault(ErrorCode::Invalid, $message, $rule), $depth);
    }

    private function report(Fault $fault, int $depth): void
    {
        $steps = '';
        for ($level = 1; $level < $depth; $level++) {
            $step = $this->trail[$level];
            $steps .= \is_int($step) ? "[{$step}]" : $step;
        }
        $fault->within($steps);
        $this->faults[] = $this->collects ? $fault : throw $fault;
    }
}
