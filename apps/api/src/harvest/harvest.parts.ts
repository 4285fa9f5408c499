import type { Type } from '@nestjs/common';

export const HARVEST_CONTROLLERS: Type[] = [];
export const HARVEST_PROVIDERS: Type[] = [];
