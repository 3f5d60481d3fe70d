<?php

declare(strict_types=1);

namespace Plain;

enum Stance: string
{
    case Standing = 'standing';
    case Crouching = 'crouching';
    case Prone = 'prone';
}
