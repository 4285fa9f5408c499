import { showText } from '@metroon/language';
import { Locales } from '@metroon/locales';
import { headingOf } from '@metroon/model';
import { HttpProblem, type Reader } from '@metroon/platform';
import { Injectable } from '@nestjs/common';
import { CandidateFinder } from './candidate-finder';
import { distinguish, findType, TYPE_IDS, typeLabelKey, typesOf, type Entity, type TypeId } from './entity';
import { evidenceOf } from './evidence';
import { judge } from './judge';
import { PROPERTIES, shownValues } from './properties';
import type { Candidate, ExtensionQuery, Named, ReconciliationQuery } from './protocol';

const USUAL_LIMIT = 10;
const HIGHEST_LIMIT = 50;
const SUGGESTIONS = 10;

/** A creator is also of its narrower type, so `all` leaves only the narrowest. */
function typesFor({ type, type_strict: strictness }: ReconciliationQuery): TypeId[] {
  const written = [type ?? []].flat().filter(Boolean);
  const types = [...new Set(written.flatMap((name) => findType(name) ?? []))];
  if (written.length === 0) return [...TYPE_IDS];
  if (strictness !== 'all' || types.length < 2) return types;
  const narrower = types.filter((id) => id !== 'authority');
  return narrower.length === 1 && !narrower.includes('institution') ? narrower : [];
}

@Injectable()
export class ReconcileService {
  constructor(
    private readonly finder: CandidateFinder,
    private readonly locales: Locales,
  ) {}

  async reconcile(reader: Reader, batch: [string, ReconciliationQuery][]): Promise<object> {
    const answers = [];
    for (const [key, query] of batch)
      answers.push([key, { result: await this.candidates(reader, query) }] as const);
    return Object.fromEntries(answers);
  }

  async suggest(
    reader: Reader,
    { prefix, type, cursor }: { prefix: string; type?: string; cursor: number },
  ): Promise<object> {
    const entities = await this.finder.suggest(prefix, typesFor({ type }), cursor, SUGGESTIONS);
    const described = entities.map((entity) => this.describe(reader, entity));
    return { result: described.map(({ type: notable, ...entity }) => ({ ...entity, notable })) };
  }

  /** A record that is not published has no values. */
  async extend(reader: Reader, { ids, properties: asked }: ExtensionQuery): Promise<object> {
    const properties = asked.map(({ id }) => {
      const property = PROPERTIES.find((one) => one.id === id);
      if (property) return property;
      const example = PROPERTIES.map((one) => one.id).join(' | ');
      throw new HttpProblem(400, 'badParameterLike', { name: 'extend.properties', example });
    });
    const entities = new Map((await this.finder.get(ids)).map((entity) => [entity.id, entity]));
    const rowOf = (entity: Entity | undefined): object =>
      Object.fromEntries(
        properties.map((property) => [
          property.id,
          (entity ? shownValues(property, entity, reader) : []).map((value) =>
            typeof value === 'number' ? { float: value } : { str: value },
          ),
        ]),
      );
    const translate = this.locales.translator(reader.interfaceLang);
    return {
      meta: properties.map(({ id, label }) => ({ id, name: translate({ key: label }) })),
      rows: Object.fromEntries(ids.map((id) => [id, rowOf(entities.get(id))])),
    };
  }

  /** The same records are judged whatever `limit` is, so that it cannot hide a namesake. */
  private async candidates(reader: Reader, query: ReconciliationQuery): Promise<Candidate[]> {
    const name = query.query ?? '';
    const evidence = (query.properties ?? []).flatMap(({ pid, v = [] }) => evidenceOf(pid, [v].flat()) ?? []);
    const { found, isComplete } = await this.finder.find({
      name,
      types: typesFor(query),
      evidence,
      depth: HIGHEST_LIMIT,
    });
    return judge(name, evidence, found, isComplete)
      .slice(0, Math.min(Math.ceil(query.limit || USUAL_LIMIT), HIGHEST_LIMIT))
      .map(({ entity, score, match }) => ({ ...this.describe(reader, entity), score, match }));
  }

  private describe(
    { lang, interfaceLang }: Reader,
    entity: Entity,
  ): Named & Pick<Candidate, 'description' | 'type'> {
    const translate = this.locales.translator(interfaceLang);
    return {
      id: entity.id,
      name: showText(headingOf(entity.record), lang).text,
      description: distinguish(entity, lang, translate),
      type: typesOf(entity).map((id) => ({ id, name: translate({ key: typeLabelKey(id) }) })),
    };
  }
}
