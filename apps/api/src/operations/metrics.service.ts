import { Injectable } from '@nestjs/common';
import { collectDefaultMetrics, Gauge, Histogram, Registry } from 'prom-client';
import { Installation } from '../app/installation';
import { JobRepository } from '../jobs/job.repository';
import { LiveIndex } from '../search/live-index';

@Injectable()
export class MetricsService {
  private readonly registry = new Registry();
  private readonly requests = new Histogram({
    name: 'metroon_http_request_duration_seconds',
    help: 'The time from a request to the end of its answer.',
    labelNames: ['method', 'route', 'status'],
    buckets: [0.005, 0.02, 0.05, 0.1, 0.25, 1, 5, 30],
    registers: [this.registry],
  });
  private readonly databaseUp = this.gauge('database_up', '1 while the database answers.');
  private readonly waiting = this.gauge('jobs', 'Jobs in the queue of all processes.', 'name');
  private readonly failing = this.gauge(
    'jobs_retried',
    'Jobs in the queue that are past their first attempt.',
    'name',
  );
  private readonly indexed = this.gauge(
    'index_change',
    "The latest change that this process's search index has taken in.",
  );

  constructor(
    private readonly jobs: JobRepository,
    private readonly index: LiveIndex,
    { version }: Installation,
  ) {
    collectDefaultMetrics({ register: this.registry });
    this.gauge('build_info', 'The release, as a label.', 'version').set({ version }, 1);
  }

  get contentType(): string {
    return this.registry.contentType;
  }

  countRequest(labels: { method: string; route: string; status: number }, seconds: number): void {
    this.requests.observe(labels, seconds);
  }

  /** In Prometheus's text format, also while the database is away. */
  async read(): Promise<string> {
    const found = await Promise.all([this.jobs.count(), this.index.get()]).catch(() => undefined);
    this.databaseUp.set(found ? 1 : 0);
    this.waiting.reset();
    this.failing.reset();
    for (const { name, all, retried } of found?.[0] ?? []) {
      this.waiting.set({ name }, all);
      this.failing.set({ name }, retried);
    }
    if (found) this.indexed.set(found[1].change);
    return this.registry.metrics();
  }

  private gauge(name: string, help: string, ...labelNames: string[]): Gauge {
    return new Gauge({ name: `metroon_${name}`, help, labelNames, registers: [this.registry] });
  }
}
