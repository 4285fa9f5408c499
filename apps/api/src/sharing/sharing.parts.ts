import type { Type } from '@nestjs/common';

export const SHARING_CONTROLLERS: Type[] = [];
export const SHARING_PROVIDERS: Type[] = [];
