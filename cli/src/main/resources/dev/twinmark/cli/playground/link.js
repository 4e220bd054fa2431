// The share link. It is a stored format, described in docs/playground.md: links that exist must keep working.

const VERSION = '1';

export function toFragment({ markdown, settings, rawHtml }) {
  const fields = new URLSearchParams({ v: VERSION });
  if (settings.length > 0) fields.set('with', settings.join(' '));
  if (rawHtml !== 'allow') fields.set('html', rawHtml);
  fields.set('text', markdown);
  return `#${fields}`;
}

/** Returns null where the address has no document, and throws where it has one that cannot be read. */
export function fromFragment(fragment) {
  const fields = new URLSearchParams(fragment.slice(1));
  if (!fields.has('v')) return null;
  if (fields.get('v') !== VERSION) {
    throw new Error(`This link has version ${fields.get('v')}, and this Twinmark reads version ${VERSION}.`);
  }
  return {
    markdown: fields.get('text') ?? '',
    settings: (fields.get('with') ?? '').split(' ').filter(Boolean),
    rawHtml: fields.get('html') ?? 'allow',
  };
}
