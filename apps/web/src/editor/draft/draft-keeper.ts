import {
  sameValue,
  type Conflict,
  type Draft,
  type DraftReading,
  type RecordSave,
  type Side,
} from '@metroon/model';
import { ApiError } from '../../desk/call-api';
import { randomId } from '../../desk/random-id';
import { isUnsent, joinWaiting, NO_DRAFT, stateOf, type DraftState } from './draft-state';
import { readDeviceCopies, removeDeviceCopy, writeDeviceCopy, type DeviceCopy } from './local-draft';
import type { ServerDraft } from './server-draft';

const PAUSE_MS = 1000;
const RETRY_MS = 10_000;

export interface KeptDraft extends DraftState {
  /** Where the latest keystroke is kept. */
  keptOn: 'server' | 'device' | 'nowhere';
  isSignedOut: boolean;
  /** A draft from another tab or device has changed what the form shows. */
  wasJoined: boolean;
}

const isStale = (error: unknown): boolean => error instanceof ApiError && error.status === 412;

/**
 * Keeps one page's draft on the device at once, and on the server after a pause. Where the server has a version
 * that this page has not seen, the two are joined.
 */
export class DraftKeeper {
  private readonly writer = randomId();
  private state: KeptDraft;
  /** Other pages' copies. They are deleted once this page has joined them and kept the result. */
  private adopted: DeviceCopy[];
  /** A new record was sent without an answer. Its copy stays, so that a reload can ask what became of it. */
  private isInDoubt = false;
  private requests: Promise<unknown> = Promise.resolve();
  private timer?: ReturnType<typeof setTimeout>;
  /** Set while the page is open. */
  private onChange?: () => void;

  constructor(
    private readonly key: string,
    private readonly server: ServerDraft,
    opened: DraftReading,
  ) {
    this.adopted = readDeviceCopies(key);
    this.state = { ...stateOf(opened, this.adopted), keptOn: 'server', isSignedOut: false, wasJoined: false };
  }

  readonly getState = (): KeptDraft => this.state;

  /** Starts the autosave, and returns what stops it after a last save. */
  readonly subscribe = (onChange: () => void): (() => void) => {
    const autosave = (): void => this.autosave();
    this.onChange = onChange;
    addEventListener('online', autosave);
    this.update({});
    return () => {
      this.onChange = undefined;
      removeEventListener('online', autosave);
      // What was typed during the last pause would otherwise reach no other device.
      autosave();
    };
  };

  put(draft: Draft): void {
    this.update({ draft });
  }

  settle(choose: (conflict: Conflict) => Side): void {
    this.update(joinWaiting(this.state, choose));
  }

  /** Publishes changes to a stored or waiting record. A draft that another page has saved meanwhile stays. */
  publish<Result>(send: (draft: RecordSave['fromDraft']) => Promise<Result>): Promise<Result> {
    const shown = this.state.draft;
    return this.inTurn(async () => {
      this.assertShown(shown);
      const result = await send(this.reference()).catch(async (error: unknown) => {
        if (isStale(error)) await this.pull();
        throw error;
      });
      await this.finish();
      return result;
    });
  }

  /**
   * Publishes a new record. The server gets its draft first, so that every device knows the draft's id and what
   * was sent. Resolves to undefined if an earlier attempt has made the record.
   */
  publishNew<Result>(send: (draft: RecordSave['fromDraft']) => Promise<Result>): Promise<Result | undefined> {
    const shown = this.state.draft;
    return this.inTurn(async () => {
      await this.pull();
      // It was discarded on another page, but is wanted after all.
      if (!this.state.draft) this.update({ draft: shown });
      await this.push();
      if (this.state.created) return undefined;
      this.assertShown(shown);
      this.isInDoubt = true;
      this.update({});
      try {
        const result = await send({ ...this.reference(), id: this.state.draft?.id });
        await this.finish();
        return result;
      } catch (error) {
        if (error instanceof ApiError && error.status === 409) await this.pull();
        if (this.state.created) return undefined;
        throw error;
      }
    });
  }

  /** Discards what this page shows. A later version from another page stays, and is shown in its place. */
  discard(): Promise<void> {
    return this.inTurn(async () => {
      await this.server.remove(this.reference()).catch((error: unknown) => {
        if (!isStale(error)) throw error;
      });
      await this.finish();
    });
  }

