import { Module } from '@nestjs/common';
import { SecretBox } from './secret-box';

/** For the server only, because it needs the server's settings. */
@Module({ providers: [SecretBox], exports: [SecretBox] })
export class SecretsModule {}
