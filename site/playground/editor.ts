import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { typescriptLanguage } from '@codemirror/lang-javascript';
import { bracketMatching, HighlightStyle, indentOnInput, syntaxHighlighting } from '@codemirror/language';
import { EditorView, keymap, lineNumbers } from '@codemirror/view';
import { tags } from '@lezer/highlight';

const colours = HighlightStyle.define([
  { tag: tags.keyword, class: 'token-keyword' },
  { tag: [tags.string, tags.number], class: 'token-string' },
  { tag: [tags.typeName, tags.className], class: 'token-type' },
  { tag: [tags.function(tags.variableName), tags.function(tags.propertyName)], class: 'token-function' },
  { tag: tags.comment, class: 'token-comment' },
]);

/** Makes a code editor. Tab is not bound, so that it leaves the editor as it leaves any other field. */
export function createEditor(parent: HTMLElement, doc: string, onEdit: (code: string) => void): EditorView {
  return new EditorView({
    parent,
    doc,
    extensions: [
      lineNumbers(),
      history(),
      keymap.of([...defaultKeymap, ...historyKeymap]),
      typescriptLanguage,
      syntaxHighlighting(colours),
      indentOnInput(),
      bracketMatching(),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ 'aria-label': 'Code' }),
      EditorView.updateListener.of(({ docChanged, state }) => docChanged && onEdit(state.doc.toString())),
    ],
  });
}
