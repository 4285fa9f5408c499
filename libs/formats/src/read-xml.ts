import { ExplainedError } from '@metroon/model';
import { readEac } from './authorities/eac/read/read-eac';
import { readEacBeta } from './authorities/eac/read/read-eac-beta';
import { EadReader, isUnit } from './descriptions/ead/read/ead-reader';
import { readDublinCore } from './descriptions/read-dublin-core';
import { readEag } from './institutions/eag/read/read-eag';
import { emptyReading, warning, type Reading, type ReadOptions } from './reading';
import { Remarks } from './remarks';
import { parseXml } from './xml/parse-xml';
import { StructureCheck } from './xml/structure-check';
import { lineOf } from './xml/xml-text';
import { select, type XmlElement } from './xml/xml-tree';

const RECORDS = new Set(['ead', 'dc', 'eac-cpf', 'eac', 'eag']);

/** The outermost record around an element. One that is wrapped in another is only quoted there. */
function recordAround(element: XmlElement): XmlElement | undefined {
  let record: XmlElement | undefined;
  for (let at: XmlElement | undefined = element; at; at = at.parent) if (RECORDS.has(at.name)) record = at;
  return record;
}

const oaiIdentifier = (record: XmlElement | undefined): string | undefined =>
  lineOf(select(record, 'header/identifier')[0]) || undefined;

/** Another Metroon also sums up its institutions and creators in Dublin Core. They are not descriptions. */
const isSummaryOfAgent = (record: XmlElement | undefined): boolean =>
  select(record, 'header/setSpec').some((set) => /^kind:(institution|authority)$/.test(lineOf(set)));

/** Reads each record as the parser closes it, whether it is the root or stands in an envelope such as OAI-PMH's. */
class XmlReader {
  readonly reading = emptyReading('oai_dc', 'descriptions');
  readonly remarks = new Remarks();
  records = 0;
  private readonly structure = new StructureCheck(this.remarks);
  private ead: EadReader | undefined;

  constructor(private readonly options: ReadOptions) {}

  consume(element: XmlElement): boolean {
    if (recordAround(element)?.name !== 'eag') this.structure.check(element);
    if (element.name === 'header' && element.attributes.status === 'deleted') {
      this.reading.deletions.push({ id: oaiIdentifier(element.parent) ?? '', at: { line: element.line } });
    }
    const record = isUnit(element) || RECORDS.has(element.name) ? recordAround(element) : undefined;
    if (record === element) this.readOrReject(element);
    else if (record?.name === 'ead' && isUnit(element)) this.readerOf(record).add(element);
    else return element.name === 'record' && element.parent?.name === 'ListRecords';
    return true;
  }

  private readerOf(ead: XmlElement): EadReader {
    if (this.ead?.ead !== ead) this.ead = new EadReader(ead, this.options, this.remarks);
    return this.ead;
  }

  /** An unusable record is rejected, and the others in its envelope are still read. */
  private readOrReject(element: XmlElement): void {
    this.records++;
    this.structure.endRecord();
    try {
      this.read(element);
    } catch (error) {
      if (!(error instanceof ExplainedError)) throw error;
      this.reading.problems.push({
        severity: 'error',
        key: error.key,
        values: error.values,
        line: error.line,
      });
      this.reading.rejected++;
    }
  }

  private read(element: XmlElement): void {
    const { reading, options, remarks } = this;
    const has = (child: string): boolean => select(element, child).length > 0;
    const oaiId = oaiIdentifier(element.parent?.parent);
    if (element.name === 'dc' && isSummaryOfAgent(element.parent?.parent)) {
      remarks.warn('summarySkipped', { id: oaiId ?? '' }, element);
      return;
    }
    if (element.name === 'dc') {
      reading.findingAids.push(readDublinCore(element, oaiId, options, remarks));
      return;
    }
    if (element.name === 'ead') {
      reading.format = has('control') ? 'ead3' : 'ead2002';
      reading.findingAids.push({ ...this.readerOf(element).finish(), oaiId });
      return;
    }
    if (element.name === 'eag') {
      reading.kind = 'institutions';
      const { format, entries, problems } = readEag(element, options);
      reading.format = format;
      reading.entries.push(...entries);
      reading.problems.push(...problems);
      return;
    }
    const isBeta = has('eacheader') || has('condesc');
    const isSecond = select(element, 'control').some(({ attributes }) => attributes.maintenanceStatus);
    Object.assign(reading, {
      kind: 'authorities',
      format: isBeta ? 'eacBeta' : isSecond ? 'eac2' : 'eac2010',
    });
    reading.authorities.push((isBeta ? readEacBeta : readEac)(element, options, remarks));
  }
}

export function readXml(pieces: Iterable<string>, options: ReadOptions): Reading {
  const reader = new XmlReader(options);
  const { root, problems } = parseXml(pieces, (element) => reader.consume(element));
  const { reading, records, remarks } = reader;
  if (records + reading.deletions.length === 0) {
    const [fault] = select(root, 'error');
    if (root.name !== 'OAI-PMH')
      throw new ExplainedError('import.unknownXml', { root: root.name }, root.line);
    problems.push(
      warning('noOaiRecords', { cause: fault?.attributes.code ?? lineOf(select(root, 'request')[0]) }),
    );
  }
  return { ...reading, problems: [...problems, ...reading.problems, ...remarks.all()] };
}
