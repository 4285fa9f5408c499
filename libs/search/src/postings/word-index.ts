import { CLOSENESS, type Forms, type Query } from '../query/query';
import type { Vocabulary } from '../words/vocabulary';
import { withRoom } from '../columns';
import { intersect, type Costs } from './intersect';
import { union, type Matches } from './matches';
import { Postings } from './postings';
import { FIELDS } from './stored-words';
import { WholeKeys } from './whole-keys';

/** Fewer replaced records than this are not worth a pass over the lists. */
const LEAST_STALE_DOCUMENTS = 1000;
const NAME_AND_PLACE = (1 << FIELDS.name) | (1 << FIELDS.place);

/** By word: a bit for each field of the record in hand that has it. All 0 between calls. */
let fieldsOf = new Uint8Array(0);

/**
 * An inverted index over records that the caller numbers by slot. Each version of a record is a new
 * document, so the lists only grow; once most documents are old versions, the lists are copied without them.
 */
export class WordIndex {
  private postings = new Postings();
  private readonly wholes = new WholeKeys();
  /** By document: its slot and one more, or 0 for an old version. */
  private slots = new Int32Array(0);
  private documentOf = new Int32Array(0);
  private documents = 0;
  private live = 0;

  constructor(private readonly vocabulary: Vocabulary) {}

  /** `stored` comes from `storeWords`. Fields after `lastField` are left out. */
  put(slot: number, stored: string, lastField: number = FIELDS.prose): void {
    this.remove(slot);
    const document = ++this.documents;
    (this.slots = withRoom(this.slots, document))[document] = slot + 1;
    (this.documentOf = withRoom(this.documentOf, slot))[slot] = document;
    this.live++;
    const words: number[] = [];
    for (const line of stored.split('\n')) {
      const field = line.charCodeAt(0) - 48;
      if (line.startsWith('=')) for (const key of line.split(' ').slice(1)) this.wholes.add(key, document);
      else if (field <= lastField) {
        const lang = line.slice(1, line.indexOf(' '));
        for (let from = lang.length + 2, to; from < line.length; from = to + 1) {
          to = line.indexOf(' ', from);
          if (to < 0) to = line.length;
          const word = this.vocabulary.add(line, lang, from, to);
          if (word >= fieldsOf.length) fieldsOf = withRoom(fieldsOf, word);
          if (fieldsOf[word] === 0) words.push(word);
          fieldsOf[word]! |= 1 << field;
        }
      }
    }
    for (const word of words) {
      const fields = fieldsOf[word]!;
      fieldsOf[word] = 0;
      const lowest = 31 - Math.clz32(fields & -fields);
      this.postings.add(
        word,
        document,
        (fields & NAME_AND_PLACE) === NAME_AND_PLACE ? FIELDS.nameAndPlace : lowest,
      );
    }
  }

  remove(slot: number): void {
    const document = this.documentOf[slot];
    if (!document) return;
    this.slots[document] = this.documentOf[slot] = 0;
    if (this.documents - --this.live > Math.max(LEAST_STALE_DOCUMENTS, this.live)) this.compact();
  }

  /** The records that have the words of a query, in any order. */
  withWords({ clauses }: Query, costs: Costs): Matches {
    const { postings, documents } = this;
    const conditions = clauses
      .filter(({ optional }) => !optional)
      .map(({ forms, parts }) => ({ forms, others: parts && this.withParts(parts, costs) }));
    const optional = clauses.filter(({ optional }) => optional).map(({ forms }) => forms);
    return this.toSlots(intersect(postings, documents, conditions, optional, costs));
  }

  /** The records with one of some whole keys. */
  withWholes(keys: string[], cost: number): Matches {
    const documents = Int32Array.from(keys.flatMap((key) => this.wholes.find(key)));
    return union(this.toSlots({ slots: documents, costs: new Float32Array(documents.length).fill(cost) }));
  }

  /**
   * The documents that have a compound's parts as separate words. They cost the sum of the parts, plus the
   * cost of a related word.
   */
  private withParts(parts: Forms[], costs: Costs): Matches {
    const conditions = parts.map((forms) => ({ forms }));
    const found = intersect(this.postings, this.documents, conditions, [], costs);
    return { ...found, costs: found.costs.map((cost) => cost + costs.closeness[CLOSENESS.related]) };
  }

  private toSlots({ slots, costs }: Matches): Matches {
    let count = 0;
    for (let index = 0; index < slots.length; index++) {
      const slot = this.slots[slots[index]!]!;
      if (slot === 0) continue;
      slots[count] = slot - 1;
      costs[count++] = costs[index]!;
    }
    return { slots: slots.subarray(0, count), costs: costs.subarray(0, count) };
  }

  private compact(): void {
    const old = this.postings;
    const numbers = new Int32Array(this.documents + 1);
    const entries = new Int32Array(this.documents);
    const slots = this.slots;
    this.slots = new Int32Array(this.live + 1);
    this.documents = 0;
    for (let document = 1; document < numbers.length; document++) {
      const slot = slots[document]!;
      if (slot === 0) continue;
      this.documentOf[slot - 1] = numbers[document] = ++this.documents;
      this.slots[this.documents] = slot;
    }
    this.postings = new Postings();
    for (let word = 0; word < old.size; word++) {
      for (const entry of entries.subarray(0, old.read(word, entries)))
        if (numbers[entry >>> 3] !== 0) this.postings.add(word, numbers[entry >>> 3]!, entry & 7);
    }
    this.wholes.renumber(numbers);
  }
}
