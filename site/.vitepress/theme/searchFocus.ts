/** VitePress drops the focus when Escape closes its search box. This gives it back to whatever had it before. */
export function returnFocusAfterSearch(): void {
  let opener: HTMLElement | undefined;
  const isInSearch = (target: EventTarget | null): boolean =>
    target instanceof Element && target.closest('.VPLocalSearchBox') !== null;

  addEventListener('focusin', ({ target, relatedTarget }) => {
    if (!isInSearch(target)) opener = undefined;
    else if (relatedTarget instanceof HTMLElement && !isInSearch(relatedTarget)) opener = relatedTarget;
  });
  // The box closes when the key goes down, so it is gone by now.
  addEventListener('keyup', ({ key }) => key === 'Escape' && opener?.focus());
}
