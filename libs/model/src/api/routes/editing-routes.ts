import type { ItemList } from '../account-views';
import type {
  CreatorName,
  decisionSchema,
  DecisionResult,
  DraftLine,
  Editable,
  HistoryEntry,
  ProposalView,
  QueueQuery,
  RecordAddress,
  RecordLine,
  RecordListQuery,
  recordSaveSchema,
  reviewRuleSchema,
  ReviewRuleView,
  SaveResult,
  suggestionSchema,
} from '../desk-views';
import type { DraftReading, DraftReference, DraftSave, NewDraftQuery, NewDraftReading } from '../draft-views';
import type { EditorChoices, Preview, previewRequestSchema } from '../editor-views';
import type {
  GeocodedPlaces,
  GeocodeQuery,
  HoursPreview,
  hoursPreviewRequestSchema,
} from '../site-editing-views';
import type { RestorePreview, restoreSchema } from '../history-views';
import type { MovePreview, MovePreviewQuery, ReferenceBasis, ReferenceBasisQuery } from '../unit-place-views';
import type { Sent, Written } from './route-parts';

type Kind = Pick<RecordAddress, 'kind'>;
type Version = Pick<RecordLine, 'version'>;
/** Only a request with `follows` is answered with a body. */
type DraftTag = { tag: string } | undefined;
type Restore = Sent<typeof restoreSchema>;
/** `unsearched` counts the lower units that the search has not reached yet. Asking again reaches more. */
type RecordLines = ItemList<RecordLine> & { unsearched?: number };
type Save = Sent<typeof recordSaveSchema>;

export interface EditingRoutes {
  'GET /desk/records/:kind': { params: Kind; query: Written<RecordListQuery>; answer: RecordLines };
  'POST /desk/records/:kind': { params: Kind; query: NewDraftQuery; body: Save; answer: SaveResult };
  'GET /desk/records/:kind/:id': { params: RecordAddress; answer: Editable };
  // The route above with its kind filled in, which tells the type of the record.
  'GET /desk/records/institution/:id': { answer: Editable<'institution'> };
  'GET /desk/records/description/:id': { answer: Editable<'description'> };
  'GET /desk/records/authority/:id': { answer: Editable<'authority'> };
  'PUT /desk/records/:kind/:id': { params: RecordAddress; body: Save; answer: SaveResult };
  'DELETE /desk/records/:kind/:id': { params: RecordAddress; query: Version; answer: SaveResult };
  'GET /desk/records/:kind/:id/history': { params: RecordAddress; answer: ItemList<HistoryEntry> };
  'POST /desk/records/:kind/:id/restore': { params: RecordAddress; body: Restore; answer: SaveResult };
  'POST /desk/records/:kind/:id/restore-preview': {
    params: RecordAddress;
    body: Restore;
    answer: RestorePreview;
  };
  'GET /desk/units/:id/move-preview': { query: MovePreviewQuery; answer: MovePreview };
  'GET /desk/reference-basis': { query: ReferenceBasisQuery; answer: ReferenceBasis };
  'GET /desk/drafts': { answer: ItemList<DraftLine> };

  'PUT /desk/drafts/:kind/:id': { params: RecordAddress; body: DraftSave; answer: DraftTag };
  'DELETE /desk/drafts/:kind/:id': { params: RecordAddress; query: DraftReference; answer: undefined };
  'GET /desk/drafts/:kind': { params: Kind; query: NewDraftReading; answer: DraftReading };
  'PUT /desk/drafts/:kind': { params: Kind; query: NewDraftQuery; body: DraftSave; answer: DraftTag };
  'DELETE /desk/drafts/:kind': { params: Kind; query: NewDraftQuery & DraftReference; answer: undefined };

  'POST /desk/creator-names': { body: CreatorName; answer: { id: string; identifier: string } };
  'GET /desk/choices': { answer: EditorChoices };
  'POST /desk/previews/:kind': { params: Kind; body: Sent<typeof previewRequestSchema>; answer: Preview };
  'POST /desk/hours-preview': { body: Sent<typeof hoursPreviewRequestSchema>; answer: HoursPreview };
  'GET /desk/geocode': { query: GeocodeQuery; answer: GeocodedPlaces };

  'POST /suggestions': { body: Sent<typeof suggestionSchema>; answer: undefined };
  'GET /desk/proposals': { query: Written<QueueQuery>; answer: ItemList<ProposalView> };
  'POST /desk/proposals/:id/decision': { body: Sent<typeof decisionSchema>; answer: DecisionResult };
  'GET /desk/review-rules': { answer: ItemList<ReviewRuleView> };
  'PUT /desk/review-rules': { body: Sent<typeof reviewRuleSchema>; answer: undefined };
}
