// The first frame has the answer and the chart. What cannot be seen yet, such as a menu's items, follows at once.

/** A hidden tab or a frame out of sight gets no frames. */
const LONGEST_WAIT_MS = 200;

let isFirstFrameDone = false;

export const isOpening = (): boolean => !isFirstFrameDone;

export function afterFirstFrame(complete: () => void): void {
  const finish = (): void => {
    if (isFirstFrameDone) return;
    isFirstFrameDone = true;
    complete();
  };
  requestAnimationFrame(() => {
    clearTimeout(fallback);
    setTimeout(finish);
  });
  const fallback = setTimeout(finish, LONGEST_WAIT_MS);
}