  /** Moves what was typed after a record was made to that record's draft, which has the given key. */
  handOver(key: string): void {
    const { created, synced } = this.state;
    if (!created) return;
    const { record, unsent, copy } = created;
    if (unsent)
      writeDeviceCopy(key, { writer: this.writer, draft: { ...unsent, id: undefined }, synced: null });
    removeDeviceCopy(this.key, this.writer);
    if (copy) removeDeviceCopy(this.key, copy.writer);
    // If this fails, the draft is handed over again when its page is next opened.
    if (synced?.id === record.draftId) this.server.remove({ tag: synced.tag }).catch(() => undefined);
  }

  private reference(): { tag?: string; writer: string } {
    return { tag: this.state.synced?.tag, writer: this.writer };
  }

  /** Nothing may be published that was joined in after the button was pressed. */
  private assertShown(shown: Draft | null): void {
    const { draft, conflicts } = this.state;
    if (conflicts.length > 0 || !sameValue(draft?.record, shown?.record)) throw new ApiError(412);
  }

  /** One request at a time, because a late autosave would bring back a draft that was published. */
  private inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const turn = this.requests.then(work);
    this.requests = turn.catch(() => undefined);
    return turn;
  }

  private autosave(): void {
    clearTimeout(this.timer);
    this.inTurn(() => this.push()).catch((error: unknown) => {
      this.update({ isSignedOut: error instanceof ApiError && error.status === 401 }, RETRY_MS);
    });
  }

  private async push(): Promise<void> {
    const { draft, synced, waiting, created } = this.state;
    if (!draft || !isUnsent(this.state) || waiting.length > 0 || created) return;
    const { version, base, record, id } = draft;
    const sent = { version, base, record, id, writer: this.writer };
    try {
      const tag = await this.server.put({ ...sent, follows: synced?.tag ?? null });
      this.update({ synced: { ...sent, tag }, isSignedOut: false });
    } catch (error) {
      if (!isStale(error)) throw error;
      await this.pull();
    }
  }

  private async pull(): Promise<void> {
    const id = this.state.draft?.id;
    const reading = await this.server.read(id ? [id] : []);
    const { draft, synced, waiting } = this.state;
    if (
      waiting.length > 0 ||
      (reading.created.length === 0 && sameValue(reading.draft?.tag, synced?.tag) && draft)
    )
      return;
    const state = stateOf(reading, draft ? [{ writer: this.writer, draft, synced }] : []);
    const wasJoined = state.draft !== null && !sameValue(state.draft.record, draft?.record);
    this.update({ ...state, wasJoined, isSignedOut: false });
  }

  /** Forgets this page's draft, and shows any that the server still has. */
  private async finish(): Promise<void> {
    this.isInDoubt = false;
    this.update({ ...NO_DRAFT, wasJoined: false });
    await this.pull().catch(() => undefined);
  }

  private update(change: Partial<KeptDraft>, pauseMs = PAUSE_MS): void {
    const state = { ...this.state, ...change };
    const isKept = this.keepOnDevice(state);
    const keptOn = !isUnsent(state) ? 'server' : isKept ? 'device' : 'nowhere';
    this.state = { ...state, keptOn };
    clearTimeout(this.timer);
    if (this.onChange && isUnsent(state)) this.timer = setTimeout(() => this.autosave(), pauseMs);
    this.onChange?.();
  }

  private keepOnDevice(state: DraftState): boolean {
    const { key, writer } = this;
    const { draft, synced, waiting, created } = state;
    // The copies stay as they are until they are handed over, or their conflicts are settled.
    if (created || waiting.some((copy) => copy.writer === writer)) return true;
    if (!draft || !(isUnsent(state) || this.isInDoubt)) removeDeviceCopy(key, writer);
    // The next page may have taken over the copy of one that has closed, so that one writes no more.
    else if (!this.onChange || !writeDeviceCopy(key, { writer, draft, synced })) return false;
    for (const copy of this.adopted) if (!waiting.includes(copy)) removeDeviceCopy(key, copy.writer);
    this.adopted = this.adopted.filter((copy) => waiting.includes(copy));
    return true;
  }
}
