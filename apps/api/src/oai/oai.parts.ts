import type { Type } from '@nestjs/common';

export const OAI_CONTROLLERS: Type[] = [];
export const OAI_PROVIDERS: Type[] = [];
