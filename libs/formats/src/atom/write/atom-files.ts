const columns = (names: string): string[] => names.split(/\s/);

/** AtoM 2.8's files, named in the order in which either system must import them. */
export const ATOM_FILES = {
  authorities: {
    name: '1-authority-records.csv',
    columns: columns(`culture typeOfEntity authorizedFormOfName parallelFormsOfName
standardizedFormsOfName otherFormsOfName corporateBodyIdentifiers datesOfExistence history places
legalStatus functions mandates internalStructures generalContext descriptionIdentifier
institutionIdentifier rules status levelOfDetail revisionHistory sources maintenanceNotes
actorOccupations actorOccupationNotes subjectAccessPoints placeAccessPoints digitalObjectPath
digitalObjectURI`),
  },
  relationships: {
    name: '2-authority-relationships.csv',
    columns: columns(`subjectAuthorizedFormOfName relationType objectAuthorizedFormOfName
description date startDate endDate culture`),
  },
  institutions: {
    name: '3-institutions.csv',
    columns: columns(`legacyId uploadLimit identifier authorizedFormOfName parallelFormsOfName
otherFormsOfName types contactPerson streetAddress city region country postalCode telephone fax
email website history geoculturalContext mandates internalStructures collectingPolicies buildings
holdings findingAids openingTimes accessConditions disabledAccess researchServices
reproductionServices publicFacilities descriptionIdentifier institutionIdentifier descriptionRules
descriptionStatus levelOfDetail descriptionRevisionHistory language script descriptionSources
maintenanceNote geographicSubregions thematicAreas culture`),
  },
  descriptions: {
    name: '4-descriptions.csv',
    columns: columns(`legacyId parentId qubitParentSlug accessionNumber identifier title
levelOfDescription extentAndMedium repository archivalHistory acquisition scopeAndContent appraisal
accruals arrangement accessConditions reproductionConditions language script languageNote
physicalCharacteristics findingAids locationOfOriginals locationOfCopies relatedUnitsOfDescription
publicationNote digitalObjectPath digitalObjectURI generalNote subjectAccessPoints placeAccessPoints
nameAccessPoints genreAccessPoints descriptionIdentifier institutionIdentifier rules
descriptionStatus levelOfDetail revisionHistory languageOfDescription scriptOfDescription sources
archivistNote publicationStatus physicalObjectName physicalObjectLocation physicalObjectType
alternativeIdentifiers alternativeIdentifierLabels eventDates eventTypes eventStartDates
eventEndDates eventActors eventActorHistories culture`),
  },
};

export type AtomFile = (typeof ATOM_FILES)[keyof typeof ATOM_FILES];
