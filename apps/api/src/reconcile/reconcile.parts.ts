import type { Type } from '@nestjs/common';
import { CandidateFinder } from './candidate-finder';
import { EntityPageService } from './entity-page.service';
import { ManifestService } from './manifest.service';
import { ReconcileController } from './reconcile.controller';
import { ReconcileService } from './reconcile.service';

export const RECONCILE_CONTROLLERS: Type[] = [ReconcileController];
export const RECONCILE_PROVIDERS: Type[] = [
  CandidateFinder,
  EntityPageService,
  ManifestService,
  ReconcileService,
];
