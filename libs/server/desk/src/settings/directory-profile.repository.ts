import type { SiteProfile } from '@metroon/model';
import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';

interface SiteRow {
  profile: SiteProfile | null;
  logoDigest: string | null;
}

@Injectable()
export class DirectoryProfileRepository {
  constructor(private readonly dataSource: DataSource) {}

  async get(): Promise<SiteRow | undefined> {
    return (
      await this.dataSource.query<SiteRow[]>('SELECT profile, logo_digest AS "logoDigest" FROM site')
    )[0];
  }

  async getLogo(): Promise<Buffer | undefined> {
    return (
      await this.dataSource.query<{ logo: Buffer }[]>('SELECT logo FROM site WHERE logo IS NOT NULL')
    )[0]?.logo;
  }

  async putProfile(profile: SiteProfile): Promise<void> {
    await this.dataSource.query(
      'INSERT INTO site (profile) VALUES ($1) ON CONFLICT (single) DO UPDATE SET profile = $1',
      [JSON.stringify(profile)],
    );
  }

  async putLogo(logo: Buffer | null): Promise<void> {
    await this.dataSource.query(
      `INSERT INTO site (logo, logo_digest) VALUES ($1, left(encode(sha256($1), 'hex'), 16))
       ON CONFLICT (single) DO UPDATE SET logo = excluded.logo, logo_digest = excluded.logo_digest`,
      [logo],
    );
  }
}
