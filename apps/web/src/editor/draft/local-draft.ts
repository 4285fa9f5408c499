import { draftSchema, type Draft } from '@metroon/model';

const PREFIX = 'metroon.draft.';

/** A draft that the server may not have yet. Each open page keeps its own, so that tabs overwrite nothing. */
export interface DeviceCopy {
  /** The page that made it. Absent in a copy from a release that kept one for all tabs. */
  writer?: string;
  draft: Draft;
  /** The server's draft that it went on from. */
  synced: Draft | null;
}

/** Copies that the browser would not store. They last until the page is reloaded. */
const unstored = new Map<string, string>();

const nameOf = (key: string, writer: string | undefined): string =>
  writer ? `${PREFIX}${key}#${writer}` : PREFIX + key;

function readCopy(name: string): DeviceCopy[] {
  try {
    const stored = JSON.parse(
      unstored.get(name) ?? localStorage.getItem(name) ?? '{}',
    ) as Partial<DeviceCopy>;
    const draft = draftSchema.parse(stored.draft ?? stored);
    return [{ writer: name.split('#')[1], draft, synced: stored.synced ?? null }];
  } catch {
    return [];
  }
}

function storedNames(): string[] {
  try {
    return Object.keys(localStorage);
  } catch {
    return [];
  }
}

const allNames = (): string[] => [...new Set([...storedNames(), ...unstored.keys()])];

/** The keys of all the drafts that have a copy in this browser, whoever typed them. */
export function deviceKeys(): string[] {
  const names = allNames().filter((name) => name.startsWith(PREFIX));
  return [...new Set(names.map((name) => name.slice(PREFIX.length).replace(/#.*/, '')))];
}

export function readDeviceCopies(key: string): DeviceCopy[] {
  return allNames()
    .filter((name) => name.split('#')[0] === PREFIX + key)
    .flatMap(readCopy);
}

/** Whether it was stored: a browser's storage may be full or switched off. */
export function writeDeviceCopy(key: string, { writer, draft, synced }: DeviceCopy): boolean {
  const name = nameOf(key, writer);
  const text = JSON.stringify({ draft, synced });
  try {
    localStorage.setItem(name, text);
    unstored.delete(name);
    return true;
  } catch {
    unstored.set(name, text);
    return false;
  }
}

export function removeDeviceCopy(key: string, writer: string | undefined): void {
  const name = nameOf(key, writer);
  unstored.delete(name);
  if (storedNames().includes(name)) localStorage.removeItem(name);
}
