import { type Clause, firstAboutTime, groupClauses, has } from './clauses';
import { across, NotUnderstood, type Place } from './not-understood';
import { is, type Kind, type Token } from './token';

const SUBJECT: Kind[] = ['word', 'room', 'library', 'service', 'contact'];

/** Keeps the words about the reading room's time, and leaves out remarks and other services. */
class ReadingRoomFilter {
  readonly kept: Token[] = [];
  /** Hours that were left out as another service's. */
  skipped?: Place;
  private otherService: 'heading' | 'sentence' | undefined;
  private started = false;
  /** An unknown subject, taken for the reading room until one is named. */
  private assumedRoom?: Place;
  /** A later heading that is not understood, so it is unclear whose hours follow it. */
  private unknownHeading?: Place;
  private inRoom = false;
  private sentenceNamesRoom = false;

  constructor(private readonly namesRoom: boolean) {}

  sentence(clauses: readonly Clause[]): void {
    if (this.otherService === 'sentence') this.otherService = undefined;
    const timed = clauses.some(({ tokens }) => firstAboutTime(tokens) >= 0);
    this.sentenceNamesRoom = has(clauses[0]?.tokens ?? [], 'room') && is(clauses[0]?.after, 'comma');
    const heading = this.otherService;
    if (heading && this.closesEverything(clauses)) this.otherService = undefined;
    const isSetAside = heading !== this.otherService;
    for (const clause of clauses) {
      this.clause(clause, timed);
      if (clause.after) this.kept.push(clause.after);
    }
    // "Telephone hours:" on a line of its own heads the lines below.
    const heads = is(clauses.at(-1)?.before, 'colon') && clauses.at(-1)?.tokens.length === 0;
    const worded = clauses.some(({ tokens }) => has(tokens, 'word'));
    if (this.otherService && !timed && heads && worded) this.otherService = 'heading';
    if (isSetAside) this.otherService = heading;
  }

  /** A closure that follows the last service may be the whole building's. */
  private closesEverything(clauses: readonly Clause[]): boolean {
    const tokens = clauses.flatMap((clause) => clause.tokens);
    const appended = is(clauses[0]?.before, 'line') && is(clauses[0]?.after, 'colon');
    return is(tokens[0], 'closed') && (appended || !has(tokens, 'day'));
  }

  private isOtherService(subject: readonly Token[]): boolean {
    if (has(subject, 'room')) return false;
    return has(subject, 'service') || (this.namesRoom && has(subject, 'library'));
  }

  private clause(clause: Clause, timed: boolean): void {
    const { tokens } = clause;
    const first = firstAboutTime(tokens);
    if (first < 0) return this.remark(clause, timed);

    const subject = tokens.slice(0, first);
    if (has(subject, 'room')) this.enterRoom();
    const telephone = has(subject, 'contact') && !has(tokens, 'appointment', 'room');
    if (this.isOtherService(subject) || telephone) {
      this.otherService ??= is(clause.after, 'colon') ? 'heading' : 'sentence';
    }
    if (this.otherService) {
      if (has(tokens, 'room')) throw new NotUnderstood(across(tokens));
      this.skipped ??= across(tokens);
      return;
    }
    if (this.unknownHeading && !has(tokens, 'closed')) throw new NotUnderstood(this.unknownHeading);
    this.kept.push(...this.withoutSubject(tokens, first));
    this.started = true;
  }

  private withoutSubject(tokens: readonly Token[], first: number): Token[] {
    const last = tokens.slice(0, first).findLastIndex((token) => is(token, ...SUBJECT));
    const subject = tokens.slice(0, last + 1);
    if (has(subject, 'not', 'hedge', 'except', 'period')) throw new NotUnderstood(across(tokens));
    if (has(subject, 'word') && !has(subject, 'room', 'library')) {
      if (this.started || !has(tokens, 'open', 'appointment')) throw new NotUnderstood(across(tokens));
      this.assumedRoom = across(tokens);
    }
    const rest = tokens.slice(last + 1).filter((token) => !is(token, 'room'));
    // How to make the appointment is not about time.
    const end = rest.findLastIndex((token) => is(token, 'appointment')) + 1;
    const tail = rest.slice(end);
    const how = end > 0 && has(tail, 'contact') && !has(tail, 'service', 'not') && firstAboutTime(tail) < 0;
    const words = how ? rest.slice(0, end) : rest;
    if (has(words, ...SUBJECT, 'vague', 'hedge', 'not')) throw new NotUnderstood(across(tokens));
    return words;
  }

  private remark({ tokens, before, after }: Clause, timed: boolean): void {
    const ownLine = (!before || is(before, 'line')) && is(after, 'line') && tokens.length <= 3;
    if (is(after, 'colon') || ownLine) this.heading(tokens);
    else if (has(tokens, 'room') && !is(before, '(')) this.otherService = undefined;
    else if (timed && !this.otherService && this.isOtherService(tokens)) {
      // "Saturday 10-12 (exhibition)" shows that hours which were already kept belong to another service.
      if (is(before, '(') || has(tokens, 'only')) throw new NotUnderstood(across(tokens));
      if (!this.sentenceNamesRoom || this.started) this.otherService = 'sentence';
    }
    if (!timed || this.otherService) return;

    // A lone unknown word among days and hours is more likely a misspelt day than a remark.
    const lone = tokens.length === 1 && is(tokens[0], 'word') && !is(after, 'colon') && !ownLine;
    const limits = has(tokens, 'only') && has(tokens, 'word');
    if (lone || limits || has(tokens, 'hedge', 'period') || (has(tokens, 'except') && tokens.length > 1)) {
      throw new NotUnderstood(across(tokens));
    }
    if (!has(tokens, ...SUBJECT, 'booking', 'number', 'not')) this.kept.push(...tokens);
  }

  private heading(tokens: readonly Token[]): void {
    if (has(tokens, 'room')) this.enterRoom();
    else if (this.isOtherService(tokens)) this.otherService = 'heading';
    else if (has(tokens, 'contact')) this.otherService ??= 'sentence';
    else if (has(tokens, 'library')) this.otherService = undefined;
    else if (has(tokens, 'word') && !this.otherService) {
      if (this.started) this.unknownHeading = across(tokens);
      else if (!this.inRoom) this.assumedRoom = across(tokens);
    }
  }

  private enterRoom(): void {
    if (this.assumedRoom && this.started) throw new NotUnderstood(this.assumedRoom);
    this.assumedRoom = undefined;
    this.otherService = undefined;
    this.unknownHeading = undefined;
    this.inRoom = true;
  }
}

export function readingRoomWords(clauses: readonly Clause[]): Token[] {
  const filter = new ReadingRoomFilter(clauses.some(({ tokens }) => has(tokens, 'room')));
  for (const sentence of groupClauses(clauses, 'stop', 'line')) filter.sentence(sentence);
  if (firstAboutTime(filter.kept) >= 0) return filter.kept;
  if (filter.skipped) throw new NotUnderstood(filter.skipped);
  return [];
}
