/** Copies the field before a button. Without HTTPS there is no clipboard API, and the older command serves. */
export async function copyLine(button: HTMLElement): Promise<void> {
  const field = button.parentElement?.querySelector('input');
  if (!field) return;
  field.select();
  const copied = await Promise.resolve()
    .then(() => navigator.clipboard.writeText(field.value))
    .then(
      () => true,
      () => document.execCommand('copy'),
    );
  if (copied) button.textContent = button.dataset.copyLine ?? '';
}
