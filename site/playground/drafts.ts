// The reader's edits, by the title of the example. They outlast a reload, unless the browser refuses to store them.
const drafts = new Map<string, string | undefined>();
const keyOf = (title: string): string => `rxjs-combine playground: ${title}`;

export function readDraft(title: string): string | undefined {
  try {
    return drafts.has(title) ? drafts.get(title) : (localStorage.getItem(keyOf(title)) ?? undefined);
  } catch {
    return undefined;
  }
}

/** `undefined` forgets the draft. */
export function writeDraft(title: string, code: string | undefined): void {
  drafts.set(title, code);
  try {
    if (code === undefined) localStorage.removeItem(keyOf(title));
    else localStorage.setItem(keyOf(title), code);
  } catch {
    // The draft is still kept for as long as the site is open.
  }
}
