import { fieldChanges, type AnswerOf } from '@metroon/model';
import { useQuery } from '@tanstack/react-query';
import { useEffect, useRef, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { callApi, type ApiError } from '../../desk/call-api';
import { Changes } from '../../desk/changes';
import { Loaded } from '../../desk/controls';
import type { Content } from '../draft/tidy';
import type { Subject } from '../draft/use-editing';

/** The page's main content, without scripts or working links. */
function inertPage(html: string): string {
  const page = new DOMParser().parseFromString(html, 'text/html');
  const main = page.querySelector('main');
  if (main) page.body.replaceChildren(main);
  for (const script of page.querySelectorAll('script')) script.remove();
  for (const link of page.querySelectorAll('a')) link.removeAttribute('href');
  return `<!doctype html>${page.documentElement.outerHTML}`;
}

export function Preview({ subject, record }: { subject: Subject; record: Content }): ReactElement {
  const { t } = useTranslation('editor');
  const { kind, stored } = subject;
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => heading.current?.focus(), []);
  const page = useQuery<AnswerOf<'POST /desk/previews/:kind'>, ApiError>({
    queryKey: ['preview', kind, record],
    queryFn: () =>
      callApi('POST /desk/previews/:kind', { params: { kind }, body: { id: stored?.id, record } }),
    retry: false,
    gcTime: 0,
  });
  const changes = stored ? fieldChanges(stored.record, record) : [];
  return (
    <section className="stack">
      <h2 ref={heading} tabIndex={-1}>
        {t('form.preview')}
      </h2>
      {changes.length > 0 && <Changes kind={kind} changes={changes} />}
      {record.internal === true && <p className="failure">{t('help.internal')}</p>}
      <Loaded query={page}>
        {({ html }) => (
          <iframe
            className="preview"
            title={t('form.publicPage')}
            sandbox="allow-same-origin"
            srcDoc={inertPage(html)}
          />
        )}
      </Loaded>
    </section>
  );
}
