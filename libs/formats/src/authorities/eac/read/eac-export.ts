import { lineOf } from '../../../xml/xml-text';
import { findAll, named, type XmlElement } from '../../../xml/xml-tree';
import { OWN_TYPES } from '../eac-supplement';

/** What EAC-CPF 2.0 has in an attribute, and 2010 in a child of the same name. */
export const stateOf = (owner: XmlElement | undefined, name: string): string =>
  owner?.attributes[name] ?? lineOf(named(owner, name)[0]);

/** An export states the language of each text on the very element. */
export const statesLanguage = ({ attributes }: XmlElement): boolean =>
  (attributes.lang ?? attributes.languageOfElement) !== undefined;

/**
 * The maintenance event that records an export by Metroon, in a document that declares Metroon's local types.
 * It says that the elements which the export wrote mean just what they say.
 */
export function exportEvent(control: XmlElement | undefined): XmlElement | undefined {
  const codes = named(control, 'localTypeDeclaration').flatMap((one) =>
    named(one, 'abbreviation', 'shortCode'),
  );
  if (!codes.some((code) => lineOf(code) === OWN_TYPES)) return undefined;
  // Other converters record such an event too, but they do not state a language on the root.
  if (!control?.parent || !statesLanguage(control.parent)) return undefined;
  return findAll(control, 'maintenanceEvent').find((event) => {
    const [day] = named(event, 'eventDateTime');
    return (
      (stateOf(event, 'maintenanceEventType') || stateOf(event, 'eventType')) === 'derived' &&
      (stateOf(named(event, 'agent')[0], 'agentType') || stateOf(event, 'agentType')) === 'machine' &&
      lineOf(day) === day?.attributes.standardDateTime
    );
  });
}
