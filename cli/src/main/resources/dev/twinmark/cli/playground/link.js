// The share link. It is a stored format, described in docs/playground.md: links that exist must keep working.

// Version 2 adds the proposal. A link without one stays at version 1, which every release opens.
const VERSIONS = ['1', '2'];

export function toFragment({ markdown, settings, rawHtml, proposal }) {
  const fields = new URLSearchParams({ v: proposal ? 2 : 1 });
  if (settings.length > 0) fields.set('with', settings.join(' '));
  if (rawHtml !== 'allow') fields.set('html', rawHtml);
  if (proposal) fields.set('proposal', proposal);
  fields.set('text', markdown);
  return `#${fields}`;
}

/** Returns null where the address has no document, and throws where it has one that cannot be read. */
export function fromFragment(fragment) {
  const fields = new URLSearchParams(fragment.slice(1));
  if (!fields.has('v')) return null;
  if (!VERSIONS.includes(fields.get('v'))) {
    throw new Error(`This link has version ${fields.get('v')}, and this Twinmark reads versions ${VERSIONS.join(' and ')}.`);
  }
  return {
    markdown: fields.get('text') ?? '',
    settings: (fields.get('with') ?? '').split(' ').filter(Boolean),
    rawHtml: fields.get('html') ?? 'allow',
    proposal: fields.get('proposal') ?? '',
  };
}
