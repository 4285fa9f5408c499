import type { SiteProfile } from '@metroon/model';
import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { hash } from 'node:crypto';
import { Repository } from 'typeorm';
import { DirectoryProfileEntity } from './directory-profile.entity';

const LOGO_DIGEST_LENGTH = 16;

@Injectable()
export class DirectoryProfileRepository {
  constructor(
    @InjectRepository(DirectoryProfileEntity) private readonly profiles: Repository<DirectoryProfileEntity>,
  ) {}

  get(): Promise<DirectoryProfileEntity | null> {
    return this.profiles.findOneBy({ single: true });
  }

  async getLogo(): Promise<Buffer | undefined> {
    const row = await this.profiles.findOne({
      select: { single: true, logo: true },
      where: { single: true },
    });
    return row?.logo ?? undefined;
  }

  async putProfile(profile: SiteProfile): Promise<void> {
    await this.profiles.upsert({ single: true, profile }, ['single']);
  }

  async putLogo(logo: Buffer | null): Promise<void> {
    const logoDigest = logo && hash('sha256', logo, 'hex').slice(0, LOGO_DIGEST_LENGTH);
    await this.profiles.upsert({ single: true, logo, logoDigest }, ['single']);
  }
}
