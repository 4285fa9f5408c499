import { Injectable } from '@nestjs/common';
import { collectDefaultMetrics, Gauge, Histogram, Registry } from 'prom-client';
import { Installation } from '../configuration/installation';
import { JobRepository } from '../jobs/job.repository';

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
  private readonly retried = this.gauge(
    'jobs_retried',
    'Jobs in the queue that are past their first attempt.',
    'name',
  );
  private readonly failed = this.gauge(
    'jobs_failed',
    'Jobs that have failed for good and wait for an admin.',
    'name',
  );
  private readonly measurements: (() => Promise<void>)[] = [];

  constructor(
    private readonly jobs: JobRepository,
    { version }: Installation,
  ) {
    collectDefaultMetrics({ register: this.registry });
    this.gauge('build_info', 'The release, as a label.', 'version').set({ version }, 1);
  }

  get contentType(): string {
    return this.registry.contentType;
  }

  /** Adds a gauge whose value is asked for each time that the metrics are read. */
  addGauge(name: string, help: string, measure: () => Promise<number>): void {
    const gauge = this.gauge(name, help);
    this.measurements.push(async () => gauge.set(await measure()));
  }

  countRequest(labels: { method: string; route: string; status: number }, seconds: number): void {
    this.requests.observe(labels, seconds);
  }

  /** In Prometheus's text format, also while the database is away. */
  async read(): Promise<string> {
    const found = await Promise.all([
      this.jobs.count(),
      ...this.measurements.map((measure) => measure()),
    ]).catch(() => undefined);
    this.databaseUp.set(found ? 1 : 0);
    this.waiting.reset();
    this.retried.reset();
    this.failed.reset();
    for (const { name, waiting, retried, failed } of found?.[0] ?? []) {
      this.waiting.set({ name }, waiting);
      this.failed.set({ name }, failed);
      this.retried.set({ name }, retried);
    }
    return this.registry.metrics();
  }

  private gauge(name: string, help: string, ...labelNames: string[]): Gauge {
    return new Gauge({ name: `metroon_${name}`, help, labelNames, registers: [this.registry] });
  }
}
