export { AtomNames } from './atom-names';
export { atomLine, atomHeader, type AtomContext, type AtomOutput } from './write/atom-cells';
export { ATOM_FILES, type AtomFile } from './write/atom-files';
export { authorityRow, relationshipRows, type AtomActor } from './write/authority-rows';
export { descriptionRows } from './write/description-rows';
export { institutionRow } from './write/institution-row';
