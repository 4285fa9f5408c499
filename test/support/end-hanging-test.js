// The runner has no time limit of its own.
const PATIENCE_MS = 5 * 60_000;
let [latest, since] = ['', performance.now()];

setInterval(() => {
  const { testPath, currentTestName } = expect.getState();
  const running = `${testPath}: ${currentTestName}`;
  if (running !== latest) [latest, since] = [running, performance.now()];
  else if (performance.now() - since > PATIENCE_MS) throw new Error(`No end in sight: ${running}`);
}, 5000).unref();
