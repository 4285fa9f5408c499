import {
  XmlDocument,
  XmlValidateError,
  XsdValidator,
  xmlRegisterInputProvider,
  XmlBufferInputProvider,
} from 'libxml2-wasm';
import { readdirSync } from 'node:fs';
import { basename } from 'node:path';
import { corpusFile, corpusPath } from './corpus';

const validators = new Map();

/** The schemas name one another by web addresses. Each is answered from the corpus by its file name. */
function provideSchemas() {
  const names = readdirSync(corpusPath('schemas'));
  const files = new XmlBufferInputProvider(
    Object.fromEntries(names.map((name) => [name, corpusFile(`schemas/${name}`)])),
  );
  xmlRegisterInputProvider({
    match: (address) => files.match(basename(address)),
    open: (address) => files.open(basename(address)),
    read: (handle, buffer) => files.read(handle, buffer),
    close: (handle) => files.close(handle),
  });
}

/** What is wrong with a document by one of the corpus's schemas, such as `ead3.xsd`. */
export function schemaFaults(xml, schema) {
  if (validators.size === 0) provideSchemas();
  if (!validators.has(schema))
    validators.set(
      schema,
      XsdValidator.fromDoc(XmlDocument.fromBuffer(corpusFile(`schemas/${schema}`), { url: schema })),
    );
  const document = XmlDocument.fromBuffer(Buffer.from(xml));
  try {
    validators.get(schema).validate(document);
    return [];
  } catch (error) {
    if (!(error instanceof XmlValidateError)) throw error;
    return error.details.map(({ line, message }) => `${line}: ${message.trim()}`);
  } finally {
    document.dispose();
  }
}
