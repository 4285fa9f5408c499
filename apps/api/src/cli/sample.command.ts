import { SampleService } from '@metroon/intake';
import { EXIT, type Terminal } from './terminal';
import { withDirectory, type DataOptions } from './with-directory';

export async function removeSample(terminal: Terminal, flags: DataOptions): Promise<number> {
  const number = await withDirectory(terminal, flags, (app) =>
    app.get(SampleService).remove(terminal.author),
  );
  terminal.print(terminal.text('sample.removed', { number }));
  return EXIT.done;
}
