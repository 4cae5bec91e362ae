// Shows the type that the build has put on a name, when the name is pointed at, tapped or focused.
const MARGIN = 8;

/** The kinds of token in a type, each of which has a colour. */
const TOKEN =
  /(?<string>"[^"]*"|\b\d+\b)|(?<keyword>\b(?:const|let|function|class|interface|type|readonly|extends|new)\b)|(?<type>\b(?:[A-Z]\w*|string|number|boolean|void|null|undefined|never|unknown|any)\b)|\w+|[^]/g;

function element(tag: string, className: string, ...children: (Node | string)[]): HTMLElement {
  const created = Object.assign(document.createElement(tag), { className });
  created.append(...children);
  return created;
}

function contentOf({ type = '', docs }: DOMStringMap): HTMLElement[] {
  const tokens = [...type.matchAll(TOKEN)].map(({ 0: text, groups = {} }) => {
    const kind = Object.keys(groups).find((name) => groups[name]);
    return kind ? element('span', `token-${kind}`, text) : text;
  });
  const paragraphs = (docs?.split('\n') ?? []).map((line) =>
    element('p', '', ...line.split('`').map((part, index) => (index % 2 ? element('code', '', part) : part))),
  );
  return [element('pre', '', ...tokens), ...paragraphs];
}

export function showTooltips(): void {
  const tooltip = Object.assign(element('div', ''), { id: 'tooltip', role: 'tooltip' });
  let shown: HTMLElement | null = null;

  /** Puts the tooltip under its name, or above it if there is no room, and inside the window. */
  function place(): void {
    if (!shown?.isConnected) return show(null);
    const { top, bottom, left } = shown.getBoundingClientRect();
    const { offsetWidth: width, offsetHeight: height } = tooltip;
    const room = document.documentElement.clientWidth - width - MARGIN;
    tooltip.style.left = `${Math.max(MARGIN, Math.min(left, room))}px`;
    tooltip.style.top = `${bottom + height > innerHeight && top > height ? top - height : bottom}px`;
  }

  function show(name: HTMLElement | null): void {
    if (name === shown) return;
    shown?.removeAttribute('aria-describedby');
    shown = name;
    if (!name) return tooltip.remove();
    name.setAttribute('aria-describedby', tooltip.id);
    tooltip.replaceChildren(...contentOf(name.dataset));
    document.body.append(tooltip);
    place();
  }

  function follow({ target }: Event): void {
    // The pointer may move into the tooltip, to select its text.
    if (target instanceof Element && !tooltip.contains(target)) show(target.closest('[data-type]'));
  }

  // Unlike `mouseover`, this is not sent when the page scrolls under a resting pointer. A tap sends it too.
  addEventListener('mousemove', follow);
  addEventListener('focusin', follow);
  addEventListener('scroll', place, { capture: true, passive: true });
  addEventListener('popstate', () => show(null));
  addEventListener('keydown', ({ key }) => key === 'Escape' && show(null));
}
