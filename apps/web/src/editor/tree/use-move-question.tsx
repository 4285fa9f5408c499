import type { Exposure, RecordLine } from '@metroon/model';
import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { callApi } from '../../desk/call-api';
import { ExposureWarning } from '../../desk/exposure-warning';
import { QuestionDialog } from '../../desk/question-dialog';
import { Shown } from '../../page/shown';

/** What the person agreed to, and for which version of the unit. Without a choice, the server keeps hidden units hidden. */
export interface MoveConsent {
  version: number;
  choice?: 'public' | 'internal';
}

interface Question {
  unit: RecordLine;
  exposure: Exposure;
  answer: (choice: MoveConsent['choice']) => void;
}

/** Asks before a move that would make something public. `ask` resolves to nothing if the person cancels. */
export function useMoveQuestion(): {
  ask: (unit: RecordLine, parentId?: string) => Promise<MoveConsent | undefined>;
  dialog: ReactElement | undefined;
} {
  const { t } = useTranslation('editor');
  const [question, setQuestion] = useState<Question>();

  async function ask(unit: RecordLine, parent?: string): Promise<MoveConsent | undefined> {
    const { currentVersion: version, exposure } = await callApi('GET /desk/units/:id/move-preview', {
      params: { id: unit.id },
      query: { parent },
    });
    if (!exposure) return { version };
    const choice = await new Promise<MoveConsent['choice']>((answer) =>
      setQuestion({ unit, exposure, answer }),
    );
    setQuestion(undefined);
    return choice && { version, choice };
  }

  const dialog = question && (
    <QuestionDialog
      title={<Shown text={question.unit.name} />}
      onClose={() => question.answer(undefined)}
      answers={
        <>
          {question.exposure.record && (
            <button type="button" className="button primary" onClick={() => question.answer('internal')}>
              {t('tree.moveInternal')}
            </button>
          )}
          <button type="button" className="button" onClick={() => question.answer('public')}>
            {t('tree.movePublic')}
          </button>
        </>
      }
    >
      <ExposureWarning exposure={question.exposure} />
    </QuestionDialog>
  );
  return { ask, dialog };
}
