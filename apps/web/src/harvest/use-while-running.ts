import type { SourceView } from '@metroon/model';
import { useEffect } from 'react';

const POLL_MS = 2000;

/** Reads the page's data again and again while any of its sources is being harvested. */
export function useWhileRunning(sources: SourceView[], refetch: () => unknown): void {
  const isRunning = sources.some(({ runs }) => runs[0]?.state === 'running');
  useEffect(() => {
    const timer = isRunning ? setInterval(() => void refetch(), POLL_MS) : undefined;
    return () => clearInterval(timer);
  }, [isRunning, refetch]);
}
