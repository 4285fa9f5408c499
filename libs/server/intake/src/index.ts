export { INTAKE_ENTITIES } from './entities';
export type { ImportOptions, Progress } from './import/import-options';
export { hasErrors, RECORD_KINDS, totalOf, type FileReport, type Tally } from './import/import-report';
export { ImportModule } from './import/import.module';
export { ImportService } from './import/import.service';
export { IntakeModule } from './intake.module';
export { SampleModule } from './sample/sample.module';
export { SampleService } from './sample/sample.service';
