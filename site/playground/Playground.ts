import type { EditorView } from '@codemirror/view';
import { Subject, switchMap, timer } from 'rxjs';
import { defineComponent, h, onMounted, onUnmounted, ref } from 'vue';
import { readDraft, writeDraft } from './drafts';
import type { Outcome, Picture } from './draw';
import { drawInWorker } from './drawInWorker';
import { createEditor } from './editor';
import { EXAMPLES } from './examples';
import './playground.css';

/** How long typing must pause before the code is run. */
const PAUSE_MS = 300;

export default defineComponent(() => {
  const titles = Object.keys(EXAMPLES);
  const chosen = ref(titles[0]);
  const container = ref<HTMLElement>();
  const outcome = ref<Outcome>({});
  /** It stays on the page while the code has a mistake. */
  const lastPicture = ref<Picture>();
  const isRunning = ref(true);
  let editor: EditorView | undefined;

  const requests = new Subject<{ code: string; delay: number }>();
  const drawing = requests
    .pipe(switchMap(({ code, delay }) => timer(delay).pipe(switchMap(() => drawInWorker(code)))))
    .subscribe((next) => {
      outcome.value = next;
      lastPicture.value = next.picture ?? lastPicture.value;
      isRunning.value = false;
    });

  function run(code: string, delay: number): void {
    isRunning.value = true;
    requests.next({ code, delay });
  }

  /** Each example gets a new editor, so that Undo cannot bring in the text of another. */
  function open(title: string): void {
    const code = readDraft(title) ?? EXAMPLES[title];
    chosen.value = title;
    editor?.destroy();
    editor = createEditor(container.value!, code, (edited) => {
      writeDraft(title, edited === EXAMPLES[title] ? undefined : edited);
      run(edited, PAUSE_MS);
    });
    run(code, 0);
  }

  /** This is an edit like any other, so it can be undone. */
  function reset(): void {
    editor?.dispatch({ changes: { from: 0, to: editor.state.doc.length, insert: EXAMPLES[chosen.value] } });
  }

  onMounted(() => open(chosen.value));
  onUnmounted(() => {
    drawing.unsubscribe();
    editor?.destroy();
  });

  return () =>
    h('div', { class: 'playground', 'data-running': isRunning.value }, [
      h('div', { class: 'examples', role: 'group', 'aria-label': 'Examples' }, [
        ...titles.map((title) =>
          h('button', { 'aria-pressed': title === chosen.value, onClick: () => open(title) }, title),
        ),
        h('button', { class: 'reset', onClick: reset }, 'Reset'),
      ]),
      h('div', { ref: container }),
      h('div', { class: 'message', role: 'status' }, outcome.value.message),
      lastPicture.value &&
        h('div', { class: ['result', { stale: !outcome.value.picture }] }, [
          h('div', { class: 'picture', innerHTML: lastPicture.value.svg }),
          h('details', [h('summary', 'As text'), h('pre', lastPicture.value.text)]),
        ]),
    ]);
});
