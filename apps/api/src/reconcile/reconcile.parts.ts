import type { Type } from '@nestjs/common';

export const RECONCILE_CONTROLLERS: Type[] = [];
export const RECONCILE_PROVIDERS: Type[] = [];
