import { Random } from '../data/random.ts';
import type { Answer } from '../product/client.ts';
import type { Case, Question } from '../questions/question.ts';
import { progress, type Bench } from './bench.ts';

export interface Exchange {
  question: Question;
  answer: Answer;
}

/** However slow it is, a case gets this many. */
export const FEWEST_SAMPLES = 10;
const ATTEMPTS_AT_A_NEW_ADDRESS = 20;

/** An address comes again only if the case has hardly any others left. */
export function newQuestion(one: Case, random: Random, asked: Set<string>): Question {
  let question = one.ask(random);
  for (let attempt = 0; asked.has(question.path) && attempt < ATTEMPTS_AT_A_NEW_ADDRESS; attempt++)
    question = one.ask(random);
  asked.add(question.path);
  return question;
}

/** One request at a time, after a tenth as many other ones that warm the server up. */
export async function askInTurn(bench: Bench, one: Case): Promise<Exchange[]> {
  progress(one.label);
  const asked = new Set<string>();
  const series = async (stream: string, share: number): Promise<Exchange[]> => {
    const random = new Random(bench.data.seed, stream);
    const deadline = performance.now() + bench.seconds * share * 1000;
    const exchanges = [];
    while (
      exchanges.length < bench.samples * share &&
      (performance.now() < deadline || exchanges.length < FEWEST_SAMPLES * share)
    ) {
      const question = newQuestion(one, random, asked);
      exchanges.push({ question, answer: await bench.client.send(question.path) });
    }
    return exchanges;
  };
  await series(`warming ${one.label}`, 0.1);
  const exchanges = await series(one.label, 1);
  const failed = exchanges.filter(({ answer }) => answer.status !== 200);
  if (failed[0])
    bench.faults.push(
      `${one.label}: ${failed.length} errors, such as ${failed[0].answer.status} for ${failed[0].question.path}`,
    );
  return exchanges.filter(({ answer }) => answer.status === 200);
}
