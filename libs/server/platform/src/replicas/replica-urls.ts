import { ExplainedError } from '@metroon/model';

const EXAMPLE = 'postgres://user:password@replica-1/metroon,postgres://user:password@replica-2/metroon';

export function readReplicaUrls({ DATABASE_REPLICA_URLS: list = '' }: NodeJS.ProcessEnv): string[] {
  const urls = list.split(',').flatMap((url) => url.trim() || []);
  if (urls.every((url) => /^postgres(ql)?:\/\//.test(url) && URL.canParse(url))) return urls;
  // The error does not show the value, because any part of a malformed list may be a password.
  throw new ExplainedError('usage.setting', { name: 'DATABASE_REPLICA_URLS', value: '…', expected: EXAMPLE });
}
